using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Emits switch expressions and statements.</summary>
internal static class Switches
{
    public static Js Expression(Body body, ISwitchExpressionOperation choice)
    {
        var steps = new List<Js>();
        var value = body.Hold(body.Emit(choice.Value), steps);
        var patterns = new Patterns(
            body,
            steps,
            choice.Arms.Select(arm => arm.Pattern),
            choice.Arms.Select(arm => arm.Guard)
        );
        var arms = choice
            .Arms.Select(arm => (Test: patterns.Test(value, arm.Pattern, arm.Guard), Result: body.Emit(arm.Value)))
            .ToList();
        var result = arms is [.., var last] && last.Test == Js.True ? (Js?)null : body.Helper("noMatch");
        for (var index = arms.Count - 1; index >= 0; index--)
        {
            result = result is { } otherwise
                ? Js.Conditional(arms[index].Test, arms[index].Result, otherwise)
                : arms[index].Result;
        }
        return Js.Sequence([.. steps, result!.Value]);
    }

    /// <summary>
    /// Constants become JavaScript's cases. Patterns become tests, which 'switch (true)' tries in order.
    /// </summary>
    public static string Statement(Body body, ISwitchOperation choice)
    {
        var clauses = choice.Cases.SelectMany(section => section.Clauses).ToList();
        var type = choice.Value.Type!;
        var isDirect =
            (type.IsValueType || type.SpecialType == SpecialType.System_String)
            && type is not ITypeParameterSymbol
            && clauses.TrueForAll(IsDirect);
        var steps = new List<Js>();
        var value = isDirect ? body.Emit(choice.Value) : body.Hold(body.Emit(choice.Value), steps);
        var tested = clauses.OfType<IPatternCaseClauseOperation>().ToList();
        var patterns = new Patterns(
            body,
            steps,
            tested.Select(clause => clause.Pattern),
            tested.Select(clause => clause.Guard)
        );

        string Label(ICaseClauseOperation clause) =>
            clause switch
            {
                ISingleValueCaseClauseOperation single when isDirect => $"case {body.Emit(single.Value)}:",
                ISingleValueCaseClauseOperation single => $"case {patterns.IsConstant(value, type, single.Value)}:",
                IPatternCaseClauseOperation match => $"case {patterns.Test(value, match.Pattern, match.Guard)}:",
                _ => "default:",
            };

        // The sections share one scope.
        var shared = body.Hoist(choice.Locals);
        var functions = choice.Cases.SelectMany(section => section.Body).OfType<ILocalFunctionOperation>();
        var sections = choice.Cases.Select(section =>
        {
            var labels = Js.Lines(section.Clauses.Select(Label));
            var statements = section.Body.Where(step => step is not ILocalFunctionOperation);
            return $"{labels} {Js.Block(Js.Lines(statements.Select(step => Statements.Emit(body, step))))}";
        });
        var code = $"switch ({(isDirect ? value : Js.True)}) {Js.Block(Js.Lines(sections))}";
        return Js.Lines([
            shared,
            .. functions.Select(function => Statements.Emit(body, function)),
            .. steps.Select(step => $"{step};"),
            code,
        ]);
    }

    private static bool IsDirect(ICaseClauseOperation clause) =>
        clause is IDefaultCaseClauseOperation
        || clause is ISingleValueCaseClauseOperation single
            && single.Value.WithoutImplicitConversion().ConstantValue.Value is not (null or double.NaN);
}
