using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Gives what generic code needs to know of a type argument, such as its default value.</summary>
internal delegate Js Witness(Body body, ITypeSymbol argument, IOperation at);

/// <summary>What one part of a program needs the others to supply. A program that needs nothing pays nothing.</summary>
internal sealed class Demands
{
    private readonly Dictionary<ISymbol, SortedDictionary<string, Witness>> _witnesses = new(
        SymbolEqualityComparer.Default
    );

    private readonly HashSet<ISymbol> _comparedElements = new(SymbolEqualityComparer.Default);

    /// <summary>Grows with each new demand.</summary>
    public int Count { get; private set; }

    /// <summary>
    /// Whether delegates are compared, so that two of the same method and receiver must be one function.
    /// </summary>
    public bool ComparesDelegates { get; private set; }

    /// <summary>The program's generic types and methods that have been used.</summary>
    public List<ISymbol> Generics { get; } = [];

    public void NoteUse(ITypeParameterSymbol parameter)
    {
        var owner = parameter.OriginalDefinition.ContainingSymbol;
        var isMember = owner is not IMethodSymbol { MethodKind: MethodKind.LocalFunction };
        if (isMember && owner.IsFromSource() && !Generics.Contains(owner, SymbolEqualityComparer.Default))
            Generics.Add(owner);
    }

    public void CompareDelegates()
    {
        Count += ComparesDelegates ? 0 : 1;
        ComparesDelegates = true;
    }

    /// <summary>
    /// Whether arrays of this type are compared, so that the empty ones that .NET shares must be one.
    /// </summary>
    public bool ComparesArraysOf(ITypeSymbol element) => _comparedElements.Contains(element);

    public void CompareArraysOf(ITypeSymbol element) => Count += _comparedElements.Add(element) ? 1 : 0;

    public void Add(ITypeParameterSymbol parameter, string name, Witness witness)
    {
        _witnesses.TryAdd(parameter.OriginalDefinition, new(StringComparer.Ordinal));
        Count += _witnesses[parameter.OriginalDefinition].TryAdd(name, witness) ? 1 : 0;
    }

    public IEnumerable<KeyValuePair<string, Witness>> Of(ITypeParameterSymbol parameter) =>
        _witnesses.TryGetValue(parameter.OriginalDefinition, out var found) ? found.ToList() : [];
}
