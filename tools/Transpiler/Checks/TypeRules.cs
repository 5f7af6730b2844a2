using Transpiler.Library;
using Transpiler.Rules;

namespace Transpiler.Checks;

/// <summary>Which types have a faithful JavaScript form.</summary>
internal static class TypeRules
{
    public static void Check(ITypeSymbol? type, Location where)
    {
        if (type is IArrayTypeSymbol { Rank: 1 } array)
        {
            Check(array.ElementType, where);
        }
        else if (type is INamedTypeSymbol named && (named.IsFromSource() || LibraryTypes.Has(named)))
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

    private static void CheckArguments(INamedTypeSymbol type, Location where)
    {
        var awaitsItsResult =
            !type.IsFromSource() && type.Name is "Task" or "ValueTask" or "IAsyncEnumerable" or "TaskCompletionSource";
        if (awaitsItsResult && type.TypeArguments is [var result] && result.IsTask())
            throw new RefusalException(where, "A task of a task", LanguageAdvice.AwaitFirst);
        if (type.IsTupleType && type.TupleElements.Length > 7)
            throw new RefusalException(where, "A tuple of more than seven elements", LanguageAdvice.DeclareRecord);
    }

    private static Advice Alternative(ITypeSymbol type) =>
        type.Name switch
        {
            "Decimal" or "Single" => LanguageAdvice.UseDouble,
            "Byte" or "SByte" or "Int16" or "UInt16" or "UInt32" or "UInt64" or "Index" => LanguageAdvice.UseInt,
            "DateTime" or "DateTimeOffset" or "DateOnly" or "TimeSpan" => LanguageAdvice.WrapANumber,
            "YieldAwaitable" or "ConfiguredTaskAwaitable" => LibraryAdvice.AwaitAtOnce,
            "Type" => LanguageAdvice.UseNameof,
            _ => LanguageAdvice.UseKnownType,
        };
}
