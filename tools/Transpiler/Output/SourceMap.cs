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
        return $"{Delimiter}{start.Line}:{start.Character}{Delimiter}";
    }

    public static (string Code, string Map) Extract(string marked, SourceFile source)
    {
        var code = new StringBuilder();
        var lines = new List<string>();
        var (sourceLine, sourceColumn) = (0, 0);
        foreach (var line in marked.Split('\n'))
        {
            var segments = new List<string>();
            var parts = line.Split(Delimiter);
            for (var index = 1; index < parts.Length; index += 2)
            {
                var position = Array.ConvertAll(parts[index].Split(':'), int.Parse);
                segments.Add(Vlq(parts[index - 1].Length) + Vlq(0) + Vlq(position[0] - sourceLine) + Vlq(position[1] - sourceColumn));
                (sourceLine, sourceColumn) = (position[0], position[1]);
            }

            code.AppendJoin("", parts.Where((_, index) => index % 2 == 0)).Append('\n');
            lines.Add(string.Join(',', segments));
        }

        code.Append("//# sourceMappingURL=").Append(Path.GetFileName(source.ModulePath)).Append(".map\n");
        var map = new { version = 3, sources = new[] { Path.GetFileName(source.Path) }, sourcesContent = new[] { source.Text }, names = Array.Empty<string>(), mappings = string.Join(';', lines) };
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
