using System.Text.Json.Nodes;

namespace Tracker.Harness.Packaging;

/// <summary>Turns Chrome's manifest into Firefox's. It is the only file in which the two packages differ.</summary>
public static class FirefoxManifest
{
    /// <summary>Firefox keeps the data under it, so it never changes.</summary>
    public const string Id = "{6f1d3c0e-8b52-4a77-9c41-2e7a5d90b3f8}";

    // The first that knows data_collection_permissions.
    private const string OldestFirefox = "140.0";

    private static readonly string[] ChromeKeys =
    [
        "key",
        "minimum_chrome_version",
        "message_serialization",
        "side_panel",
    ];

    private static readonly string[] ChromePermissions = ["sidePanel", "offscreen"];

    public static JsonObject From(JsonObject chrome)
    {
        var manifest = chrome.DeepClone().AsObject();
        foreach (var key in ChromeKeys)
            manifest.Remove(key);
        foreach (var list in new[] { "permissions", "optional_permissions" })
            manifest[list]!.AsArray().RemoveAll(name => ChromePermissions.Contains((string)name!));

        manifest["background"] = new JsonObject
        {
            ["scripts"] = new JsonArray(chrome["background"]!["service_worker"]!.DeepClone()),
        };
        manifest["sidebar_action"] = new JsonObject
        {
            ["default_panel"] = chrome["side_panel"]!["default_path"]!.DeepClone(),
            ["default_title"] = chrome["name"]!.DeepClone(),
            ["default_icon"] = chrome["icons"]!.DeepClone(),
            ["open_at_install"] = false,
        };
        manifest["browser_specific_settings"] = new JsonObject
        {
            ["gecko"] = new JsonObject
            {
                ["id"] = Id,
                ["strict_min_version"] = OldestFirefox,
                ["data_collection_permissions"] = new JsonObject { ["required"] = new JsonArray("none") },
            },
        };
        return manifest;
    }
}
