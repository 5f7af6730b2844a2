using Transpiler.Rules;

namespace Transpiler.Library;

/// <summary>How a library member is written in JavaScript.</summary>
/// <param name="Key">A condition on the member's last type argument, where JavaScript compares such values itself.</param>
internal sealed record Mapping(string Template, KeyUse Key = KeyUse.None)
{
    public static implicit operator Mapping(string template) => new(template);
}

internal enum KeyUse { None, Matched, OrderedAsNumber }

/// <summary>Finds the mapping of a .NET library member by its signature.</summary>
internal static class LibraryMap
{
    private static readonly Dictionary<string, Mapping> All = new([.. ScalarMembers.Table, .. CollectionMembers.Table, .. LinqMembers.Table]);

    public static IEnumerable<string> Signatures => All.Keys;

    public static (string Signature, Mapping Mapping) Find(ISymbol member, IOperation at)
    {
        var signature = SignatureOf(member.OriginalDefinition);
        if (!All.TryGetValue(signature, out var mapping))
            throw new RefusalException(at, $"'{signature}'", Alternative(member));

        var key = (member is IMethodSymbol { IsGenericMethod: true } method ? method.TypeArguments : member.ContainingType.TypeArguments).LastOrDefault();
        if (mapping.Key == KeyUse.Matched)
            TypeRules.CheckKey(key!, at.Syntax.GetLocation());
        if (mapping.Key == KeyUse.OrderedAsNumber && !IsNumberLike(key!))
            throw new RefusalException(at, $"Ordering by '{key}' in the default way", "Order by a number, or by a string with StringComparer.Ordinal.");
        if (member.Name == "OfType" && !OnlyDropsNulls((IInvocationOperation)at, key!))
            throw new RefusalException(at, "OfType with another type than the elements'", "Use it to drop nulls; to pick by type, use a pattern.");
        return (signature, mapping);
    }

    private static bool OnlyDropsNulls(IInvocationOperation call, ITypeSymbol wanted)
    {
        var source = call.Arguments[0].Value.WithoutImplicitConversion().Type;
        var element = (source as IArrayTypeSymbol)?.ElementType ?? (source as INamedTypeSymbol)?.TypeArguments.LastOrDefault();
        return !source.IsLibraryType("Dictionary") && SymbolEqualityComparer.Default.Equals(element?.Unwrapped(), wanted);
    }

    private static bool IsNumberLike(ITypeSymbol type) => type.Unwrapped().TypeKind == TypeKind.Enum
        || type.Primitive() is SpecialType.System_Int32 or SpecialType.System_Double or SpecialType.System_Boolean or SpecialType.System_Char;

    private static string SignatureOf(ISymbol member) => $"{member.ContainingType.Name}.{member.Name}" + member switch
    {
        IMethodSymbol method => $"({string.Join(", ", method.Parameters.Select(parameter => Describe(parameter.Type)))})",
        IPropertySymbol { IsIndexer: true } indexer => $"({Describe(indexer.Parameters[0].Type)})",
        _ => "",
    };

    private static string Describe(ITypeSymbol type) => type switch
    {
        ITypeParameterSymbol => "T",
        IArrayTypeSymbol array => $"{Describe(array.ElementType)}[]",
        INamedTypeSymbol { IsGenericType: true } generic => $"{type.Name}<{string.Join(", ", generic.TypeArguments.Select(Describe))}>",
        _ => type.ToDisplayString(NullableFlowState.None, SymbolDisplayFormat.MinimallyQualifiedFormat),
    };

    private static string Alternative(ISymbol member)
    {
        var overloads = All.Keys.Where(signature => signature.StartsWith($"{member.ContainingType.Name}.{member.Name}(", StringComparison.Ordinal)).ToList();
        return member.Name switch
        {
            _ when overloads.Count > 0 => $"Use {string.Join(" or ", overloads)}.",
            "Sort" => "It is unstable on .NET: use OrderBy.",
            "ToString" or "Format" => "Use string interpolation.",
            "ToLower" => "It depends on the culture: use ToLowerInvariant.",
            "Result" or "Wait" => "Use await.",
            _ => "Use a member from tools/Transpiler/Library, or add this one there with a conformance case.",
        };
    }
}
