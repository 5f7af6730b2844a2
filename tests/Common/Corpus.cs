using System.Text.Json.Nodes;

namespace Tracker.Tests;

/// <summary>A real capture and the values expected of it.</summary>
internal sealed record CorpusCase(string Url, string Method, bool IsPage, string Text, JsonNode Expect, int Status);

/// <summary>
/// The captures in the folder that TRACKER_CORPUS names. They state no licence, so they are not part of the project.
/// </summary>
internal static class Corpus
{
    private const string Missing = "(no corpus)";

    private static readonly string? Folder = Environment.GetEnvironmentVariable("TRACKER_CORPUS")
        is { Length: > 0 } folder
        ? folder
        : null;

    public static IEnumerable<string> Names =>
        Folder is null
            ? [Missing]
            : new[] { "web", "studio", "more" }
                .SelectMany(group =>
                    new DirectoryInfo(Path.Combine(Folder, group))
                        .GetDirectories()
                        .Select(found => $"{group}/{found.Name}")
                )
                .Order();

    public static IEnumerable<string> ExportNames =>
        Folder is null
            ? [Missing]
            : new DirectoryInfo(Path.Combine(Folder, "exports")).GetDirectories().Select(found => found.Name).Order();

    public static (string Path, JsonNode Case) LoadExport(string name)
    {
        var described = Describe($"exports/{name}");
        return (Path.Combine(Folder!, "exports", name, (string)described["file"]!), described);
    }

    /// <summary>Reports the test skipped when there is no corpus.</summary>
    public static string PathOf(string name)
    {
        if (Folder is null)
            Assert.Ignore("TRACKER_CORPUS is not set.");
        return Path.Combine(Folder!, name);
    }

    public static CorpusCase Load(string name)
    {
        var described = Describe(name);
        var isPage = (string?)described["kind"] == "page";
        var text = File.ReadAllText(Path.Combine(Folder!, name, isPage ? "page.html" : "reply.json"));
        return new(
            (string)described["url"]!,
            (string?)described["method"] ?? "GET",
            isPage,
            text,
            described["expect"]!,
            (int?)described["status"] ?? 200
        );
    }

    private static JsonNode Describe(string name) => JsonNode.Parse(File.ReadAllText(PathOf($"{name}/case.json")))!;
}
