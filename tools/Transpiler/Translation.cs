namespace Transpiler;

/// <param name="Files">The output by relative path. Empty when there are errors.</param>
/// <param name="Errors">In MSBuild's format.</param>
/// <param name="Features">The constructs and library members that the source used.</param>
public sealed record Translation(
    IReadOnlyDictionary<string, string> Files,
    IReadOnlyList<string> Errors,
    IReadOnlySet<string> Features
)
{
    public void WriteTo(string folder)
    {
        foreach (var (relativePath, text) in Files)
        {
            var path = Path.Combine(folder, relativePath);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, text);
        }
    }
}
