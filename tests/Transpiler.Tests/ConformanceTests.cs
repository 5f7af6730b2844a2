using System.Reflection;
using System.Text.Json;
using Tracker.Tests;
using Transpiler.Tests.Conformance;

namespace Transpiler.Tests;

/// <summary>Runs each public method of each *Cases class in Conformance/ on .NET and as JavaScript.</summary>
public sealed class ConformanceTests
{
    private static readonly Dictionary<string, MethodInfo> Cases = typeof(Show)
        .Assembly.GetTypes()
        .Where(type =>
            type.Namespace == typeof(Show).Namespace && type.Name.EndsWith("Cases", StringComparison.Ordinal)
        )
        .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly))
        .ToDictionary(method =>
            $"{method.DeclaringType!.Name}_{char.ToLowerInvariant(method.Name[0])}{method.Name[1..]}"
        );

    private static readonly Lazy<Translation> Translated = new(() =>
        Translator.Translate(SourceFile.ReadFolder(Path.Combine(AppContext.BaseDirectory, "Conformance")), [])
    );
    private static readonly Lazy<Dictionary<string, string>> FromNode = new(RunInNode);

    private static IEnumerable<string> Names => Cases.Keys;

    [TestCaseSource(nameof(Names))]
    public async Task JavaScript_gives_what_dotnet_gives(string name)
    {
        var result = Cases[name].Invoke(null, null);
        var expected = result as string ?? await (Task<string>)result!;
        var actual = FromNode.Value[name];
        Assert.That(actual, Is.EqualTo(expected), () => DifferingLines(expected, actual));
    }

    [Test]
    public void Every_construct_and_library_member_has_a_case() =>
        Assert.That(Translator.SupportedFeatures.Except(Translated.Value.Features), Is.Empty);

    private static string DifferingLines(string expected, string actual) =>
        string.Concat(
            expected
                .Split('\n')
                .Zip(actual.Split('\n'))
                .Where(lines => lines.First != lines.Second)
                .Distinct()
                .Take(6)
                .Select(lines => $".NET: {lines.First}\nNode: {lines.Second}\n")
        );

    private static Dictionary<string, string> RunInNode()
    {
        var calls = Cases.Select(known =>
            $$"""
                try {
                  const cases = await import("./Conformance/{{known.Value.DeclaringType!.Name}}.js");
                  results.{{known.Key}} = await cases.{{known.Key}}();
                } catch (error) { results.{{known.Key}} = error.stack; }
                """
        );
        return JsonSerializer.Deserialize<Dictionary<string, string>>(
            Node.Run(
                Translated.Value,
                $"const results = {{}};\n{string.Join('\n', calls)}\nconsole.log(JSON.stringify(results));"
            )
        )!;
    }
}
