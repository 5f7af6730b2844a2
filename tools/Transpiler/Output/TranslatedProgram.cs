using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transpiler.Rules;

namespace Transpiler.Output;

/// <summary>What all the modules of one translation share.</summary>
internal sealed class TranslatedProgram
{
    private readonly IReadOnlyDictionary<SyntaxTree, SourceFile> _files;
    private readonly Dictionary<SyntaxTree, SemanticModel> _models;

    public TranslatedProgram(Compilation compilation, IReadOnlyDictionary<SyntaxTree, SourceFile> files)
    {
        Compilation = compilation;
        _files = files;
        _models = files.Keys.ToDictionary(tree => tree, tree => compilation.GetSemanticModel(tree));
        Names = new Names([.. files.Keys.SelectMany(TypesIn).Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default)]);
    }

    public Compilation Compilation { get; }

    public Names Names { get; }

    public List<string> Errors { get; } = [];

    public HashSet<string> Features { get; } = [];

    public IEnumerable<INamedTypeSymbol> TypesIn(SyntaxTree tree) =>
        tree.GetRoot().DescendantNodes().OfType<BaseTypeDeclarationSyntax>().Select(node => (INamedTypeSymbol)_models[tree].GetDeclaredSymbol(node)!);

    public SemanticModel ModelOf(SyntaxNode node) => _models[node.SyntaxTree];

    public IOperation? OperationOf(SyntaxNode node) => ModelOf(node).GetOperation(node);

    public string ModuleOf(ISymbol symbol) => _files[symbol.OriginalDefinition.Locations[0].SourceTree!].ModulePath;

    /// <summary>Records a refusal and carries on, so that one build reports them all.</summary>
    public string Attempt(Func<string> emit)
    {
        try
        {
            return emit();
        }
        catch (RefusalException refusal)
        {
            if (!Errors.Contains(refusal.InMSBuildFormat()))
                Errors.Add(refusal.InMSBuildFormat());
            return "";
        }
    }
}
