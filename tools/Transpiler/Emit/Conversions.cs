using Microsoft.CodeAnalysis.CSharp;
using Transpiler.Library;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

internal static class Conversions
{
    /// <summary>Stands for any value, to find out whether a conversion changes it.</summary>
    private static readonly Js Probe = new("$0");

    public static Js Emit(Body body, IConversionOperation operation)
    {
        var conversion = operation.GetConversion();
        var (source, target) = (operation.Operand.Type, operation.Type!);
        if (conversion.IsDefaultLiteral)
            return Witnesses.Default(body, target, operation);
        if (source.Primitive() == SpecialType.System_String && target.IsLibraryType("IEnumerable"))
            return Enumerations.Whole(body, operation.Operand);

        var value = body.Emit(operation.Operand);
        if (operation.OperatorMethod is { } method)
            return ByOperator(body, value, source, target, method, operation);
        if (source is null || conversion.IsIdentity || conversion.IsTupleLiteralConversion || conversion.IsThrow)
            return value;
        return operation.IsTryCast && !conversion.IsImplicit
            ? TypeTests.TryCast(body, value, source, target, operation)
            : Apply(body, value, source, target, operation);
    }

    /// <summary>Converts a value as a cast from one type to the other does.</summary>
    public static Js Apply(Body body, Js value, ITypeSymbol source, ITypeSymbol target, IOperation at)
    {
        var conversion = Classify(at, source, target);
        if (conversion.IsIdentity)
            return value;
        if (conversion.MethodSymbol is { } method)
            return ByOperator(body, value, source, target, method, at);
        if (conversion.IsNullable)
        {
            return Lifted(body, value, source, target, inner =>
                Apply(body, inner, source.Unwrapped(), target.Unwrapped(), at)
            );
        }
        if (conversion.IsTupleConversion)
            return Elementwise(body, value, (INamedTypeSymbol)source, (INamedTypeSymbol)target, at);
        if (conversion.IsNumeric || conversion.IsEnumeration)
        {
            return Numeric(
                body,
                value,
                source.SpecialType,
                target.SpecialType,
                at is IConversionOperation { IsChecked: true }
            );
        }
        if (!conversion.IsImplicit)
            return TypeTests.Cast(body, value, source, target, at);
        if (source.SpecialType == SpecialType.System_String && target.IsLibraryType("IEnumerable"))
            return body.Helper("chars", value);

        if (
            conversion.IsBoxing
            && !source.IsReferenceType
            && !IsPassedToJavaScript(at)
            && target.SpecialType == SpecialType.System_Object
        )
        {
            return Boxes.Box(body, value, source, at);
        }
        if (source is ITypeParameterSymbol && target.TypeKind == TypeKind.Interface)
            return Boxes.AsInterface(body, value, source, at);

        CheckUnchanged(at, source, target);
        return value;
    }

    public static bool Changes(Body body, ITypeSymbol source, ITypeSymbol target, IOperation at) =>
        Apply(body, Probe, source, target, at) != Probe;

    /// <summary>Refuses a conversion that keeps the value, if JavaScript then cannot treat it as .NET does.</summary>
    public static void CheckUnchanged(IOperation at, ITypeSymbol? source, ITypeSymbol target)
    {
        if (source is null || source.Is(target) || IsPassedToJavaScript(at))
            return;
        LibraryTypes.CheckConversion(at, source, target);
        if (source.IsLibraryType("Task") && !target.IsLibraryType("Task"))
            throw new RefusalException(at, $"Using a task as '{target}'", LanguageAdvice.AwaitFirst);
        if (
            source is IArrayTypeSymbol
            && target is IArrayTypeSymbol
            && !Classify(at, source, target).IsIdentity
            && !IsPassedToLibrary(at)
        )
        {
            throw new RefusalException(at, $"Using a '{source}' as '{target}'", LanguageAdvice.UseReadOnlyList);
        }
        if (
            source is INamedTypeSymbol from
            && target is INamedTypeSymbol to
            && from.OriginalDefinition.Is(to.OriginalDefinition)
        )
        {
            foreach (
                var (inner, outer) in from
                    .TypeArguments.Zip(to.TypeArguments)
                    .Where(pair => pair.First.IsLibraryType("Task"))
            )
            {
                CheckUnchanged(at, inner, outer);
            }
        }

        var isAmbiguous =
            Classify(at, source.Unwrapped(), target).IsBoxing
            && !source.IsReferenceType
            && !source.IsLibraryType("Enumerator")
            && source.Primitive() is not (SpecialType.System_Double or SpecialType.System_Boolean);
        var losesMethods = source.IsObjectLiteral() && target.TypeKind == TypeKind.Interface && !target.IsFromSource();
        if (isAmbiguous || losesMethods)
            throw new RefusalException(at, $"Using a '{source}' as '{target}'", LanguageAdvice.KeepTheType);
    }

