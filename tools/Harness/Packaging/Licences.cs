using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Tracker.Harness.Packaging;

/// <summary>Writes THIRD-PARTY-LICENSES.txt.</summary>
public static partial class Licences
{
    /// <summary>
    /// The maps name every file that went into a bundle, but not what a library had bundled into that file itself. So
    /// all that those libraries depend on is listed too, whether or not it ended up in the package.
    /// </summary>
    public static string OfLibrariesIn(IEnumerable<byte[]> maps)
    {
        var folders = new HashSet<string>();
        var named = maps.SelectMany(map => JsonNode.Parse(map)!["sources"]!.AsArray())
            .Select(source => Library().Match((string)source!).Groups[1].Value)
            .Where(name => name != "");
        foreach (var name in named.Distinct())
            AddWithDependencies(Resolve(name, Repository.Root), folders);
        return string.Concat(folders.Select(Section).Distinct().Order(StringComparer.Ordinal));
    }

    private static void AddWithDependencies(string folder, HashSet<string> folders)
    {
        if (!folders.Add(folder))
            return;
        foreach (var (name, _) in Description(folder)["dependencies"]?.AsObject() ?? [])
            AddWithDependencies(Resolve(name, folder), folders);
    }

    // As Node does: in the nearest node_modules that has it.
    private static string Resolve(string library, string? from)
    {
        if (from is null)
            throw new InvalidOperationException($"{library} is not in node_modules.");
        var folder = Path.GetFullPath(Path.Combine(from, "node_modules", library));
        return Directory.Exists(folder) ? folder : Resolve(library, Path.GetDirectoryName(from));
    }

    private static JsonNode Description(string folder) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "package.json")))!;

    private static string Section(string folder)
    {
        var library = Description(folder);
        var file = Directory
            .GetFiles(folder)
            .Where(path => Path.GetFileName(path).StartsWith("LICEN", StringComparison.OrdinalIgnoreCase))
            .Min(StringComparer.Ordinal);
        var text = file is null ? Declared(library) : File.ReadAllText(file).Trim();
        return $"== {library["name"]} {library["version"]} ==\n\n{text}\n\n";
    }

    private static string Declared(JsonNode library)
    {
        var licence = library["license"] ?? throw new InvalidOperationException($"{library["name"]} has no licence.");
        var author = library["author"] is JsonObject person ? person["name"] : library["author"];
        return $"Licence: {licence}\nAuthor: {author ?? "not stated"}\nThe library comes without a licence file.";
    }

    [GeneratedRegex("node_modules/((?:@[^/]+/)?[^/]+)/")]
    private static partial Regex Library();
}
