using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>What all the modules of one translation share.</summary>
internal sealed class TranslatedProgram
{
    private readonly IReadOnlyDictionary<SyntaxTree, string> _modules;
    private readonly Dictionary<SyntaxTree, SemanticModel> _models = [];
    private readonly Dictionary<ISymbol, bool> _answers = new(SymbolEqualityComparer.Default);
    private readonly ILookup<SyntaxTree, INamedTypeSymbol> _typesByHome;
    private readonly ILookup<ISymbol?, INamedTypeSymbol> _families;

    /// <param name="modules">The path of each file's module.</param>
    public TranslatedProgram(Compilation compilation, IReadOnlyDictionary<SyntaxTree, string> modules)
    {
        Compilation = compilation;
        _modules = modules;
        var order = compilation.SyntaxTrees.Index().ToDictionary(tree => tree.Item, tree => tree.Index);
        Types =
        [
            .. compilation
                .Assembly.GlobalNamespace.DeclaredTypes()
                .Where(type => modules.ContainsKey(HomeOf(type)))
                .OrderBy(type => (order[HomeOf(type)], type.Locations[0].SourceSpan.Start)),
        ];
        _typesByHome = Types.ToLookup(HomeOf);
        _families = Types
            .Where(type => type.IsEmittedClass())
            .OrderBy(type => type.Lineage().Count())
            .ToLookup(type => type.Lineage().Last(), SymbolEqualityComparer.Default);
        Names = new Names(Types);
        Effects = new Effects(BodyOf);
    }

    public Compilation Compilation { get; }

    public IReadOnlyList<INamedTypeSymbol> Types { get; }

    public Names Names { get; }

    public Effects Effects { get; }

    public Demands Demands { get; } = new();

    public List<RefusalException> Refusals { get; } = [];

    public HashSet<string> Features { get; } = [];

    public IEnumerable<INamedTypeSymbol> TypesIn(SyntaxTree tree) => _typesByHome[tree];

    /// <summary>The classes that share the class's first ancestor, each after its base class.</summary>
    public IEnumerable<INamedTypeSymbol> FamilyOf(INamedTypeSymbol type) => _families[type.Lineage().Last()];

    public SemanticModel ModelOf(SyntaxNode node)
    {
        if (!_models.TryGetValue(node.SyntaxTree, out var model))
            model = _models[node.SyntaxTree] = Compilation.GetSemanticModel(node.SyntaxTree);
        return model;
    }

    public IOperation? OperationOf(SyntaxNode node) => ModelOf(node).GetOperation(node);

    /// <summary>The statements of a method, accessor, constructor or local function, if the program has them.</summary>
    public IBlockOperation? BodyOf(IMethodSymbol method) =>
        (
            method.Syntax() is { } syntax and not (TypeDeclarationSyntax or ParameterSyntax)
                ? OperationOf(syntax)
                : null
        ) switch
        {
            IMethodBodyBaseOperation declared => declared.BlockBody ?? declared.ExpressionBody,
            ILocalFunctionOperation local => local.Body,
            var arrow => arrow as IBlockOperation,
        };

    public IOperation? InitializerOf(ISymbol member) =>
        member.Initializer() is { } clause ? ((ISymbolInitializerOperation)OperationOf(clause)!).Value : null;

    public string ModuleOf(SyntaxTree tree) => _modules[tree];

    // Modules may import each other in a cycle, and 'extends' is evaluated while they load. So a family shares one.
    public string ModuleOf(ISymbol symbol) =>
        ModuleOfMembers(symbol is INamedTypeSymbol type ? type.Lineage().Last() : symbol.ContainingType);

    public string ModuleOfMembers(INamedTypeSymbol type) => _modules[HomeOf(type)];

    /// <summary>
    /// Emits again for as long as code turns out to demand something of code that was emitted before it.
    /// </summary>
    public T UntilSettled<T>(Func<T> emit)
    {
        while (true)
        {
            Refusals.Clear();
            var known = Demands.Count;
            var result = emit();
            if (Demands.Count == known)
                return result;
        }
    }

    /// <summary>Answers a costly question about a constructor once.</summary>
    public bool Remembered(IMethodSymbol constructor, Func<bool> answer) =>
        _answers.TryGetValue(constructor, out var known) ? known : _answers[constructor] = answer();

    /// <summary>Records a refusal and carries on, so that one build reports them all.</summary>
    public string Attempt(Func<string> emit)
    {
        try
        {
            return emit();
        }
        catch (RefusalException refusal)
        {
            Refusals.Add(refusal);
            return "";
        }
    }

    private static SyntaxTree HomeOf(INamedTypeSymbol type) => type.OriginalDefinition.Locations[0].SourceTree!;
}
