using System.Text.Json;
using Tracker.Harness.Packaging;

namespace Tracker.Harness.Firefox;

/// <summary>The user.js of a throwaway profile. Marionette adds Mozilla's own preferences for automation.</summary>
public static class FirefoxPreferences
{
    /// <summary>The host of the extension's pages, which Firefox would otherwise draw at random.</summary>
    public const string ExtensionHost = "0d9f6a52-3c1b-4e87-a6d4-5b8e2f7c1a90";

    private static readonly string[] TurnedOff =
    [
        "app.normandy.enabled",
        "app.update.auto",
        "browser.newtabpage.enabled",
        "browser.region.update.enabled",
        "browser.safebrowsing.downloads.enabled",
        "browser.safebrowsing.malware.enabled",
        "browser.safebrowsing.phishing.enabled",
        "browser.search.update",
        "datareporting.healthreport.uploadEnabled",
        "datareporting.policy.dataSubmissionEnabled",
        "datareporting.usage.uploadEnabled",
        "dom.push.connection.enabled",
        "extensions.blocklist.enabled",
        "extensions.getAddons.cache.enabled",
        "extensions.systemAddon.update.enabled",
        "extensions.update.enabled",
        "media.gmp-manager.updateEnabled",
        "network.captive-portal-service.enabled",
        "network.connectivity-service.enabled",
        "network.dns.native_https_query",
        "toolkit.telemetry.enabled",
    ];

    public static IEnumerable<string> Lines(int standInPort, string downloads)
    {
        const int Never = 5;
        const int ChosenFolder = 2;
        var hosts = new Dictionary<string, string> { [FirefoxManifest.Id] = ExtensionHost };
        (string Name, object Value)[] preferences =
        [
            .. TurnedOff.Select(name => (name, (object)false)),
            ("services.settings.server", "data:,#remote-settings-dummy/v1"),
            // Every name leads to the stand-in, without a proxy or DNS over HTTPS.
            ("network.dns.forceResolve", "127.0.0.1"),
            ("network.socket.forcePort", $"80={standInPort};443={standInPort}"),
            ("network.proxy.type", 0),
            ("network.trr.mode", Never),
            // Any free one, which Firefox writes to a file.
            ("marionette.port", 0),
            ("extensions.webextensions.uuids", JsonSerializer.Serialize(hosts)),
            // A request for a permission is granted without a prompt, but still only in answer to a click.
            ("extensions.webextOptionalPermissionPrompts", false),
            // There may be no desktop to show a notification.
            ("alerts.useSystemBackend", false),
            ("browser.download.folderList", ChosenFolder),
            ("browser.download.dir", downloads),
            ("browser.download.alwaysOpenPanel", false),
            ("intl.locale.requested", "en-US"),
        ];
        return preferences.Select(one => $"user_pref(\"{one.Name}\", {JsonSerializer.Serialize(one.Value)});");
    }
}
