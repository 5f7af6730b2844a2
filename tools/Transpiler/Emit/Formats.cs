using System.Globalization;
using System.Text.RegularExpressions;
using Transpiler.Library;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>ToString, string.Format and format specifiers. Formats are read at build time.</summary>
internal static partial class Formats
{
    public static Js? ToText(Body body, IInvocationOperation call)
    {
        var operands = WithoutCulture(call);
        if (operands is not ([] or [{ Parameter.Name: "format" }]))
            return null;
        var source = call.Instance!.WithoutImplicitConversion();
        var (value, type) = (body.Emit(source), source.Type!);
        if (Members.IsBase(source))
        {
            return new ValueText(body, call).OfBase(
                (INamedTypeSymbol)type,
                call.SemanticModel!.GetEnclosingSymbol(call.Syntax.SpanStart)!.ContainingType
            );
        }

        // Null becomes no text elsewhere, but has no ToString to call.
        if (type.IsReferenceType)
            value = value.Member("valueOf").Call();
        return operands is [var format]
            ? Apply(body, value, type, format.Value)
            : Strings.Text(body, value, type, call);
    }

    /// <summary>Emits <c>string.Create(culture, $"…")</c> and <c>FormattableString.Invariant($"…")</c>.</summary>
    public static Js? Invariant(Body body, IInvocationOperation call) =>
        WithoutCulture(call) is [var text] ? Strings.AsText(body, text.Value) : null;

    /// <summary>Emits <c>builder.Append($"…")</c>, or returns null for any other overload.</summary>
    public static Js? Appended(Body body, IInvocationOperation call)
    {
        if (WithoutCulture(call) is not [{ Parameter.Name: "handler" } text])
            return null;
        var builder = Strings
            .Pieces(body, text.Value)
            .Aggregate(body.Emit(call.Instance!), (before, piece) => body.Helper("appendText", before, piece));
        return call.TargetMethod.Name == "AppendLine" ? body.Helper("appendLine", builder) : builder;
    }

    public static Js Composite(Body body, IInvocationOperation call)
    {
        var operands = WithoutCulture(call).OrderBy(argument => argument.Parameter!.Ordinal).ToList();
        if (operands[0].Value.ConstantValue.Value is not string format)
            throw new RefusalException(operands[0], "A format that is not a constant", LibraryAdvice.ConstantFormat);
        var sources = operands.Skip(1).SelectMany(Items).Select(item => item.WithoutImplicitConversion()).ToList();

        var steps = new List<Js>();
        Js? builder = call.Instance is null ? null : body.Hold(body.Emit(call.Instance), steps);
        var values = sources.Select(source => body.Hold(body.Emit(source), steps)).ToList();
        string Fill(Match part)
        {
            if (part.Groups["text"].Success)
                return Js.Escape(part.Value is "{{" or "}}" ? part.Value[..1] : part.Value, '`');
            if (!int.TryParse(part.Groups["index"].Value, out var index) || index >= values.Count)
                throw new RefusalException(operands[0], $"'{part.Value}' in the format", LibraryAdvice.MatchingFormat);
            var text = sources[index].Type is { } type
                ? Apply(body, values[index], type, part.Groups["format"].Value, operands[0])
                : Js.Literal("");
            return part.Groups["width"].Value is { Length: > 0 } width
                ? $"${{{body.Helper("align", text, Js.Literal(int.Parse(width, CultureInfo.InvariantCulture)))}}}"
                : $"${{{text}}}";
        }

        var filled = new Js($"`{CompositePart().Replace(format, Fill)}`");
        return Js.Sequence([.. steps, builder is null ? filled : body.Helper("appendText", builder.Value, filled)]);
    }

    /// <summary>
    /// A format may be a constant, or a standard letter followed by an int, as in <c>$"F{places}"</c>.
    /// </summary>
    public static Js Apply(Body body, Js value, ITypeSymbol type, IOperation format)
    {
        if (format.WithoutImplicitConversion().ConstantValue is { HasValue: true } constant)
            return Apply(body, value, type, constant.Value as string ?? "", format);
        var (letter, count) = format switch
        {
            IInterpolatedStringOperation
            {
                Parts: [
                    IInterpolatedStringTextOperation first,
                    IInterpolationOperation { FormatString: null, Alignment: null } hole,
                ]
            } => (first.Text, hole.Expression),
            IBinaryOperation sum => (sum.LeftOperand, sum.RightOperand),
            _ => (format, format),
        };
        var isStandard =
            letter.ConstantValue.Value is string and [>= 'A' and <= 'Z' or >= 'a' and <= 'z']
            && count.WithoutImplicitConversion().Type?.SpecialType == SpecialType.System_Int32;
        return isStandard && IsNumber(type)
            ? body.Helper("format", value, body.Emit(format), IsInteger(type))
            : throw new RefusalException(format, "A format that is not a constant", LibraryAdvice.ConstantFormat);
    }

    private static Js Apply(Body body, Js value, ITypeSymbol type, string format, IOperation at)
    {
        var isEnum = type.Unwrapped().TypeKind == TypeKind.Enum;
        var ignoresFormats =
            type.IsReferenceType && type.SpecialType != SpecialType.System_Object
            || type.Primitive() is SpecialType.System_Char or SpecialType.System_Boolean;
        if (format is "" || ignoresFormats || (isEnum && format is "G" or "g") || (IsNumber(type) && format is "R"))
            return Strings.Text(body, value, type, at);
        if (isEnum && format is "D" or "d")
            return body.Helper("doubleText", value);
        if (IsNumber(type) && StandardFormat().IsMatch(format))
            return body.Helper("format", value, Js.Literal(format), IsInteger(type));
        if (IsNumber(type) && CustomFormats.Read(format) is { } sections)
            return body.Helper("formatCustom", value, sections, IsInteger(type));
        throw new RefusalException(at, $"The format '{format}' for a '{type}'", LibraryAdvice.SimpleFormat);
    }

    private static bool IsNumber(ITypeSymbol type) =>
        type.Primitive() is SpecialType.System_Int32 or SpecialType.System_Int64 or SpecialType.System_Double;

    private static Js IsInteger(ITypeSymbol type) => Js.Literal(type.Primitive() != SpecialType.System_Double);

    private static List<IArgumentOperation> WithoutCulture(IInvocationOperation call)
    {
        foreach (var culture in call.Arguments.Where(argument => Options.IsOption(argument.Parameter!)))
            Options.CheckCulture(culture);
        return [.. call.Arguments.Where(argument => !Options.IsOption(argument.Parameter!))];
    }

    private static IEnumerable<IOperation> Items(IArgumentOperation argument) =>
        !argument.Parameter!.IsParams
            ? [argument.Value]
            : LibraryArguments.ItemsOf(argument.Value)
                ?? throw new RefusalException(argument, "An array of arguments", LibraryAdvice.MatchingFormat);

    [GeneratedRegex(
        @"(?<text>\{\{|\}\}|[^{}]+)|\{(?<index>[0-9]+) *(?:, *(?<width>-?[0-9]+) *)?(?::(?<format>[^{}]*))?\}|."
    )]
    private static partial Regex CompositePart();

    [GeneratedRegex(@"^[BCDEFGNPXbcdefgnpx][0-9]{0,3}\z")]
    private static partial Regex StandardFormat();
}
