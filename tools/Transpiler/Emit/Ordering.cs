using Transpiler.Library;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Emits the functions that order values, as Comparer&lt;T&gt;.Default and comparers do.</summary>
internal static class Ordering
{
    public static Js Default(Body body, ITypeSymbol declared, IOperation at)
    {
        var type = declared.Unwrapped();
        return type switch
        {
            { SpecialType: SpecialType.System_String } => body.Module.Helper("compareOrdinal"),
            { TypeKind: TypeKind.Enum }
            or {
                SpecialType: SpecialType.System_Int32
                    or SpecialType.System_Int64
                    or SpecialType.System_Double
                    or SpecialType.System_Boolean
                    or SpecialType.System_Char
            } => body.Module.Helper("compareNumbers"),
            INamedTypeSymbol { IsTupleType: true } tuple => body.Helper(
                "compareTuples",
                Js.Array(tuple.TypeArguments.Select(element => Default(body, element, at)))
            ),
            ITypeParameterSymbol parameter => Witnesses.Ask(body, parameter, "order", at, Default),
            _ when StructFacts.OrdersAsItsValue(type) => Default(body, type.Represented(), at),
            _ when StructFacts.CompareTo(type) is { } compare => body.Helper(
                "nullsFirst",
                body.Lambda(2, values => Calls.Own(body, compare, values[0], [values[1]], at))
            ),
            _ => throw new RefusalException(at, $"Ordering by '{type}'", LibraryAdvice.OrderByKey),
        };
    }

    public static bool IsOwnComparer(IArgumentOperation comparer) =>
        comparer.Value.WithoutImplicitConversion().Type?.IsFromSource() == true;

    public static Js Through(Body body, Js comparer, IArgumentOperation at) =>
        IsOwnComparer(at) ? body.Helper("through", comparer) : comparer;
}
