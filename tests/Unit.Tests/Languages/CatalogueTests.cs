extern alias locales;

using System.Text.Json;
using System.Text.RegularExpressions;
using locales::Tracker.Locales;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Tracker.Harness;
using Tracker.Metrics.Texts;

namespace Tracker.Tests.Languages;

public sealed class CatalogueTests
{
    private const string English = "Last exchange: {when}.";

    private static readonly Regex Prose = new(@"^[ ·]*(?!(Tracker|Slack|Discord) ?\z)[A-Z][a-z]+\b");

    [TestCase("Letzter Abgleich: {when}.", null)]
    [TestCase(null, "is missing. In English it is: Last exchange")]
    [TestCase("Letzter Abgleich.", "must have just these placeholders: {when}")]
    [TestCase("Letzter Abgleich: {wann}.", "must have just these placeholders: {when}")]
    [TestCase("{when}: 5 $", "has a $")]
    public void A_translation_must_be_there_with_the_same_placeholders(string? german, string? problem)
    {
        var folder = Directory.CreateTempSubdirectory("tracker-locales-");
        void Write(string language, string? message) =>
            File.WriteAllText(
                Path.Combine(folder.CreateSubdirectory(language).FullName, "messages.json"),
                message is null
                    ? "{}"
                    : $$"""{"{{Wording.KeyOf(English)}}": {{JsonSerializer.Serialize(new { message })}}}"""
            );

        Write("en", English);
        Write("de", german);
        var problems = new Catalogues(folder.FullName).Problems(Read($"Say(\"{English}\", ago)").Found).ToList();
        folder.Delete(recursive: true);
        Assert.That(problems, problem is null ? Is.Empty : Has.One.Contains(problem));
    }

    [TestCase("Say($\"Hello {name}\")", "written out")]
    [TestCase("Say(\"Hello {name}\")", "one value for each")]
    [TestCase("SayCounted(n, \"One post\", \"{count} posts\")", "same placeholders")]
    [TestCase("0; static string Kept = Say(\"Hello\")", "static field")]
    public void A_call_that_would_word_wrongly_is_refused_with_its_place(string code, string problem) =>
        Assert.That(Read(code).Problems.Single(), Does.StartWith("View.cs(1,").And.Contain(problem));

    [Test]
    public void No_view_has_a_text_that_is_not_translated()
    {
        var paths = Directory.GetFiles(
            Path.Combine(Repository.Root, "Extension.Popup"),
            "*.cs",
            SearchOption.AllDirectories
        );
        Assert.That(paths.SelectMany(path => LooseTexts(File.ReadAllText(path))), Is.Empty);
        Assert.That(
            LooseTexts("""class View { string Title => $"Top {Say("Posts")}"; }"""),
            Is.EqualTo(new[] { "Top " })
        );
    }

    private static SourceTexts Read(string expression)
    {
        var texts = new SourceTexts();
        texts.Add("View.cs", $"class View {{ object Text => {expression}; }}");
        return texts;
    }

    // Constants are keys and names.
    private static IEnumerable<string> LooseTexts(string code) =>
        CSharpSyntaxTree
            .ParseText(code)
            .GetRoot()
            .DescendantNodes(node => !SourceTexts.IsWordingCall(node) && !IsConstant(node))
            .Where(node => !IsEndOfKey(node))
            .Select(node =>
                (node as LiteralExpressionSyntax)?.Token ?? (node as InterpolatedStringTextSyntax)?.TextToken
            )
            .Select(token => token?.Value as string ?? "")
            .Where(text => Prose.IsMatch(text));

    // As in $"{group}Gender".
    private static bool IsEndOfKey(SyntaxNode node) =>
        node is InterpolatedStringTextSyntax { TextToken: var text }
        && text.GetPreviousToken().Text == "}"
        && char.IsUpper(text.Text[0]);

    private static bool IsConstant(SyntaxNode node) => node.ChildTokens().Any(token => token.Text == "const");
}
