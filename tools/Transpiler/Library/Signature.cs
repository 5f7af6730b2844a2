using Transpiler.Rules;

namespace Transpiler.Library;

/// <summary>
/// A library member's key in the tables. Overloads that differ only in <see cref="Options"/>, or in taking a span
/// for an array, share one.
/// </summary>
internal static class Signature
{
    public static string Of(ISymbol member)
    {
        member = member.OriginalDefinition;
        while (member is IPropertySymbol { OverriddenProperty: { } overridden })
            member = overridden;
        var name = $"{member.ContainingType.Name}.{member.Name}";
        return member is IMethodSymbol or IPropertySymbol { IsIndexer: true }
            ? $"{name}({string.Join(", ", Operands(member).Select(parameter => Describe(parameter.Type)))})"
            : name;
    }

    /// <summary>The parameters that a template refers to by number.</summary>
    public static IReadOnlyList<IParameterSymbol> Operands(ISymbol member) =>
        [.. member.Parameters().Where(parameter => !Options.IsOption(parameter))];

    public static bool IsSpan(this ITypeSymbol? type) =>
        type.IsLibraryType("ReadOnlySpan") || type.IsLibraryType("Span");

    private static string Describe(ITypeSymbol type) =>
        type switch
        {
            ITypeParameterSymbol => "T",
            IArrayTypeSymbol array => $"{Describe(array.ElementType)}[]",
            INamedTypeSymbol span when span.IsSpan() => $"{Describe(span.TypeArguments[0])}[]",
            INamedTypeSymbol { IsGenericType: true } generic =>
                $"{type.Name}<{string.Join(", ", generic.TypeArguments.Select(Describe))}>",
            _ => type.ToDisplayString(NullableFlowState.None, SymbolDisplayFormat.MinimallyQualifiedFormat),
        };
}
