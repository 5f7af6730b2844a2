using Transpiler.Library;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Emits the arguments of library calls whose declared types have no JavaScript form of their own.</summary>
internal static class LibraryArguments
{
    /// <summary>The argument, or null if it is an ordinary one.</summary>
    public static Js? Emit(Body body, IArgumentOperation argument)
    {
        var parameter = argument.Parameter!;
        if (parameter.ContainingType.IsFromSource() || parameter.ContainingType.TypeKind == TypeKind.Delegate)
            return null;
        if (Options.IsOption(parameter))
            return Option(body, argument);

        var declared = parameter.OriginalDefinition.Type;
        var value = argument.Value;
        return declared switch
        {
            { SpecialType: SpecialType.System_Object } when IsShown(parameter) => Strings.AsText(body, value),
            { SpecialType: SpecialType.System_Object or SpecialType.System_Enum or SpecialType.System_Array }
            or { Name: "IEnumerable", MetadataName: "IEnumerable" } => body.Emit(value.WithoutImplicitConversion()),
            _ when ElementOf(declared)?.SpecialType == SpecialType.System_Object => Texts(body, value),
            _ when declared.IsSpan() => Span(body, value.WithoutImplicitConversion()),
            _ => null,
        };
    }

    /// <summary>The items of a <c>params</c> argument or a literal array; null for any other value.</summary>
    public static IReadOnlyList<IOperation>? ItemsOf(IOperation value) =>
        value.WithoutImplicitConversion() switch
        {
            ICollectionExpressionOperation items when !items.Elements.OfType<ISpreadOperation>().Any() =>
                items.Elements,
            IArrayCreationOperation { Initializer: { } items } => items.ElementValues,
            _ => null,
        };

    private static bool IsShown(IParameterSymbol parameter) =>
        parameter.ContainingType.Name is "String" or "StringBuilder";

    private static ITypeSymbol? ElementOf(ITypeSymbol type) =>
        type.IsSpan() ? ((INamedTypeSymbol)type).TypeArguments[0] : (type as IArrayTypeSymbol)?.ElementType;

    private static Js Option(Body body, IArgumentOperation argument)
    {
        switch (argument.Parameter!.Type.Name)
        {
            case "IFormatProvider" or "CultureInfo":
                Options.CheckCulture(argument);
                return Js.Null;
            case "IComparer"
                when argument.Value.WithoutImplicitConversion() is { Type: { } type } own && type.IsFromSource():
                return body.Emit(own);
            case "NumberStyles":
                return body.Emit(argument.Value);
            default:
                return Js.Null;
        }
    }

    private static Js Texts(Body body, IOperation value)
    {
        if (ItemsOf(value) is { } items)
            return Js.Array(items.Select(item => Strings.AsText(body, item)));

        // An array of any class is taken for an object[].
        var array = value.WithoutImplicitConversion();
        var show = Strings.Function(body, ElementOf(array.Type!) ?? array.Type!, value);
        return body.Helper("select", body.Emit(array), show);
    }

    private static Js Span(Body body, IOperation value)
    {
        if (ItemsOf(value) is { } items)
            return Js.Array(items.Select(body.Emit));
        if (value is ICollectionExpressionOperation spreading)
            return Creations.Collection(body, spreading);
        return Enumerations.Whole(body, value);
    }
}
