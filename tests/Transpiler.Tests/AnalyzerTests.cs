using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Transpiler.Tests;

/// <summary>Loads the analyzer as a compiler does, and shows it a project that refers to another.</summary>
public sealed class AnalyzerTests
{
    private const string Library = """
        public readonly record struct Moment(double UnixMs);
        public static class Values { public static object Boxed<T>(T value) => value!; static float Elsewhere() => 1; }
        """;

    private static readonly Assembly Analyzer = Assembly.LoadFrom(
        Path.Combine(AppContext.BaseDirectory, "Transpiler.Analyzer.dll")
    );

    private static readonly Lazy<MetadataReference> LibraryAssembly = new(() =>
    {
        using var image = new MemoryStream();
        Assert.That(Compile("Shared.Library", Library).Emit(image).Success);
        return MetadataReference.CreateFromImage(image.ToArray());
    });

    [Test]
    public async Task It_reports_a_refusal_where_and_as_the_transpiler_does()
    {
        const string Source = "class A { void Go() {\n  goto end; end: ; } }";
        Assert.That(await Analyze(Source), Is.EquivalentTo(Snippet.Translate(Source).Errors).And.Not.Empty);
    }

    [Test]
    public async Task It_takes_the_types_of_a_referenced_project_as_the_programs_own() =>
        Assert.That(await Analyze("class A { bool Go(Moment at) => at == new Moment(1); }"), Is.Empty);

    [Test]
    public async Task It_knows_what_generic_code_in_a_referenced_project_needs_of_a_type_argument() =>
        Assert.That(
            await Analyze("class A { object Go(Moment at) => Values.Boxed(at); }"),
            Has.One.Items.And.One.StartWith("Snippet.cs(1,35): error TR0001: Using a 'Moment' as an object")
        );

    [Test]
    public async Task It_is_silent_on_code_that_does_not_compile() =>
        Assert.That(await Analyze("class A : Missing { float Go( => new Unknown { 1 }.Where(; }"), Is.Empty);

    [Test]
    public void The_oldest_sdk_that_builds_the_project_can_load_it() =>
        Assert.That(
            Analyzer.GetReferencedAssemblies().Single(name => name.Name == "Microsoft.CodeAnalysis").Version,
            Is.LessThanOrEqualTo(new Version(5, 0, 0, 0))
        );

    private static CSharpCompilation Compile(string name, string source) =>
        CSharpCompilation.Create(
            name,
            [CSharpSyntaxTree.ParseText(source, path: "Snippet.cs")],
            [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)],
            new(OutputKind.DynamicallyLinkedLibrary)
        );

    private static async Task<List<string>> Analyze(string source)
    {
        var analyzer = (DiagnosticAnalyzer)Analyzer.CreateInstance("Transpiler.Analyzer.SubsetAnalyzer")!;
        var options = new AnalyzerOptions([new SourceOfLibrary()]);
        var project = Compile("Extension", source).AddReferences(LibraryAssembly.Value);
        var found = await project.WithAnalyzers(ImmutableArray.Create(analyzer), options).GetAnalyzerDiagnosticsAsync();
        return [.. found.Select(diagnostic => diagnostic.ToString())];
    }

    private sealed class SourceOfLibrary : AdditionalText
    {
        public override string Path => "/project/Shared.Library/Library.cs";

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(Library);
    }
}
