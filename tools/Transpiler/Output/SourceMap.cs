using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Transpiler.Output;

/// <summary>Emitters leave marks in the code they build; this turns the marks into a version 3 source map.</summary>
internal static class SourceMap
{
    // Safe as a delimiter because string literals are emitted with control characters escaped.
    private const char Delimiter = '\u0001';
    private const string Base64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    public static string Mark(SyntaxNode node)
    {
        var start = node.GetLocation().GetLineSpan().StartLinePosition;
        return $"{Delimiter}{start.Line}:{start.Character}:{node.SyntaxTree.FilePath}{Delimiter}";
    }

    /// <param name="textOf">
    /// Finds a file by its path: partial types and subclasses bring in code from other files.
    /// </param>
    public static (string Code, string Map) Extract(
        string marked,
        string modulePath,
        string sourcePath,
        Func<string, string> textOf
    )
    {
        List<string> sources = [sourcePath];
        var code = new StringBuilder();
        var lines = new List<string>();
        var last = (File: 0, Line: 0, Column: 0);
        foreach (var line in marked.Split('\n'))
        {
            var segments = new List<string>();
            var parts = line.Split(Delimiter);
            for (var index = 1; index < parts.Length; index += 2)
            {
                var mark = parts[index].Split(':', 3);
                if (!sources.Contains(mark[2]))
                    sources.Add(mark[2]);
                var next = (
                    File: sources.IndexOf(mark[2]),
                    Line: int.Parse(mark[0], CultureInfo.InvariantCulture),
                    Column: int.Parse(mark[1], CultureInfo.InvariantCulture)
                );
                segments.Add(
                    Vlq(parts[index - 1].Length)
                        + Vlq(next.File - last.File)
                        + Vlq(next.Line - last.Line)
                        + Vlq(next.Column - last.Column)
                );
                last = next;
            }

            code.AppendJoin("", parts.Where((_, index) => index % 2 == 0)).Append('\n');
            lines.Add(string.Join(',', segments));
        }

        code.Append("//# sourceMappingURL=").Append(Path.GetFileName(modulePath)).Append(".map\n");
        var folder = Path.GetDirectoryName(Path.GetFullPath(sourcePath))!;
        var map = new
        {
            version = 3,
            sources = sources.Select(file => Path.GetRelativePath(folder, Path.GetFullPath(file)).Replace('\\', '/')),
            sourcesContent = sources.Select(textOf),
            names = Array.Empty<string>(),
            mappings = string.Join(';', lines),
        };
        return (code.ToString(), JsonSerializer.Serialize(map));
    }

    private static string Vlq(int value)
    {
        var digits = "";
        var rest = value < 0 ? (-value << 1) | 1 : value << 1;
        for (; rest > 31; rest >>= 5)
            digits += Base64[(rest & 31) | 32];
        return digits + Base64[rest];
    }
}
