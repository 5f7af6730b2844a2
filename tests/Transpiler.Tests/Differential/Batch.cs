using System.Runtime.Loader;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Tracker.Tests;

namespace Transpiler.Tests.Differential;

/// <summary>Runs many generated programs in one compilation for .NET, and one for V8.</summary>
internal sealed class Batch(int firstSeed, int count)
{
    private const string Usings =
        "global using System; global using System.Collections.Generic; global using System.Linq;";

    private static readonly MetadataReference[] References =
    [
        .. "Private.CoreLib Runtime Collections Linq Memory Text.RegularExpressions"
            .Split(' ')
            .Select(name =>
                Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, $"System.{name}.dll")
            )
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly Dictionary<int, string> _programs = Enumerable
        .Range(firstSeed, count)
        .ToDictionary(seed => seed, seed => new Generator(seed).Program());

    /// <summary>A report for each program on which the two disagree, and the first error of each refused one.</summary>
    public (List<string> Differences, List<string> Refusals) Compare()
    {
        var expected = RunOnDotnet();
        var translation = Translate(_programs.Keys);
        var refusals = _programs.Keys.ToDictionary(
            seed => seed,
            seed =>
                translation.Errors.FirstOrDefault(error =>
                    error.StartsWith($"Program{seed}.cs", StringComparison.Ordinal)
                )
        );
        var accepted = _programs.Keys.Where(seed => refusals[seed] is null).ToList();
        var actual = RunOnV8(accepted.Count == count ? translation : Translate(accepted), accepted);
        var differing = accepted.Where(seed => actual[seed] != expected[seed]);
        return (
            [.. differing.Select(seed => Report(seed, expected[seed], actual[seed]))],
            [.. refusals.Values.OfType<string>()]
        );
    }

    private string Report(int seed, string expected, string actual)
    {
        var start = Math.Max(0, expected.AsSpan().CommonPrefixLength(actual) - 60);
        string Excerpt(string log) => log[start..Math.Min(log.Length, start + 240)].ReplaceLineEndings(" / ");
        return $"Seed {seed} differs.\n.NET: {Excerpt(expected)}\nV8:   {Excerpt(actual)}\n{_programs[seed]}";
    }

    private Translation Translate(IEnumerable<int> seeds) =>
        Translator.Translate(
            seeds
                .Select(seed => new SourceFile($"Program{seed}.cs", $"Program{seed}.js", _programs[seed]))
                .Append(new("Support.cs", "Support.js", Generator.Support)),
            []
        );

    private static Dictionary<int, string> RunOnV8(Translation translation, List<int> seeds)
    {
        var driver = $$"""
            const logs = {};
            for (const seed of [{{string.Join(',', seeds)}}]) {
              try { logs[seed] = (await import(`./Program${seed}.js`))[`Program${seed}_run`](); }
              catch (error) { logs[seed] = error.stack; }
            }
            console.log(JSON.stringify(logs));
            """;
        return JsonSerializer.Deserialize<Dictionary<int, string>>(Node.Run(translation, driver))!;
    }

    private Dictionary<int, string> RunOnDotnet()
    {
        var trees = _programs
            .Select(program => CSharpSyntaxTree.ParseText(program.Value, path: $"Program{program.Key}.cs"))
            .Append(CSharpSyntaxTree.ParseText(Usings + Generator.Support));
        var compilation = CSharpCompilation.Create(
            "Generated",
            trees,
            References,
            new(OutputKind.DynamicallyLinkedLibrary)
        );
        using var image = new MemoryStream();
        var errors = compilation.Emit(image).Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error);
        Assert.That(
            errors.Select(error =>
                $"{error} in {error.Location.SourceTree!.GetText().ToString(error.Location.SourceSpan)}"
            ),
            Is.Empty,
            "The generator wrote invalid C#."
        );

        image.Position = 0;
        var context = new AssemblyLoadContext(null, isCollectible: true);
        var assembly = context.LoadFromStream(image);
        var logs = _programs.Keys.ToDictionary(
            seed => seed,
            seed => (string)assembly.GetType($"Program{seed}")!.GetMethod("Run")!.Invoke(null, null)!
        );
        context.Unload();
        return logs;
    }
}
