using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Turns values into text as the invariant culture does.</summary>
internal static class Strings
{
    public static Js Interpolate(Body body, IInterpolatedStringOperation text) => new($"`{string.Concat(text.Parts.Select(part => part switch
    {
        IInterpolatedStringTextOperation literal => Js.Escape((string)literal.Text.ConstantValue.Value!, '`'),
        IInterpolationOperation { Alignment: null, FormatString: null } hole => $"${{{AsText(body, hole.Expression)}}}",
        _ => throw new RefusalException(part, "A format or an alignment", "Use PadLeft, or format the number with Intl."),
    }))}`");

    public static Js AsText(Body body, IOperation operation)
    {
        var source = operation.WithoutImplicitConversion();
        var value = body.Emit(source);
        return source.Type.Primitive() switch
        {
            SpecialType.System_String when source is { ConstantValue.Value: string } or IBinaryOperation or IInterpolatedStringOperation => value,
            SpecialType.System_Int32 when !source.Type.IsNullableValue() => value,
            SpecialType.System_String or SpecialType.System_Int32 => value.OrElse(Js.Literal("")),
            SpecialType.System_Double => body.Helper("doubleText", value),
            SpecialType.System_Char => body.Helper("charText", value),
            SpecialType.System_Boolean => body.Helper("boolText", value),
            _ => throw new RefusalException(source, $"Turning '{source.Type}' into text", "Pick the text with a switch expression, or use its properties."),
        };
    }
}
