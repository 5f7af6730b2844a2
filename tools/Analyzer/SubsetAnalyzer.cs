using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using Transpiler.Emit;
using Transpiler.Rules;

namespace Transpiler.Analyzer;

/// <summary>
/// Reports what the transpiler refuses, by running its emitters on each file and dropping the JavaScript.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SubsetAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Refused = new(
        RefusalException.Code,
        "This C# cannot be translated to JavaScript",
        "{0}",
        "Transpiler",
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    /// <summary>
    /// An IDE analyses after each keystroke, and parses another project's file only when that has changed.
    /// </summary>
    private static readonly ConditionalWeakTable<SourceText, SyntaxTree> Parsed = [];

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Refused];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var program = new Lazy<TranslatedProgram>(() => Load(start.Compilation, start.Options.AdditionalFiles));
            start.RegisterSemanticModelAction(file => Analyze(program, file));
        });
    }

    private static void Analyze(Lazy<TranslatedProgram> program, SemanticModelAnalysisContext file)
    {
        // The transpiler translates only what compiles, and the compiler has its own words for the rest.
        bool Compiles() =>
            file
                .SemanticModel.GetDiagnostics(cancellationToken: file.CancellationToken)
                .All(found => found.DefaultSeverity != DiagnosticSeverity.Error);

        List<RefusalException> refusals;
        try
        {
            lock (program)
                refusals = Declarations.Check(program.Value, file.SemanticModel.SyntaxTree);
        }
        catch (Exception) when (!Compiles())
        {
            return;
        }

        if (refusals.Count > 0 && Compiles())
        {
            foreach (var refusal in refusals)
                file.ReportDiagnostic(Diagnostic.Create(Refused, refusal.Location, refusal.Message));
        }
    }

    /// <summary>
    /// The project, with the sources of the transpiled projects that it refers to in place of their assemblies.
    /// </summary>
    private static TranslatedProgram Load(Compilation project, ImmutableArray<AdditionalText> additional)
    {
        var sources = additional.Where(file => file.Path.EndsWith(".cs", StringComparison.Ordinal)).ToList();
        var folders = sources.SelectMany(file => file.Path.Split('/', '\\')).ToHashSet();
        var replaced = project.References.Where(reference =>
            project.GetAssemblyOrModuleSymbol(reference) is IAssemblySymbol assembly
            && folders.Contains(assembly.Name)
            && assembly
                .GlobalNamespace.GetNamespaceMembers()
                .All(space => space.Name is not (nameof(System) or nameof(Transpiler)))
        );
        var options = (CSharpParseOptions)project.SyntaxTrees.First().Options;
        var whole = project.RemoveReferences(replaced).AddSyntaxTrees(sources.Select(file => Parse(file, options)));
        return new(whole, whole.SyntaxTrees.ToDictionary(tree => tree, tree => tree.FilePath));
    }

    private static SyntaxTree Parse(AdditionalText file, CSharpParseOptions options) =>
        Parsed.GetValue(file.GetText() ?? SourceText.From(""), text =>
            CSharpSyntaxTree.ParseText(text, options, file.Path)
        );
}
