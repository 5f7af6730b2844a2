namespace Transpiler;

/// <param name="Path">Where the file is, for errors and source maps.</param>
/// <param name="ModulePath">Where its module goes, relative to the output folder.</param>
public sealed record SourceFile(string Path, string ModulePath, string Text)
{
    public static IEnumerable<SourceFile> ReadFolder(string folder)
    {
        var root = new DirectoryInfo(folder);
        return root.EnumerateFiles("*.cs", SearchOption.AllDirectories)
            .OrderBy(file => file.FullName, StringComparer.Ordinal)
            .Select(file => new SourceFile(file.FullName, ModulePathOf(root, file), File.ReadAllText(file.FullName)));
    }

    private static string ModulePathOf(DirectoryInfo root, FileInfo file)
    {
        var relative = System.IO.Path.GetRelativePath(root.FullName, file.FullName).Replace('\\', '/');
        return $"{root.Name}/{System.IO.Path.ChangeExtension(relative, "js")}";
    }
}
