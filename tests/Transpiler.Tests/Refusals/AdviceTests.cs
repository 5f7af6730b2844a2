using System.Reflection;
using System.Text.RegularExpressions;

namespace Transpiler.Tests.Refusals;

/// <summary>Translates all the refused sources as one program, and all the mended ones as another.</summary>
public sealed class AdviceTests
{
    private const string Usings = "using System.Text; using System.Text.RegularExpressions; using Transpiler.Interop;";

    private static readonly List<Refusal> All = [.. LanguageRefusals.All, .. LibraryRefusals.All];
    private static readonly Lazy<IReadOnlyList<string>> BeforeAdvice = new(() => Errors(refusal => refusal.Refused));
    private static readonly Lazy<IReadOnlyList<string>> AfterAdvice = new(() => Errors(refusal => refusal.Mended));

    [TestCaseSource(nameof(All))]
    public void It_is_refused_with_its_place_and_a_way_out(Refusal refusal) =>
        Assert.That(
            Of(refusal, BeforeAdvice.Value),
            Has.Some.Match(
                $@"^Case\d+\.cs\(\d+,\d+\): error TR0001: .+ is not supported\. .*{Regex.Escape(refusal.Advice)}"
            )
        );

    [TestCaseSource(nameof(All))]
    public void It_compiles_once_the_advice_is_followed(Refusal refusal) =>
        Assert.That(Of(refusal, AfterAdvice.Value), Is.Empty);

    [Test]
    public void Every_piece_of_advice_is_followed_in_a_case()
    {
        var followed = All.SelectMany(refusal =>
                Of(refusal, BeforeAdvice.Value).Where(error => error.Contains(refusal.Advice, StringComparison.Ordinal))
            )
            .ToList();
        var declared = DeclaredAdvice().ToList();
        Assert.That(declared, Is.Not.Empty);
        Assert.That(declared.Where(advice => !followed.Exists(error => Gives(error, advice))), Is.Empty);
    }

    private static bool Gives(string error, string advice) =>
        Regex.IsMatch(error, string.Join(".+", Regex.Split(advice, @"\{\d\}").Select(Regex.Escape)) + "$");

    private static IEnumerable<string> DeclaredAdvice() =>
        from type in typeof(Translator).Assembly.GetTypes()
        from field in type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
        where field.FieldType.Name == "Advice"
        select (string)field.FieldType.GetProperty("Text")!.GetValue(field.GetValue(null))!;

    private static IEnumerable<string> Of(Refusal refusal, IReadOnlyList<string> errors) =>
        errors.Where(error => error.StartsWith($"Case{All.IndexOf(refusal)}.cs", StringComparison.Ordinal));

    private static IReadOnlyList<string> Errors(Func<Refusal, string> source)
    {
        var files = All.Select(
            (refusal, index) =>
                new SourceFile(
                    $"Case{index}.cs",
                    $"Case{index}.js",
                    $"{Usings} namespace Case{index};\n{source(refusal)}"
                )
        );
        var errors = Translator.Translate(files, []).Errors;

        // The transpiler stops at C# that does not compile, and every other case would then seem to be accepted.
        Assert.That(errors, Has.None.Contain(": error CS"));
        return errors;
    }
}