    public static bool IsPassedToJavaScript(IOperation value) =>
        ParameterOf(value)?.ContainingType.IsExternal() == true;

    private static bool IsPassedToLibrary(IOperation value) =>
        ParameterOf(value)?.ContainingType.IsFromSource() == false;

    private static IParameterSymbol? ParameterOf(IOperation value) =>
        value.Parent switch
        {
            IArgumentOperation argument => argument.Parameter,
            IArrayInitializerOperation or IArrayCreationOperation => ParameterOf(value.Parent),
            _ => null,
        };

    private static Conversion Classify(IOperation at, ITypeSymbol source, ITypeSymbol target) =>
        ((CSharpCompilation)at.SemanticModel!.Compilation).ClassifyConversion(source, target);

    private static Js ByOperator(
        Body body,
        Js value,
        ITypeSymbol? source,
        ITypeSymbol target,
        IMethodSymbol method,
        IOperation at
    )
    {
        var takes = method.Parameters[0].Type;
        Js Call(Js operand, ITypeSymbol? from, ITypeSymbol to)
        {
            var argument = from is null ? operand : Apply(body, operand, from, takes, at);
            return Apply(body, Calls.Member(body, method, null, [argument], at), method.ReturnType, to, at);
        }

        return source.IsNullableValue() && takes.IsValueType && !takes.IsNullableValue()
            ? Lifted(body, value, source!, target, inner => Call(inner, source!.Unwrapped(), target))
            : Call(value, source, target);
    }

    private static Js Lifted(Body body, Js value, ITypeSymbol source, ITypeSymbol target, Func<Js, Js> convert)
    {
        if (!source.IsNullableValue())
            return convert(value);
        if (target.IsValueType && !target.IsNullableValue())
            return convert(body.Helper("valueOf", value));
        return convert(Probe) == Probe
            ? value
            : Operators.Lifted(body, [(value, true)], Js.Null, held => convert(held[0]));
    }

    private static Js Elementwise(Body body, Js value, INamedTypeSymbol source, INamedTypeSymbol target, IOperation at)
    {
        var pairs = source.TypeArguments.Zip(target.TypeArguments).ToList();
        return pairs.Exists(pair => Changes(body, pair.First, pair.Second, at))
            ? body.Holding([value], held =>
                Js.Array(pairs.Select((pair, index) => Apply(body, held[0].At(index), pair.First, pair.Second, at)))
            )
            : value;
    }

    /// <summary>An enum has no special type, and converts as an int does.</summary>
    private static Js Numeric(Body body, Js value, SpecialType source, SpecialType target, bool isChecked) =>
        (source, target) switch
        {
            (SpecialType.System_Int64, SpecialType.System_Double) => new Js("Number").Call(value),
            (_, SpecialType.System_Double) => value,
            (SpecialType.System_Double, SpecialType.System_Int64) => body.Helper(
                isChecked ? "checkedToLong" : "toLong",
                value
            ),
            (_, SpecialType.System_Int64) => new Js("BigInt").Call(value),
            (SpecialType.System_Int64, _) when isChecked => Arithmetic.Fitted(
                body,
                new Js("Number").Call(value),
                target,
                isChecked
            ),
            (SpecialType.System_Int64, _) => Numeric(
                body,
                body.Helper("longToInt", value),
                SpecialType.System_Int32,
                target,
                isChecked
            ),
            (SpecialType.System_Double, _) when isChecked => Arithmetic.Fitted(body, value, target, isChecked),
            (SpecialType.System_Double, _) => Numeric(
                body,
                body.Helper("toInt", value),
                SpecialType.System_Int32,
                target,
                isChecked
            ),
            (_, SpecialType.System_Char) => Arithmetic.Fitted(body, value, target, isChecked),
            _ => value,
        };
}
