using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transpiler.Rules;

/// <summary>
/// How structs are represented. A wrapper, which is a readonly struct around one primitive, is that primitive.
/// Any other struct is a plain object that is never changed: a write replaces it with a copy.
/// </summary>
internal static class StructFacts
{
    public static bool IsOwnStruct(this ITypeSymbol? type) =>
        type is { TypeKind: TypeKind.Struct, IsTupleType: false } && type.IsFromSource();

    public static bool IsWrapper(this ITypeSymbol? type) => type.WrappedMember() is not null;

    /// <summary>The one field or auto-property of a wrapper, or null for any other type.</summary>
    public static ISymbol? WrappedMember(this ITypeSymbol? type) =>
        type is INamedTypeSymbol { IsReadOnly: true, IsGenericType: false } named
        && named.IsOwnStruct()
        && named.StoredMembers().ToList() is [var only]
        && IsBare(only.ValueType())
            ? only
            : null;

    /// <summary>
    /// The type whose values stand for this one's in JavaScript: double for a nullable wrapper of one.
    /// </summary>
    public static ITypeSymbol Represented(this ITypeSymbol type) =>
        type.Unwrapped().WrappedMember()?.ValueType().Represented() ?? type.Unwrapped();

    /// <summary>Whether the type is a wrapper whose CompareTo is <c>Value.CompareTo(other.Value)</c>.</summary>
    public static bool OrdersAsItsValue(ITypeSymbol type)
    {
        if (type.Unwrapped().WrappedMember() is not { } wrapped || CompareTo(type.Unwrapped()) is not { } compare)
            return false;
        var returned = compare.Syntax() switch
        {
            MethodDeclarationSyntax { ExpressionBody: { } arrow } => arrow.Expression,
            MethodDeclarationSyntax { Body.Statements: [ReturnStatementSyntax only] } => only.Expression,
            _ => null,
        };
        var forwards = $"{wrapped.Name}.CompareTo({compare.Parameters[0].Name}.{wrapped.Name})";
        return returned?.ToString() == forwards
            && (!wrapped.ValueType().IsWrapper() || OrdersAsItsValue(wrapped.ValueType()));
    }

    /// <summary>The type's implementation of <see cref="IComparable{T}"/>, if it has one.</summary>
    public static IMethodSymbol? CompareTo(ITypeSymbol type) =>
        type.AllInterfaces.Where(contract => contract.IsLibraryType("IComparable"))
            .Where(contract => SymbolEqualityComparer.Default.Equals(contract.TypeArguments.FirstOrDefault(), type))
            .Select(contract => type.FindImplementationForInterfaceMember(contract.GetMembers("CompareTo")[0]))
            .FirstOrDefault() as IMethodSymbol;

    private static bool IsBare(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Enum
        || type.SpecialType
            is SpecialType.System_Boolean
                or SpecialType.System_Char
                or SpecialType.System_Int32
                or SpecialType.System_Int64
                or SpecialType.System_Double
        || type.IsWrapper();
}
