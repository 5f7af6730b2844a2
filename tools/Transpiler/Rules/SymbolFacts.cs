using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transpiler.Interop;

namespace Transpiler.Rules;

/// <summary>Questions about symbols that the emitters share.</summary>
internal static class SymbolFacts
{
    public static bool IsFromSource(this ISymbol symbol) => symbol.OriginalDefinition.Locations.Any(location => location.IsInSource);

    public static bool IsExternal(this ITypeSymbol type) => type.Has<ExternalAttribute>();

    public static bool IsObjectLiteral(this ITypeSymbol type) => type.Has<ObjectLiteralAttribute>();

    /// <summary>Whether the type becomes a JavaScript class of our making.</summary>
    public static bool IsEmittedClass(this ITypeSymbol type) =>
        type is { TypeKind: TypeKind.Class, IsStatic: false } && type.IsFromSource() && !type.IsExternal() && !type.IsObjectLiteral();

    public static bool IsException(this ITypeSymbol? type) =>
        type is not null && (type.ToDisplayString(NullableFlowState.None) == "System.Exception" || type.BaseType.IsException());

    public static bool Has<TAttribute>(this ISymbol symbol) => symbol.Find<TAttribute>() is not null;

    public static string? TextOf<TAttribute>(this ISymbol symbol, int argument = 0) => symbol.Find<TAttribute>()?.ConstructorArguments[argument].Value as string;

    public static bool IsNullableValue(this ITypeSymbol? type) => type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    public static ITypeSymbol Unwrapped(this ITypeSymbol type) => type.IsNullableValue() ? ((INamedTypeSymbol)type).TypeArguments[0] : type;

    public static SpecialType Primitive(this ITypeSymbol? type) => type?.Unwrapped().SpecialType ?? SpecialType.None;

    public static bool IsLibraryType(this ITypeSymbol? type, string name) => type?.Name == name && !type.IsFromSource();

    /// <summary>Whether the member is a slot that holds a value, as against code that computes one.</summary>
    public static bool IsStored(this ISymbol member) => member switch
    {
        IFieldSymbol field => !field.IsConst && !field.IsImplicitlyDeclared,
        IPropertySymbol property => property.ContainingType.GetMembers().OfType<IFieldSymbol>()
            .Any(field => SymbolEqualityComparer.Default.Equals(field.AssociatedSymbol, property)),
        _ => false,
    };

    public static SyntaxNode? Syntax(this ISymbol symbol) => symbol.OriginalDefinition.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();

    public static bool IsPrimaryConstructor(this ISymbol symbol) =>
        symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } && symbol.Syntax() is TypeDeclarationSyntax;

    public static EqualsValueClauseSyntax? Initializer(this ISymbol member) => member.Syntax() switch
    {
        VariableDeclaratorSyntax field => field.Initializer,
        PropertyDeclarationSyntax property => property.Initializer,
        _ => null,
    };

    public static IOperation WithoutImplicitConversion(this IOperation operation) =>
        operation is IConversionOperation { IsImplicit: true } conversion ? conversion.Operand.WithoutImplicitConversion() : operation;

    private static AttributeData? Find<TAttribute>(this ISymbol symbol) =>
        symbol.OriginalDefinition.GetAttributes().FirstOrDefault(found => found.AttributeClass?.ToDisplayString() == typeof(TAttribute).FullName);
}
