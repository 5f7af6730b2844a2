using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>
/// Sends each operator to the program's own definition or to a built-in one, and lifts it over nulls.
/// </summary>
internal static class Operators
{
    public static Js Binary(Body body, IBinaryOperation operation)
    {
        var kind = operation.OperatorKind;
        if (operation.OperatorMethod is { } method && method.IsOwnCode())
        {
            return kind is BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr
                ? throw new RefusalException(
                    operation,
                    "&& or || on a type of your own",
                    LanguageAdvice.UseBothOperands
                )
                : Own(
                    body,
                    method,
                    operation,
                    [
                        Operand(body, operation.LeftOperand, operation.IsLifted),
                        Operand(body, operation.RightOperand, operation.IsLifted),
                    ]
                );
        }

        if (kind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals)
            return Equal(body, operation);
        if (kind == BinaryOperatorKind.Add && operation.Type.Primitive() == SpecialType.System_String)
        {
            return Js.Binary(
                Strings.AsText(body, operation.LeftOperand),
                "+",
                Strings.AsText(body, operation.RightOperand),
                Precedence.Additive
            );
        }

        var (left, right) = (body.Emit(operation.LeftOperand), body.Emit(operation.RightOperand));
        return kind switch
        {
            _ when operation.Type!.TypeKind == TypeKind.Delegate => Delegates.Combine(
                body,
                kind == BinaryOperatorKind.Add,
                left,
                right
            ),
            _ when operation.OperatorMethod is { } other => Calls.Member(body, other, null, [left, right], operation),
            BinaryOperatorKind.ConditionalAnd => left.And(right),
            BinaryOperatorKind.ConditionalOr => left.Or(right),
            _ when ComparisonSymbol(kind) is not null => Compare(
                NullAsNaN(left, operation.LeftOperand),
                kind,
                NullAsNaN(right, operation.RightOperand)
            ),
            _ => Arithmetic.Binary(body, operation, kind, operation.IsChecked, left, right),
        };
    }

    public static Js Unary(Body body, IUnaryOperation operation)
    {
        var operand = Operand(body, operation.Operand, operation.IsLifted);
        return operation.OperatorMethod is { } method && method.IsOwnCode()
            ? Own(body, method, operation, [operand])
            : Lifted(body, [operand], Js.Null, values => Arithmetic.Unary(body, operation, values[0]));
    }

    /// <summary>Applies an operator that the program defines.</summary>
    public static Js Own(
        Body body,
        IMethodSymbol method,
        IOperation at,
        IReadOnlyList<(Js Value, bool MayBeNull)> operands
    )
    {
        Js Call(IReadOnlyList<Js> values) => Calls.Member(body, method, null, values, at);

        if (
            method.Name
            is not (WellKnownMemberNames.EqualityOperatorName or WellKnownMemberNames.InequalityOperatorName)
        )
        {
            return Lifted(body, operands, at.Type.IsNullableValue() ? Js.Null : Js.Literal(false), Call);
        }
        if (!operands.Any(operand => operand.MayBeNull))
            return Call([.. operands.Select(operand => operand.Value)]);

        var symbol = method.Name == WellKnownMemberNames.EqualityOperatorName ? "==" : "!=";
        return body.Holding([.. operands.Select(operand => operand.Value)], held =>
            Js.Conditional(
                held[0].IsNull().Or(held[1].IsNull()),
                Js.Binary(held[0], symbol, held[1], Precedence.Equality),
                Call(held)
            )
        );
    }

    /// <summary>Evaluates all the operands, and applies the operator unless one of them is null.</summary>
    public static Js Lifted(
        Body body,
        IReadOnlyList<(Js Value, bool MayBeNull)> operands,
        Js whenNull,
        Func<IReadOnlyList<Js>, Js> apply
    )
    {
        var values = operands.Select(operand => operand.Value).ToList();
        if (!operands.Any(operand => operand.MayBeNull))
            return apply(values);
        return body.Holding(values, held =>
        {
            var tests = held.Where((_, index) => operands[index].MayBeNull).Select(value => value.IsNull());
            return Js.Conditional(tests.Aggregate((first, second) => first.Or(second)), whenNull, apply(held));
        });
    }

    public static Js Compare(Js left, BinaryOperatorKind kind, Js right) =>
        Js.Binary(left, ComparisonSymbol(kind)!, right, Precedence.Relational);

    private static (Js Value, bool MayBeNull) Operand(Body body, IOperation operand, bool isLifted) =>
        (body.Emit(operand), isLifted && MayBeNull(operand));

    private static bool MayBeNull(IOperation operand) =>
        operand.WithoutImplicitConversion().Type is not { } type || type.IsNullableValue();

    private static Js Equal(Body body, IBinaryOperation operation)
    {
        var (left, right) = (operation.LeftOperand, operation.RightOperand);
        var type = left.Type?.Represented();
        var isDelegate =
            type?.TypeKind == TypeKind.Delegate || left.WithoutImplicitConversion().Type?.TypeKind == TypeKind.Delegate;
        var isNullTest =
            left.ConstantValue is { HasValue: true, Value: null }
            || right.ConstantValue is { HasValue: true, Value: null };
        var isNegated = operation.OperatorKind == BinaryOperatorKind.NotEquals;
        if (isDelegate && !isNullTest)
        {
            var same = Delegates.Same(
                body,
                body.Emit(left.WithoutImplicitConversion()),
                body.Emit(right.WithoutImplicitConversion())
            );
            return isNegated ? same.Not() : same;
        }

        // A record's double equals itself even when it is NaN, so only the other wrappers compare as they are.
        var isBare = left.Type?.Unwrapped().IsWrapper() == true && type!.SpecialType != SpecialType.System_Double;
        if (!isBare && type?.SpecialType != SpecialType.System_Int64)
            return Equality.Emit(body, operation);
        var symbol = (isNegated ? "!=" : "==") + (left.Type.IsNullableValue() ? "" : "=");
        return Js.Binary(body.Emit(left), symbol, body.Emit(right), Precedence.Equality);
    }

    // Every comparison with NaN is false, as every comparison with null is in C#.
    private static Js NullAsNaN(Js value, IOperation source) => MayBeNull(source) ? value.OrElse(new("NaN")) : value;

    private static string? ComparisonSymbol(BinaryOperatorKind kind) =>
        kind switch
        {
            BinaryOperatorKind.LessThan => "<",
            BinaryOperatorKind.LessThanOrEqual => "<=",
            BinaryOperatorKind.GreaterThan => ">",
            BinaryOperatorKind.GreaterThanOrEqual => ">=",
            _ => null,
        };
}
