using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Tracker.Harness.Packaging;

/// <summary>Writes dist/ as the ZIP for the Chrome Web Store, with its source maps in another beside it.</summary>
public static partial class StorePackage
{
    private static readonly DateTimeOffset FixedTime = new(2026, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static Task Report() =>
        Console.Out.WriteLineAsync(Write(Path.Combine(Repository.Root, "artifacts", "package")));

    /// <summary>Returns the path of the store's ZIP.</summary>
    public static string Write(string folder)
    {
        var files = Directory
            .EnumerateFiles(Repository.Dist, "*", SearchOption.AllDirectories)
            .ToDictionary(file => Path.GetRelativePath(Repository.Dist, file).Replace('\\', '/'), File.ReadAllBytes);
        var maps = files.Where(file => file.Key.EndsWith(".map", StringComparison.Ordinal)).ToDictionary();
        var shipped = files
            .Except(maps)
            .ToDictionary(
                file => file.Key,
                file => file.Key.EndsWith(".js", StringComparison.Ordinal) ? WithoutMapLink(file.Value) : file.Value
            );

        // The store signs with a key of its own, and refuses a manifest that has one.
        var manifest = JsonNode.Parse(files["manifest.json"])!.AsObject();
        manifest.Remove("key");
        shipped["manifest.json"] = Encoding.UTF8.GetBytes(
            manifest.ToJsonString(new() { WriteIndented = true, NewLine = "\n" })
        );
        shipped["LICENSE.txt"] = File.ReadAllBytes(Path.Combine(Repository.Root, "LICENSE"));
        shipped["THIRD-PARTY-LICENSES.txt"] = Encoding.UTF8.GetBytes(
            string.Concat(BundledLibraries(maps.Values).Select(Licence))
        );

        var name = Path.Combine(Directory.CreateDirectory(folder).FullName, $"tracker-{manifest["version"]}");
        Zip($"{name}-source-maps.zip", maps);
        Zip($"{name}.zip", shipped);
        return $"{name}.zip";
    }

    private static byte[] WithoutMapLink(byte[] script) =>
        Encoding.UTF8.GetBytes(MapLink().Replace(Encoding.UTF8.GetString(script), ""));

    // The maps name every file that went into a bundle.
    private static IEnumerable<string> BundledLibraries(IEnumerable<byte[]> maps) =>
        maps.SelectMany(map => JsonNode.Parse(map)!["sources"]!.AsArray())
            .Select(source => Library().Match((string)source!).Groups[1].Value)
            .Where(name => name != "")
            .Distinct()
            .Order(StringComparer.Ordinal);

    private static string Licence(string library)
    {
        var folder = new DirectoryInfo(Path.Combine(Repository.Root, "node_modules", library));
        var file = folder
            .GetFiles()
            .Where(found => found.Name.StartsWith("LICEN", StringComparison.OrdinalIgnoreCase))
            .MinBy(found => found.Name, StringComparer.Ordinal)
            ?? throw new InvalidOperationException($"{library} has no licence file.");
        var version = JsonNode.Parse(File.ReadAllText(Path.Combine(folder.FullName, "package.json")))!["version"];
        return $"== {library} {version} ==\n\n{File.ReadAllText(file.FullName).Trim()}\n\n";
    }

    private static void Zip(string path, Dictionary<string, byte[]> files)
    {
        using var zip = new ZipArchive(File.Create(path), ZipArchiveMode.Create);
        foreach (var (name, bytes) in files.OrderBy(file => file.Key, StringComparer.Ordinal))
        {
            var entry = zip.CreateEntry(name, CompressionLevel.SmallestSize);
            entry.LastWriteTime = FixedTime;
            using var content = entry.Open();
            content.Write(bytes);
        }
    }

    [GeneratedRegex(@"//# sourceMappingURL=\S+\s*\z")]
    private static partial Regex MapLink();

    [GeneratedRegex("node_modules/((?:@[^/]+/)?[^/]+)/")]
    private static partial Regex Library();
}
