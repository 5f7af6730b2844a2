using System.Text;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Library;

/// <summary>Accepts the part of .NET's regular expressions that means the same in JavaScript.</summary>
internal static class RegexPatterns
{
    public static string Translate(IOperation argument)
    {
        if (argument.ConstantValue.Value is not string pattern)
            throw new RefusalException(argument, "A pattern that is not a constant", "Write it as a literal, so that it can be checked.");

        var translated = new StringBuilder();
        var isInClass = false;
        for (var index = 0; index < pattern.Length; index++)
        {
            var rest = pattern[index..];
            var token = rest[0] == '\\' && rest.Length > 1 ? rest[..2] : rest[..1];
            if (Problem(token, rest, isInClass) is { } instead)
                throw new RefusalException(argument, $"'{token}' at position {index} of the pattern", instead);
            isInClass = token == "[" || (isInClass && token != "]");
            translated.Append(token switch { @"\z" => "$", "." when !isInClass => @"[^\n]", _ => token });
            index += token.Length - 1;
        }

        return Js.Literal(translated.ToString()).Code;
    }

    private static string? Problem(string token, string rest, bool isInClass) => token switch
    {
        ['\\', var letter] when char.IsLetterOrDigit(letter) && letter is not ('z' or 'n' or 'r' or 't' or 'u') => ".NET and JavaScript read it differently: list the characters, as in [0-9].",
        "$" when !isInClass => @"In .NET it also matches before a final line feed: use \z.",
        "[" when isInClass || rest is ['[', ']', ..] or ['[', '^', ']', ..] => "Escape brackets inside a character class.",
        "(" when !isInClass && rest is ['(', '?', not (':' or '=' or '!'), ..] => "Use numbered groups, (?:, (?= or (?!.",
        _ => null,
    };
}
