using System.Text.RegularExpressions;
using Transpiler.Interop;
using Transpiler.Library;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Fills in the template of a library member or of a member marked [Template].</summary>
internal static partial class Templates
{
    public static Js Use(Body body, ISymbol member, Js? receiver, IReadOnlyList<Js> arguments, IOperation at)
    {
        var operands = member
            .Parameters()
            .Select(parameter => new Operand(parameter.Name, arguments[parameter.Ordinal]))
            .ToList();
        if (receiver is { } self)
            operands.Insert(0, new("this", self));

        if (member.IsFromSource())
        {
            var own = member.TextOf<TemplateAttribute>()
                ?? throw new RefusalException(at, "An indexer without a template", LanguageAdvice.AddTemplate);
            return Expand(body, own, operands);
        }

        var (signature, template) = LibraryMap.Find(member, at);
        body.Module.Program.Features.Add(signature);
        template = Helper().Replace(template, match => body.Module.Helper(match.Groups[1].Value).Code);
        var result = Expand(body, new Placeholders(body, member, operands, at).Resolve(template), operands);
        return member is IMethodSymbol { Name: "ToArray" or "Empty" } method
            ? EmptyArrays.Shared(body, method.ReturnType, result, method.ContainingType.Name == "List")
            : result;
    }

    /// <summary>
    /// Replaces each {name} with its operand, in one pass, since an operand may hold such braces itself.
    /// </summary>
    public static Js Expand(Body body, string template, IReadOnlyList<Operand> operands)
    {
        // C# evaluates each operand once, in order. Hold them in temporaries unless the template does the same.
        var steps = new List<Js>();
        var unsettled = operands.Where(operand => !operand.IsSettled).Select(operand => operand.Name).ToList();
        var used = Placeholder().Matches(template).Select(match => match.Groups[1].Value).Where(unsettled.Contains);
        var needsHolding =
            !used.SequenceEqual(unsettled) && !operands.All(operand => operand.Value.IsIdentifier || operand.IsSettled);
        var values = operands.ToDictionary(
            operand => operand.Name,
            operand => needsHolding && !operand.IsSettled ? body.Hold(operand.Value, steps) : operand.Value
        );

        string Fill(Match match) =>
            !values.TryGetValue(match.Groups[1].Value, out var value) ? match.Value
            : IsWholeArgument(template, match) ? value.ToString()
            : value.AsOperand;
        return Js.Sequence([.. steps, new(Placeholder().Replace(template, Fill), PrecedenceOf(template))]);
    }

    private static bool IsWholeArgument(string template, Match placeholder) =>
        template[..placeholder.Index].TrimEnd() is [.., '(' or ',' or '[']
        && template[(placeholder.Index + placeholder.Length)..] is [')' or ',' or ']', ..];

    private static Precedence PrecedenceOf(string template)
    {
        var depth = 0;
        var precedence = Precedence.Primary;
        foreach (var letter in template.StartsWith("new ", StringComparison.Ordinal) ? template[4..] : template)
        {
            if (letter is '(' or '[' or '{')
                depth++;
            else if (letter is ')' or ']' or '}')
                depth--;
            else if (depth == 0 && letter == ',')
                return Precedence.Sequence;
            else if (depth == 0 && !char.IsLetterOrDigit(letter) && letter is not ('$' or '_' or '.'))
                precedence = Precedence.Assignment;
        }

        return precedence;
    }

    [GeneratedRegex(@"\{(\w+)\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"\$(\w+)")]
    private static partial Regex Helper();
}

/// <summary>What a template's {name} stands for.</summary>
/// <param name="IsConstant">Whether it may be evaluated at any time, or not at all.</param>
internal sealed record Operand(string Name, Js Value, bool IsConstant = false)
{
    public bool IsSettled => IsConstant || Value.IsSettled;
}
