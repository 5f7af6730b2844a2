using System.Text.RegularExpressions;
using Transpiler.Emit;
using Transpiler.Interop;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Library;

/// <summary>Fills in the template of a library member or of a member marked [Template].</summary>
internal static partial class Templates
{
    public static Js Use(Body body, ISymbol member, Js? receiver, IReadOnlyList<Js> arguments, IOperation at)
    {
        var parameters = (member as IMethodSymbol)?.Parameters ?? (member as IPropertySymbol)?.Parameters ?? [];
        var operands = parameters.Select(parameter => (parameter.Name, Value: arguments[parameter.Ordinal])).ToList();
        if (receiver is { } self)
            operands.Insert(0, ("this", self));

        var template = member.IsFromSource()
            ? member.TextOf<TemplateAttribute>() ?? throw new RefusalException(at, "An indexer without a template", "Add [Template], or bind a method.")
            : Prepare(body, member, parameters, at);
        return Expand(body, template, operands);
    }

    /// <summary>Resolves what only library templates have: helpers, numbered parameters, {default} and {regex}.</summary>
    private static string Prepare(Body body, ISymbol member, IReadOnlyList<IParameterSymbol> parameters, IOperation at)
    {
        var (signature, mapping) = LibraryMap.Find(member, at);
        body.Module.Program.Features.Add(signature);
        var template = Helper().Replace(mapping.Template, match => body.Module.Helper(match.Groups[1].Value).Code);
        return Placeholder().Replace(template, match => match.Groups[1].Value switch
        {
            "default" => TypeRules.DefaultValue(parameters.FirstOrDefault(parameter => parameter.RefKind == RefKind.Out)?.Type ?? at.Type!, at.Syntax.GetLocation()),
            "regex" => RegexPatterns.Translate(((IObjectCreationOperation)at).Arguments[0].Value),
            [>= '0' and <= '9' and var digit] => $"{{{parameters[digit - '0'].Name}}}",
            _ => match.Value,
        });
    }

    private static Js Expand(Body body, string template, List<(string Name, Js Value)> operands)
    {
        // C# evaluates each operand once, in order. Hold them in temporaries unless the template does the same.
        var steps = new List<Js>();
        var unsettled = operands.Where(operand => !operand.Value.IsSettled).Select(operand => operand.Name).ToList();
        var used = Placeholder().Matches(template).Select(match => match.Groups[1].Value).Where(unsettled.Contains);
        var needsHolding = !used.SequenceEqual(unsettled) && !operands.TrueForAll(operand => operand.Value.IsIdentifier || operand.Value.IsSettled);
        var values = operands.ToDictionary(operand => operand.Name, operand => needsHolding && unsettled.Contains(operand.Name) ? body.Hold(operand.Value, steps) : operand.Value);

        var code = Placeholder().Replace(template, match =>
            !values.TryGetValue(match.Groups[1].Value, out var value) ? match.Value : IsWholeArgument(template, match) ? value.ToString() : value.AsOperand);
        return Js.Sequence([.. steps, new(code, IsPrimary(template) ? Precedence.Primary : Precedence.Assignment)]);
    }

    private static bool IsWholeArgument(string template, Match placeholder) =>
        template[..placeholder.Index].TrimEnd() is [.., '(' or ',' or '['] && template[(placeholder.Index + placeholder.Length)..] is [')' or ',' or ']', ..];

    private static bool IsPrimary(string template)
    {
        var depth = 0;
        foreach (var letter in template.StartsWith("new ", StringComparison.Ordinal) ? template[4..] : template)
        {
            depth += letter is '(' or '[' or '{' ? 1 : letter is ')' or ']' or '}' ? -1 : 0;
            if (depth == 0 && !char.IsLetterOrDigit(letter) && letter is not ('$' or '_' or '.' or ')' or ']' or '}'))
                return false;
        }

        return true;
    }

    [GeneratedRegex(@"\{(\w+)\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"\$(\w+)")]
    private static partial Regex Helper();
}
