using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transpiler.Interop;

namespace Transpiler.Rules;

/// <summary>Questions about symbols that the emitters share.</summary>
internal static class SymbolFacts
{
    public static bool IsFromSource(this ISymbol symbol) =>
        symbol.OriginalDefinition.Locations.Any(location => location.IsInSource);

    /// <summary>Whether the programmer wrote the member, and it is translated.</summary>
    public static bool IsOwnCode(this ISymbol? member) =>
        member is { IsImplicitlyDeclared: false } && member.IsFromSource() && !member.ContainingType.IsExternal();

    public static bool IsExternal(this ITypeSymbol type) => type.Has<ExternalAttribute>();

    public static bool IsObjectLiteral(this ITypeSymbol type) => type.Has<ObjectLiteralAttribute>();

    /// <summary>Whether the type becomes a JavaScript class of our making.</summary>
    public static bool IsEmittedClass(this ITypeSymbol type) =>
        type is { TypeKind: TypeKind.Class, IsStatic: false }
        && type.IsFromSource()
        && !type.IsExternal()
        && !type.IsObjectLiteral();

    /// <summary>
    /// Whether instances carry no methods, so that the type's members become functions that take one.
    /// </summary>
    public static bool IsPlain(this ITypeSymbol type) => type.IsObjectLiteral() || type.IsOwnStruct();

    /// <summary>Whether the member is called as a function of its own, not through its instance.</summary>
    public static bool IsFree(this ISymbol member) =>
        member.IsStatic
        || member.ContainingType.IsPlain()
        || member.ContainingType.IsExtension
        || member is { ContainingType.TypeKind: TypeKind.Interface, IsAbstract: false, IsVirtual: false };

    /// <summary>The members that the programmer wrote, positional record properties included.</summary>
    public static IEnumerable<ISymbol> WrittenMembers(this INamedTypeSymbol type) =>
        type.GetMembers()
            .Where(member =>
                !member.IsImplicitlyDeclared
                && member is not (INamedTypeSymbol or IMethodSymbol { AssociatedSymbol: not null })
            );

    public static IEnumerable<INamedTypeSymbol> DeclaredTypes(this INamespaceOrTypeSymbol scope) =>
        scope
            .GetMembers()
            .OfType<INamespaceOrTypeSymbol>()
            .SelectMany(inner =>
                inner is INamedTypeSymbol type ? type.DeclaredTypes().Prepend(type) : inner.DeclaredTypes()
            );

    /// <summary>The slots that the type itself adds to each instance.</summary>
    public static IEnumerable<ISymbol> StoredMembers(this ITypeSymbol type) =>
        type.IsAnonymousType
            ? type.GetMembers().OfType<IPropertySymbol>()
            : ((INamedTypeSymbol)type).WrittenMembers().Where(member => !member.IsStatic && member.IsStored());

    /// <summary>The type of a field, property or event.</summary>
    public static ITypeSymbol ValueType(this ISymbol member) =>
        (member as IFieldSymbol)?.Type ?? (member as IPropertySymbol)?.Type ?? ((IEventSymbol)member).Type;

    public static IReadOnlyList<IParameterSymbol> Parameters(this ISymbol member) =>
        (member as IMethodSymbol)?.Parameters ?? (member as IPropertySymbol)?.Parameters ?? [];

    public static ISymbol? Overridden(this ISymbol member) =>
        member switch
        {
            IMethodSymbol method => method.OverriddenMethod,
            IPropertySymbol property => property.OverriddenProperty,
            _ => (member as IEventSymbol)?.OverriddenEvent,
        };

    /// <summary>The member that an override overrides in the end, or else the member itself.</summary>
    public static ISymbol FirstDeclaration(this ISymbol member) =>
        member.Overridden()?.FirstDeclaration() ?? member.OriginalDefinition;

    public static bool IsTask(this ITypeSymbol? type) => type.IsLibraryType("Task") || type.IsLibraryType("ValueTask");

