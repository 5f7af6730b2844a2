using Microsoft.CodeAnalysis.CSharp;
using Transpiler.Interop;
using Transpiler.Library;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

internal static class Conversions
{
    public static Js Emit(Body body, IConversionOperation operation)
    {
        var conversion = operation.GetConversion();
        var (source, target) = (operation.Operand.Type, operation.Type!);
        if (conversion.IsDefaultLiteral)
            return new(TypeRules.DefaultValue(target, operation.Syntax.GetLocation()));
        if (source.Primitive() == SpecialType.System_String && target.IsLibraryType("IEnumerable"))
            return Loops.Iterable(body, operation.Operand);

        var value = body.Emit(operation.Operand);
        if (operation.OperatorMethod is { } method)
            return method.Has<TemplateAttribute>() ? Templates.Use(body, method, null, [value], operation) : throw new RefusalException(operation, "A user-defined conversion", "Call a method.");
        if (source is null || conversion.IsIdentity || conversion.IsTupleLiteralConversion || conversion.IsThrow)
            return value;
        if (conversion.IsImplicit)
        {
            CheckUnchanged(operation, source, target);
            return value;
        }

        if (conversion.IsReference || conversion.IsUnboxing)
            return Downcast(body, operation, value);
        if (operation.IsChecked || conversion.IsTupleConversion || source.Primitive() != target.Primitive() && target.IsNullableValue())
            throw new RefusalException(operation, "This cast", "Cast a plain value, outside 'checked'.");
        return Numeric(body, source.IsNullableValue() ? body.Helper("valueOf", value) : value, source.Primitive(), target.Primitive());
    }

    /// <summary>Refuses an implicit conversion that leaves JavaScript unable to tell what the value was.</summary>
    public static void CheckUnchanged(IOperation at, ITypeSymbol? source, ITypeSymbol target)
    {
        if (source is null)
            return;
        var conversion = ((CSharpCompilation)at.SemanticModel!.Compilation).ClassifyConversion(source.Unwrapped(), target.Unwrapped());
        if (conversion.IsUserDefined || source.Primitive() == SpecialType.System_String && target.IsLibraryType("IEnumerable"))
            throw new RefusalException(at, "This implicit conversion", "Cast the value first.");
        if (conversion.IsTupleConversion)
        {
            foreach (var (from, to) in ((INamedTypeSymbol)source.Unwrapped()).TypeArguments.Zip(((INamedTypeSymbol)target.Unwrapped()).TypeArguments))
                CheckUnchanged(at, from, to);
        }

        var isAmbiguous = conversion.IsBoxing && !source.IsReferenceType && source.Primitive() is not (SpecialType.System_Double or SpecialType.System_Boolean);
        if (isAmbiguous && !IsPassedToJavaScript(at))
            throw new RefusalException(at, $"Boxing a '{source.ToDisplayString()}'", "JavaScript has one kind of number: convert it to double or string first.");
    }

    private static bool IsPassedToJavaScript(IOperation value) => value.Parent switch
    {
        IArgumentOperation argument => argument.Parameter!.ContainingType.IsExternal(),
        IArrayInitializerOperation or IArrayCreationOperation => IsPassedToJavaScript(value.Parent),
        _ => false,
    };

    private static Js Numeric(Body body, Js value, SpecialType source, SpecialType target) => (source, target) switch
    {
        (SpecialType.System_Double, SpecialType.System_Double) => value,
        (SpecialType.System_Double, SpecialType.System_Char) => Numeric(body, body.Helper("toInt", value), SpecialType.System_Int32, target),
        (SpecialType.System_Double, _) => body.Helper("toInt", value),
        (_, SpecialType.System_Char) => Js.Binary(value, "&", Js.Literal(0xFFFF), Precedence.BitAnd),
        _ => value,
    };

    private static Js Downcast(Body body, IConversionOperation operation, Js value)
    {
        var target = operation.Type!;
        if (target.IsExternal() && !operation.IsTryCast)
            return value;

        var steps = new List<Js>();
        var held = body.Hold(value, steps);
        var fits = Patterns.HasType(body, held, operation.Operand.Type, target.Unwrapped(), operation);
        var allowsNull = target.IsReferenceType || target.IsNullableValue();
        return Js.Sequence([.. steps, operation.IsTryCast
            ? Js.Conditional(fits, held, Js.Null)
            : Js.Conditional(allowsNull ? held.IsNull().Or(fits) : fits, held, body.Helper("invalidCast"))]);
    }
}
