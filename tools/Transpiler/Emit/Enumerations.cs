using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Gives JavaScript something to iterate as .NET enumerates a source, and fills new collections.</summary>
internal static class Enumerations
{
    private static readonly HashSet<string> MayBeLists =
    [
        "List",
        "IList",
        "ICollection",
        "IEnumerable",
        "IReadOnlyCollection",
        "IReadOnlyList",
        "ReadOnlyCollection",
    ];

    /// <summary>For a loop, whose body may change the source.</summary>
    public static Js Of(Body body, IOperation source) =>
        source.Type is ITypeParameterSymbol || MayBeLists.Any(source.Type.IsLibraryType)
            ? body.Helper("unchanged", body.Emit(source))
            : Whole(body, source);

    /// <summary>For a spread or a conversion, which reads the source in one go.</summary>
    public static Js Whole(Body body, IOperation source) =>
        source.Type switch
        {
            { SpecialType: SpecialType.System_String } => body.Helper("chars", body.Emit(source)),
            INamedTypeSymbol { Name: "IEnumerable", TypeArguments: [{ SpecialType: SpecialType.System_Char }] } =>
                body.Helper("unchanged", body.Emit(source)),
            _ => body.Emit(source),
        };

    /// <summary>
    /// The T of the IEnumerable&lt;T&gt; that a type is. A GroupCollection is taken for one of groups.
    /// </summary>
    public static ITypeSymbol? ElementOf(ITypeSymbol source) =>
        source
            .AllInterfaces.Prepend(source)
            .OfType<INamedTypeSymbol>()
            .Where(contract => contract is { Name: "IEnumerable", Arity: 1 })
            .Select(contract => contract.TypeArguments[0])
            .FirstOrDefault(element => source.Name != "GroupCollection" || element.Name == "Group");

    /// <summary>The collection that a collection expression makes of its items.</summary>
    public static Js Collect(Body body, ITypeSymbol type, Js items, IOperation at)
    {
        Js Table(string helper) =>
            Shapes.Identity(body, ((INamedTypeSymbol)type).TypeArguments[0], at) is { } identify
                ? body.Helper(helper, identify)
                : body.Helper(helper);

        return type.Name switch
        {
            "HashSet" => items.Code == "[]" ? Table("set") : body.Helper("addAll", Table("set"), items),
            "Dictionary" => Table("dictionary"),
            "Queue" => body.Helper("queue", items),
            "Stack" => body.Helper("stack", items),
            _ => items.Code == "[]" ? EmptyArrays.Shared(body, type, items) : items,
        };
    }
}
