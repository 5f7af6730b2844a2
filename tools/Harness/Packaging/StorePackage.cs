using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Tracker.Harness.Packaging;

/// <summary>
/// Writes dist/ as the ZIPs for the Chrome Web Store and addons.mozilla.org, and its source maps as another.
/// </summary>
public static partial class StorePackage
{
    private static readonly DateTimeOffset FixedTime = new(2026, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static async Task Report()
    {
        var folder = Path.Combine(Repository.Root, "artifacts", "package");
        var (chrome, firefox) = (Write(folder), WriteForFirefox(folder));
        var unpacked = Path.Combine(Repository.Root, "dist-firefox");
        if (Directory.Exists(unpacked))
            Directory.Delete(unpacked, recursive: true);
        await ZipFile.ExtractToDirectoryAsync(firefox, unpacked);
        await Console.Out.WriteLineAsync(string.Join(Environment.NewLine, chrome, firefox, unpacked));
    }

    /// <summary>Returns the path of the ZIP for the Chrome Web Store.</summary>
    public static string Write(string folder)
    {
        // The store signs with a key of its own, and refuses a manifest that has one.
        var manifest = Manifest();
        manifest.Remove("key");
        Zip(PathIn(folder, "-source-maps"), Built(maps: true));
        return Zip(PathIn(folder, ""), Shipped(manifest));
    }

    /// <summary>Returns the path of the ZIP for addons.mozilla.org.</summary>
    public static string WriteForFirefox(string folder) =>
        Zip(PathIn(folder, "-firefox"), Shipped(FirefoxManifest.From(Manifest())));

    private static JsonObject Manifest() =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(Repository.Dist, "manifest.json")))!.AsObject();

    private static string PathIn(string folder, string ending) =>
        Path.Combine(Directory.CreateDirectory(folder).FullName, $"tracker-{Manifest()["version"]}{ending}.zip");

    private static Dictionary<string, byte[]> Built(bool maps) =>
        Directory
            .EnumerateFiles(Repository.Dist, "*", SearchOption.AllDirectories)
            .Where(file => file.EndsWith(".map", StringComparison.Ordinal) == maps)
            .ToDictionary(file => Path.GetRelativePath(Repository.Dist, file).Replace('\\', '/'), File.ReadAllBytes);

    private static Dictionary<string, byte[]> Shipped(JsonObject manifest)
    {
        var shipped = Built(maps: false)
            .ToDictionary(
                file => file.Key,
                file => file.Key.EndsWith(".js", StringComparison.Ordinal) ? WithoutMapLink(file.Value) : file.Value
            );
        shipped["manifest.json"] = Encoding.UTF8.GetBytes(
            manifest.ToJsonString(new() { WriteIndented = true, NewLine = "\n" })
        );
        shipped["LICENSE.txt"] = File.ReadAllBytes(Path.Combine(Repository.Root, "LICENSE"));
        shipped["THIRD-PARTY-LICENSES.txt"] = Encoding.UTF8.GetBytes(Licences.OfLibrariesIn(Built(maps: true).Values));
        return shipped;
    }

    private static byte[] WithoutMapLink(byte[] script) =>
        Encoding.UTF8.GetBytes(MapLink().Replace(Encoding.UTF8.GetString(script), ""));

    private static string Zip(string path, Dictionary<string, byte[]> files)
    {
        using var zip = new ZipArchive(File.Create(path), ZipArchiveMode.Create);
        foreach (var (name, bytes) in files.OrderBy(file => file.Key, StringComparer.Ordinal))
        {
            var entry = zip.CreateEntry(name, CompressionLevel.SmallestSize);
            entry.LastWriteTime = FixedTime;
            using var content = entry.Open();
            content.Write(bytes);
        }

        return path;
    }

    [GeneratedRegex(@"//# sourceMappingURL=\S+\s*\z")]
    private static partial Regex MapLink();
}
