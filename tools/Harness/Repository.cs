namespace Tracker.Harness;

/// <summary>Places in the checkout that the running program was built from.</summary>
public static class Repository
{
    public static string Root { get; } = Find(new(AppContext.BaseDirectory));

    public static string Dist => Path.Combine(Root, "dist");

    private static string Find(DirectoryInfo? folder) =>
        folder is null ? throw new InvalidOperationException("Tracker.sln was not found above the program's folder.")
        : File.Exists(Path.Combine(folder.FullName, "Tracker.sln")) ? folder.FullName
        : Find(folder.Parent);
}
