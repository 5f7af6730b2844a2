using Transpiler.Library.Tables;
using Transpiler.Rules;

namespace Transpiler.Library;

/// <summary>The library types that values may have.</summary>
internal static class LibraryTypes
{
    private static readonly HashSet<string> Names =
    [
        .. "Object Void Boolean Char Int32 Double String StringBuilder Nullable ValueTuple".Split(' '),
        .. "Action Func Predicate Comparison Converter Lazy Task TaskCompletionSource".Split(' '),
        .. "List ReadOnlyCollection Queue Stack HashSet".Split(' '),
        .. "Dictionary KeyCollection ValueCollection KeyValuePair".Split(' '),
        .. "IEnumerable IOrderedEnumerable IGrouping ILookup ICollection IList ISet IDictionary".Split(' '),
        .. "IReadOnlyCollection IReadOnlyList IReadOnlySet IReadOnlyDictionary".Split(' '),
        .. "Int64 Lock ValueTask IDisposable IAsyncDisposable IAsyncEnumerable IEnumerator".Split(' '),
        .. "Enumerator EventArgs EventHandler".Split(' '),
        .. "Regex Match MatchCollection Group GroupCollection MatchEvaluator".Split(' '),
        .. "MidpointRounding NumberStyles RegexOptions StringComparison StringSplitOptions".Split(' '),
        .. ExceptionMembers.Types.Select(type => type.Name),
    ];

    private static readonly HashSet<string> Growable = ["List", "HashSet", "IList", "ISet", "ICollection"];

    // System.Collections has untyped namesakes of the generic collections.
    public static bool Has(INamedTypeSymbol type) =>
        Names.Contains(type.Name) && type.ContainingNamespace.ToDisplayString() != "System.Collections";

    /// <summary>Refuses to give an interface with Add to a collection that would throw when it is called.</summary>
    public static void CheckConversion(IOperation at, ITypeSymbol source, ITypeSymbol target)
    {
        var offersAdd = target.IsLibraryType("IList") || target.IsLibraryType("ICollection");
        if (offersAdd && !Growable.Any(source.IsLibraryType))
        {
            var what = $"Using a '{source.ToDisplayString()}' as an {target.Name}";
            throw new RefusalException(at, what, LibraryAdvice.ReadOnlyInterface);
        }
    }
}