    /// <summary>The base class, unless it is one that adds nothing.</summary>
    public static INamedTypeSymbol? Parent(this INamedTypeSymbol type) =>
        type.BaseType.IsLibraryType("Object") || type.BaseType.IsLibraryType("EventArgs") ? null : type.BaseType;

    public static bool IsHashCode(this ISymbol member) => member is { IsOverride: true, Name: nameof(GetHashCode) };

    public static bool IsOverridable(this ISymbol member) =>
        (member.IsVirtual || member.IsAbstract || member.IsOverride)
        && !member.IsSealed
        && !member.ContainingType.IsSealed;

    /// <summary>The type and its base classes, as far as the program declares them.</summary>
    public static IEnumerable<INamedTypeSymbol> Lineage(this INamedTypeSymbol type) =>
        type.BaseType is { } parent && parent.IsFromSource()
            ? parent.Lineage().Prepend(type.OriginalDefinition)
            : [type.OriginalDefinition];

    public static bool Is(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static bool IsException(this ITypeSymbol? type) =>
        type is not null && (type.IsLibraryType("Exception") || type.BaseType.IsException());

    public static bool Has<TAttribute>(this ISymbol symbol) => symbol.Find<TAttribute>() is not null;

    public static string? TextOf<TAttribute>(this ISymbol symbol, int argument = 0) =>
        symbol.Find<TAttribute>()?.ConstructorArguments[argument].Value as string;

    public static bool IsNullableValue(this ITypeSymbol? type) =>
        type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    public static ITypeSymbol Unwrapped(this ITypeSymbol type) =>
        type.IsNullableValue() ? ((INamedTypeSymbol)type).TypeArguments[0] : type;

    public static SpecialType Primitive(this ITypeSymbol? type) => type?.Unwrapped().SpecialType ?? SpecialType.None;

    public static bool IsLibraryType(this ITypeSymbol? type, string name) => type?.Name == name && !type.IsFromSource();

    /// <summary>Whether the member is a slot that holds a value, as against code that computes one.</summary>
    public static bool IsStored(this ISymbol member) =>
        member switch
        {
            IFieldSymbol field => !field.IsConst && !field.IsImplicitlyDeclared,
            IPropertySymbol { ContainingType.IsAnonymousType: true } => true,
            IPropertySymbol property => property
                .ContainingType.GetMembers()
                .OfType<IFieldSymbol>()
                .Any(field => SymbolEqualityComparer.Default.Equals(field.AssociatedSymbol, property)),
            IEventSymbol { IsAbstract: false, AddMethod.IsImplicitlyDeclared: true } => true,
            _ => false,
        };

    public static SyntaxNode? Syntax(this ISymbol symbol) =>
        ((symbol.OriginalDefinition as IMethodSymbol)?.PartialImplementationPart ?? symbol.OriginalDefinition)
            .DeclaringSyntaxReferences.FirstOrDefault()
            ?.GetSyntax();

    public static bool IsPrimaryConstructor(this ISymbol symbol) =>
        symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } && symbol.Syntax() is TypeDeclarationSyntax;

    public static EqualsValueClauseSyntax? Initializer(this ISymbol member) =>
        member.Syntax() switch
        {
            VariableDeclaratorSyntax field => field.Initializer,
            PropertyDeclarationSyntax property => property.Initializer,
            _ => null,
        };

    /// <summary>
    /// The operand of the conversions that the compiler added, other than those that the program defines.
    /// </summary>
    public static IOperation WithoutImplicitConversion(this IOperation operation) =>
        operation is IConversionOperation { IsImplicit: true } conversion && !conversion.OperatorMethod.IsOwnCode()
            ? conversion.Operand.WithoutImplicitConversion()
            : operation;

    private static AttributeData? Find<TAttribute>(this ISymbol symbol) =>
        symbol
            .OriginalDefinition.GetAttributes()
            .FirstOrDefault(found =>
                found.AttributeClass is { ContainingNamespace.Name: nameof(Interop) } type
                && type.Name == typeof(TAttribute).Name
            );
}
