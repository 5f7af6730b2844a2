using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Turns values into text as the invariant culture does.</summary>
internal static class Strings
{
    public static Js Interpolate(Body body, IInterpolatedStringOperation text) =>
        new($"`{string.Concat(text.Parts.Select(part => Part(body, part)))}`");

    /// <summary>The operation as an operand of + beside a string, where an int may stay a number.</summary>
    public static Js AsText(Body body, IOperation operation)
    {
        var source = operation.WithoutImplicitConversion();
        return source switch
        {
            IInterpolatedStringHandlerCreationOperation handler => AsText(body, handler.Content),
            IInterpolatedStringAdditionOperation sum => Js.Binary(
                AsText(body, sum.Left),
                "+",
                AsText(body, sum.Right),
                Precedence.Additive
            ),
            IInterpolatedStringOperation { ConstantValue.HasValue: false } text => Interpolated(body, text),
            { ConstantValue: { HasValue: true, Value: null or char } constant } => Js.Literal($"{constant.Value}"),
            { ConstantValue.Value: string }
            or IBinaryOperation { Type.SpecialType: SpecialType.System_String, OperatorMethod: null }
            or { Type.SpecialType: SpecialType.System_Int32 } => body.Emit(source),
            _ when JoinsAsItIs(source.Type!) => body.Emit(source).OrElse(Js.Literal("")),
            _ => Text(body, body.Emit(source), source.Type!, operation.Parent ?? source),
        };
    }

    /// <summary>The parts of an interpolated string that a StringBuilder takes, which it appends one by one.</summary>
    public static IEnumerable<Js> Pieces(Body body, IOperation text) =>
        text.WithoutImplicitConversion() switch
        {
            IInterpolatedStringHandlerCreationOperation handler => Pieces(body, handler.Content),
            IInterpolatedStringAdditionOperation sum => Pieces(body, sum.Left).Concat(Pieces(body, sum.Right)),
            IInterpolatedStringOperation whole => whole.Parts.Select(part => new Js($"`{Part(body, part)}`")),
            var other => [body.Emit(other)],
        };

    /// <summary>The value, evaluated once, as a string. Null becomes the empty one.</summary>
    public static Js Text(Body body, Js value, ITypeSymbol type, IOperation at) =>
        new ValueText(body, at).Of(value, type);

    public static Js Function(Body body, ITypeSymbol type, IOperation at) =>
        body.Lambda(1, value => Text(body, value[0], type, at));

    /// <summary>Whether JavaScript's own joining writes such values as .NET does.</summary>
    public static bool JoinsAsItIs(ITypeSymbol type) =>
        type.Primitive() is SpecialType.System_String or SpecialType.System_Int32;

    private static Js Interpolated(Body body, IInterpolatedStringOperation text)
    {
        body.Record(text.Kind);
        return Interpolate(body, text);
    }

    private static string Part(Body body, IInterpolatedStringContentOperation part)
    {
        if (part is IInterpolatedStringTextOperation literal)
            return Literal(literal.Text);
        if (part is IInterpolationOperation hole)
            return Hole(body, hole.Expression, hole.Alignment, hole.FormatString);

        // A handler, such as StringBuilder's, gets each part as a call.
        var arguments = ((IInvocationOperation)((IInterpolatedStringAppendOperation)part).AppendCall).Arguments;
        IOperation? Written(string name) =>
            arguments
                .FirstOrDefault(argument =>
                    argument.Parameter!.Name == name && argument.ArgumentKind != ArgumentKind.DefaultValue
                )
                ?.Value;
        return part.Kind == OperationKind.InterpolatedStringAppendLiteral
            ? Literal(arguments[0].Value)
            : Hole(body, arguments[0].Value, Written("alignment"), Written("format"));
    }

    private static string Literal(IOperation text) => Js.Escape((string)text.ConstantValue.Value!, '`');

    private static string Hole(Body body, IOperation expression, IOperation? alignment, IOperation? format)
    {
        var source = expression.WithoutImplicitConversion();
        var text =
            format is null || source.Type is null
                ? AsText(body, source)
                : Formats.Apply(body, body.Emit(source), source.Type, format);
        return $"${{{(alignment is null ? text : body.Helper("align", text, body.Emit(alignment)))}}}";
    }
}
