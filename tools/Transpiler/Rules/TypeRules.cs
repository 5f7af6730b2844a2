namespace Transpiler.Rules;

/// <summary>Which types have a faithful JavaScript form.</summary>
internal static class TypeRules
{
    public static readonly IReadOnlySet<string> Exceptions = new HashSet<string>
    {
        "Exception", "ArgumentException", "ArgumentOutOfRangeException", "DivideByZeroException",
        "IndexOutOfRangeException", "InvalidCastException", "InvalidOperationException", "KeyNotFoundException", "OverflowException",
    };

    private static readonly HashSet<string> LibraryTypes =
    [
        "Object", "Void", "Boolean", "Char", "Int32", "Double", "String", "Nullable", "ValueTuple", "Action", "Func",
        "List", "Dictionary", "KeyCollection", "ValueCollection", "KeyValuePair", "HashSet", "IEnumerable", "IOrderedEnumerable",
        "IReadOnlyList", "IGrouping", "Task", "Regex", "Match", "Group", "GroupCollection", "MatchEvaluator",
    ];

    public static void Check(ITypeSymbol? type, Location where)
    {
        if (type is IArrayTypeSymbol { Rank: 1 } array)
        {
            Check(array.ElementType, where);
        }
        else if (type is INamedTypeSymbol { IsAnonymousType: false } named && (named.IsFromSource() || LibraryTypes.Contains(named.Name) || Exceptions.Contains(named.Name)))
        {
            foreach (var argument in named.TypeArguments)
                Check(argument, where);
            CheckArguments(named, where);
        }
        else if (type is not (null or ITypeParameterSymbol))
        {
            throw new RefusalException(where, $"The type '{type.ToDisplayString()}'", Alternative(type));
        }
    }

    /// <summary>Refuses keys that .NET compares by value but JavaScript would compare by reference.</summary>
    public static void CheckKey(ITypeSymbol key, Location where)
    {
        if (!HasNativeEquality(key))
            throw new RefusalException(where, $"Matching values of type '{key.ToDisplayString()}'", "Match on a string, a number or an enum.");
    }

    public static bool HasNativeEquality(ITypeSymbol type) => type.Unwrapped() switch
    {
        { SpecialType: SpecialType.System_Object } => false,
        { SpecialType: SpecialType.System_String or SpecialType.System_Int32 or SpecialType.System_Double or SpecialType.System_Char or SpecialType.System_Boolean } => true,
        { TypeKind: TypeKind.Enum or TypeKind.Array } or { TypeKind: TypeKind.Class, IsRecord: false } => true,
        var other => other.IsExternal() || other.IsLibraryType("IReadOnlyList"),
    };

    public static string DefaultValue(ITypeSymbol type, Location where) => type switch
    {
        _ when type.IsReferenceType || type.IsNullableValue() => "null",
        { SpecialType: SpecialType.System_Boolean } => "false",
        { SpecialType: SpecialType.System_Int32 or SpecialType.System_Double or SpecialType.System_Char } or { TypeKind: TypeKind.Enum } => "0",
        INamedTypeSymbol { IsTupleType: true } tuple => $"[{string.Join(", ", tuple.TupleElements.Select(element => DefaultValue(element.Type, where)))}]",
        _ => throw new RefusalException(where, $"The default value of '{type.ToDisplayString()}'", "Generics are erased: pass the value in, or constrain the type to 'class'."),
    };

    private static void CheckArguments(INamedTypeSymbol type, Location where)
    {
        if (type.IsLibraryType("Dictionary") || type.IsLibraryType("HashSet") || type.IsLibraryType("IGrouping"))
            CheckKey(type.TypeArguments[0], where);
        if (type.IsLibraryType("Task") && type.TypeArguments is [var result] && result.IsLibraryType("Task"))
            throw new RefusalException(where, "A task of a task", "Promises flatten, so await the inner task.");
        if (type.IsTupleType && type.TupleElements.Length > 7)
            throw new RefusalException(where, "A tuple of more than seven elements", "Declare a record.");
    }

    private static string Alternative(ITypeSymbol type) => type.Name switch
    {
        "Int64" or "UInt64" or "UInt32" or "Decimal" or "Single" => "Use double, which is exact up to 2^53, or a string for an id.",
        "Byte" or "SByte" or "Int16" or "UInt16" => "Use int.",
        "DateTime" or "DateTimeOffset" or "DateOnly" or "TimeSpan" => "Use Unix milliseconds in a double.",
        "StringBuilder" => "Collect the parts in a List<string> and call string.Concat.",
        _ when type.IsAnonymousType => "Declare a record.",
        _ => "Use a type of your own, an array, List, Dictionary or HashSet.",
    };
}
