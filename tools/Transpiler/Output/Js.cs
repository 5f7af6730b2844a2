using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Transpiler.Output;

internal enum Precedence
{
    Sequence,
    Assignment,
    Conditional,
    Coalesce,
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Equality,
    Relational,
    Shift,
    Additive,
    Multiplicative,
    Unary,
    Primary,
}

/// <summary>A JavaScript expression that knows when it needs parentheses.</summary>
internal readonly partial record struct Js(string Code, Precedence Precedence = Precedence.Primary)
{
    public static readonly Js Null = new("null");
    public static readonly Js True = new("true");

    public string AsOperand => AtLeast(Precedence.Primary);

    /// <summary>Whether the value cannot change between being computed and being used.</summary>
    public bool IsSettled => Settled().IsMatch(Code);

    public bool IsIdentifier => Identifier().IsMatch(Code);

    public string AtLeast(Precedence required) => Precedence < required ? $"({Code})" : Code;

    public override string ToString() => AtLeast(Precedence.Assignment);

    public Js Member(string name) =>
        new(Identifier().IsMatch(name) ? $"{AsOperand}.{name}" : $"{AsOperand}[{Quote(name)}]");

    public Js Call(params IEnumerable<Js> arguments) => new($"{AsOperand}({string.Join(", ", arguments)})");

    public Js Not() => new($"!{AtLeast(Precedence.Unary)}", Precedence.Unary);

    public Js IsNull() => Binary(this, "==", Null, Precedence.Equality);

    public Js IsNotNull() => Binary(this, "!=", Null, Precedence.Equality);

    public Js And(Js right) =>
        this == True ? right
        : right == True ? this
        : Binary(this, "&&", right, Precedence.And);

    public Js Or(Js right) => Binary(this, "||", right, Precedence.Or);

    // JavaScript forbids mixing ?? with || and && unless they are in parentheses.
    public Js OrElse(Js fallback) =>
        new($"{AtLeast(Precedence.BitOr)} ?? {fallback.AtLeast(Precedence.BitOr)}", Precedence.Coalesce);

    public Js Assign(Js value) => new($"{Code} = {value}", Precedence.Assignment);

    public static Js Binary(Js left, string symbol, Js right, Precedence level) =>
        new($"{left.AtLeast(level)} {symbol} {right.AtLeast(level + 1)}", level);

    public static Js Conditional(Js test, Js whenTrue, Js whenFalse) =>
        new($"{test.AtLeast(Precedence.Coalesce)} ? {whenTrue} : {whenFalse}", Precedence.Conditional);

    public static Js Sequence(params IReadOnlyList<Js> steps) =>
        steps.Count == 1 ? steps[0] : new(string.Join(", ", steps), Precedence.Sequence);

    public static Js Array(IEnumerable<Js> items) => new($"[{string.Join(", ", items)}]");

    public static Js Object(IEnumerable<(string Name, Js Value)> properties) =>
        new($"{{ {string.Join(", ", properties.Select(Property))} }}");

    /// <summary>A copy of this plain object, with some properties changed.</summary>
    public Js With(IEnumerable<(string Name, Js Value)> changes) =>
        new($"{{ {string.Join(", ", changes.Select(Property).Prepend($"...{this}"))} }}");

    public Js At(int index) => new($"{AsOperand}[{index}]");

    public static string Lines(IEnumerable<string> parts, string separator = "\n") =>
        string.Join(separator, parts.Where(part => part.Length > 0));

    public static Js Literal(object? value) =>
        value switch
        {
            null => Null,
            bool flag => new(flag ? "true" : "false"),
            string text => new(Quote(text)),
            char letter => Literal((int)letter),
            long whole => new(whole.ToString(CultureInfo.InvariantCulture) + "n", Precedence.Unary),
            _ => new(Convert.ToString(value, CultureInfo.InvariantCulture)!, Precedence.Unary),
        };

    public static string Block(string statements) =>
        statements.Length == 0 ? "{}" : $"{{\n  {statements.Replace("\n", "\n  ", StringComparison.Ordinal)}\n}}";

    public static string Escape(string text, char quote)
    {
        var escaped = new StringBuilder();
        foreach (var letter in text)
        {
            if (letter == '\\' || letter == quote || (letter == '$' && quote == '`'))
                escaped.Append('\\').Append(letter);
            else if (letter is < ' ' or > '~')
                escaped.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:x4}");
            else
                escaped.Append(letter);
        }

        return escaped.ToString();
    }

    private static string Property((string Name, Js Value) property) =>
        $"{(Identifier().IsMatch(property.Name) ? property.Name : Quote(property.Name))}: {property.Value}";

    private static string Quote(string text) => $"\"{Escape(text, '"')}\"";

    [GeneratedRegex(@"^[A-Za-z_$][\w$]*$")]
    private static partial Regex Identifier();

    [GeneratedRegex("""^(this|null|true|false|\$\d+|-?[\d.]+n?|"[^"]*")$""")]
    private static partial Regex Settled();
}
