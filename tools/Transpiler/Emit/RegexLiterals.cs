using System.Text.RegularExpressions;
using Transpiler.Library;
using Transpiler.Library.Patterns;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Turns a constant .NET pattern into a JavaScript RegExp that matches the same.</summary>
internal static class RegexLiterals
{
    private const RegexOptions Unusual =
        RegexOptions.RightToLeft | RegexOptions.ECMAScript | RegexOptions.NonBacktracking;

    public static Js Emit(Body body, IOperation argument, RegexOptions options)
    {
        if (argument.ConstantValue.Value is not string pattern)
            throw new RefusalException(argument, "A pattern that is not a constant", LibraryAdvice.ConstantPattern);
        if ((options & Unusual) != 0)
            throw new RefusalException(argument, $"RegexOptions.{options & Unusual}", LibraryAdvice.OrdinaryOptions);
        options &= ~RegexOptions.Compiled;
        Validate(argument, pattern, options);

        var reader = new PatternReader(pattern, options, argument);
        var regex = Construct(body, reader.Translate());
        var order = reader.GroupOrder;
        return order.SequenceEqual(order.Order())
            ? regex
            : body.Helper("renumbered", regex, Js.Array(order.Select(number => Js.Literal(number))));
    }

    private static void Validate(IOperation argument, string pattern, RegexOptions options)
    {
        try
        {
            _ = new Regex(pattern, options);
        }
        catch (ArgumentException fault)
        {
            throw new RefusalException(argument, "An invalid pattern", LibraryAdvice.ValidPattern.With(fault.Message));
        }
    }

    private static Js Construct(Body body, string source)
    {
        if (!CharacterSets.Shared.Any(shared => source.Contains(shared.Mark)))
            return new($"/{(source.Length == 0 ? "(?:)" : source)}/g");
        string Write(char letter) =>
            CharacterSets.Shared.FirstOrDefault(shared => shared.Mark == letter) is { } set
                ? $"${{{body.Module.Helper(set.Helper)}}}"
                : Js.Escape($"{letter}", '`');
        var text = string.Concat(source.Select(Write));
        return new($"new RegExp(`{text}`, \"g\")");
    }
}
