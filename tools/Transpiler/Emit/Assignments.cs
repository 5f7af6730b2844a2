using Microsoft.CodeAnalysis.CSharp;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

internal static class Assignments
{
    public static Js Simple(Body body, ISimpleAssignmentOperation assignment)
    {
        if (assignment.IsRef)
        {
            throw new RefusalException(
                assignment,
                "Pointing a ref variable elsewhere",
                LanguageAdvice.UseAnotherVariable
            );
        }
        var steps = new List<Js>();
        var place = new Places(body, steps).Of(assignment.Target, isUsedOnce: true);
        return Js.Sequence([.. steps, place.Write(body.Emit(assignment.Value))]);
    }

    public static Js Compound(Body body, ICompoundAssignmentOperation assignment) =>
        Update(body, assignment.Target, place => place.Write(Combined(body, assignment, place.Read())));

    public static Js Subscription(Body body, IEventAssignmentOperation subscription) =>
        Update(body, subscription.EventReference, place =>
            body.Holding([body.Emit(subscription.HandlerValue)], handler =>
                place.Write(Delegates.Combine(body, subscription.Adds, place.Read(), handler[0]))
            )
        );

    public static Js IfNull(Body body, ICoalesceAssignmentOperation assignment) =>
        Update(body, assignment.Target, place => place.Read().OrElse(place.Write(body.Emit(assignment.Value))));

    public static Js Step(Body body, IIncrementOrDecrementOperation step, bool isValueUsed) =>
        Update(body, step.Target, place =>
        {
            var steps = new List<Js>();
            var yieldsOldValue = isValueUsed && step.IsPostfix;
            var before = yieldsOldValue ? body.Hold(place.Read(), steps) : place.Read();
            steps.Add(place.Write(Stepped(body, step, before)));
            return Js.Sequence(yieldsOldValue ? [.. steps, before] : steps);
        });

    private static Js Stepped(Body body, IIncrementOrDecrementOperation step, Js value)
    {
        if (step.OperatorMethod.IsOwnCode())
            return Operators.Own(body, step.OperatorMethod!, step, [(value, step.IsLifted)]);
        var kind = step.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract;
        var one = step.Type.Primitive() == SpecialType.System_Int64 ? Js.Literal(1L) : Js.Literal(1);
        return Arithmetic.Binary(body, step, kind, step.IsChecked, value, one);
    }

    private static Js Combined(Body body, ICompoundAssignmentOperation assignment, Js current)
    {
        var (type, operand) = (assignment.Type!, assignment.Value);
        if (assignment.OperatorMethod is { } method && method.IsOwnCode())
        {
            var left = Conversions.Apply(
                body,
                current,
                type.Unwrapped(),
                method.Parameters[0].Type.Unwrapped(),
                assignment
            );
            var result = Operators.Own(
                body,
                method,
                assignment,
                [(left, assignment.IsLifted), (body.Emit(operand), assignment.IsLifted)]
            );
            return assignment.GetOutConversion().IsIdentity
                ? result
                : Conversions.Apply(body, result, method.ReturnType, type, assignment);
        }

        if (assignment.GetInConversion().IsUserDefined || type.SpecialType == SpecialType.System_Object)
            throw new RefusalException(assignment, "This compound assignment", LanguageAdvice.AssignSeparately);
        if (type.SpecialType == SpecialType.System_String)
            return Js.Binary(current.OrElse(Js.Literal("")), "+", Strings.AsText(body, operand), Precedence.Additive);
        return type.TypeKind == TypeKind.Delegate
            ? Delegates.Combine(body, assignment.OperatorKind == BinaryOperatorKind.Add, current, body.Emit(operand))
            : Arithmetic.Binary(
                body,
                assignment,
                assignment.OperatorKind,
                assignment.IsChecked,
                current,
                body.Emit(operand)
            );
    }

    private static Js Update(Body body, IOperation target, Func<Place, Js> update)
    {
        var steps = new List<Js>();
        var result = update(new Places(body, steps).Of(target));
        return Js.Sequence([.. steps, result]);
    }
}
