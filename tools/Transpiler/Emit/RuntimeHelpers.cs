using System.Text.RegularExpressions;
using Transpiler.Library.Patterns;

namespace Transpiler.Emit;

/// <summary>The JavaScript files in Runtime/, and which of them exports each helper.</summary>
internal static partial class RuntimeHelpers
{
    public static IReadOnlyDictionary<string, string> Files { get; } =
        typeof(RuntimeHelpers)
            .Assembly.GetManifestResourceNames()
            .Select(name => (Path: "runtime/" + name, Text: Read(name)))
            .Append(("runtime/character-sets.js", CharacterSets.Module))
            .ToDictionary();

    private static readonly Dictionary<string, string> Exporters = Files
        .SelectMany(file => Export().Matches(file.Value).Select(match => (match.Groups[1].Value, file.Key)))
        .ToDictionary();

    public static string FileOf(string helper) => Exporters[helper];

    private static string Read(string resource)
    {
        using var reader = new StreamReader(typeof(RuntimeHelpers).Assembly.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd();
    }

    [GeneratedRegex(@"^export (?:const|class|async function|function\*?) (\$\w+)", RegexOptions.Multiline)]
    private static partial Regex Export();
}
