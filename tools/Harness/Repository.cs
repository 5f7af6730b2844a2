namespace Tracker.Harness;

/// <summary>Places in the checkout that the running program was built from.</summary>
public static class Repository
{
    public static string Root { get; } = Find(new(AppContext.BaseDirectory));

    public static string Dist => Path.Combine(Root, "dist");

    /// <summary>Returns a new temporary folder with a copy of dist/.</summary>
    public static string CopyDist()
    {
        var copy = Directory.CreateTempSubdirectory("tracker-dist-").FullName;
        foreach (var file in Directory.EnumerateFiles(Dist, "*", SearchOption.AllDirectories))
        {
            var target = new FileInfo(Path.Combine(copy, Path.GetRelativePath(Dist, file)));
            target.Directory!.Create();
            File.Copy(file, target.FullName);
        }

        return copy;
    }

    private static string Find(DirectoryInfo? folder) =>
        folder is null ? throw new InvalidOperationException("Tracker.sln was not found above the program's folder.")
        : File.Exists(Path.Combine(folder.FullName, "Tracker.sln")) ? folder.FullName
        : Find(folder.Parent);
}
