using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>
/// On .NET, [], Array.Empty and ToArray give one shared empty array, so two records that hold it are equal.
/// It is shared here too, but only for the element types whose arrays the program compares.
/// </summary>
internal static class EmptyArrays
{
    public static void NoteCompared(Body body, ITypeSymbol type)
    {
        if (ElementOf(type) is { } element)
            body.Module.Program.Demands.CompareArraysOf(element);
    }

    /// <summary>A new array of this type, or the shared one if it is empty. List.ToArray has its own.</summary>
    public static Js Shared(Body body, ITypeSymbol type, Js array, bool isFromList = false) =>
        ElementOf(type) is { } element && body.Module.Program.Demands.ComparesArraysOf(element)
            ? body.Helper(isFromList ? "sharedByLists" : "sharedIfEmpty", array)
            : array;

    private static ITypeSymbol? ElementOf(ITypeSymbol type) =>
        type is INamedTypeSymbol { Name: "IEnumerable" or "IReadOnlyCollection" or "IReadOnlyList", Arity: 1 } view
        && !view.IsFromSource()
            ? view.TypeArguments[0]
            : (type as IArrayTypeSymbol)?.ElementType;
}
