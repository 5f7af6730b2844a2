using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

internal static class Operators
{
    public static Js Binary(Body body, IBinaryOperation operation)
    {
        var kind = operation.OperatorKind;
        if (kind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals)
            return Equality.Emit(body, operation);
        if (kind == BinaryOperatorKind.Add && operation.Type.Primitive() == SpecialType.System_String)
            return Js.Binary(Strings.AsText(body, operation.LeftOperand), "+", Strings.AsText(body, operation.RightOperand), Precedence.Additive);

        var (left, right) = (body.Emit(operation.LeftOperand), body.Emit(operation.RightOperand));
        return kind switch
        {
            _ when operation.OperatorMethod is not null => throw new RefusalException(operation, "A user-defined operator", "Call a method."),
            BinaryOperatorKind.ConditionalAnd => left.And(right),
            BinaryOperatorKind.ConditionalOr => left.Or(right),
            _ when ComparisonSymbol(kind) is not null => Compare(NullAsNaN(left, operation.LeftOperand), kind, NullAsNaN(right, operation.RightOperand)),
            _ => Arithmetic(body, operation, kind, operation.IsChecked, left, right),
        };
    }

    public static Js Unary(Body body, IUnaryOperation operation)
    {
        var operand = body.Emit(operation.Operand);
        return (operation.OperatorKind, operation.Type!.SpecialType) switch
        {
            (UnaryOperatorKind.Not, SpecialType.System_Boolean) => operand.Not(),
            (UnaryOperatorKind.Minus, SpecialType.System_Double) => new($"-{operand.AsOperand}", Precedence.Unary),
            (UnaryOperatorKind.Minus, SpecialType.System_Int32) when !operation.IsChecked => Wrapped(new($"-{operand.AsOperand}", Precedence.Unary)),
            _ => throw new RefusalException(operation, "This unary operator", "Only ! and - on values that cannot be null are translated."),
        };
    }

    public static Js Compare(Js left, BinaryOperatorKind kind, Js right) => Js.Binary(left, ComparisonSymbol(kind)!, right, Precedence.Relational);

    public static Js Arithmetic(Body body, IOperation at, BinaryOperatorKind kind, bool isChecked, Js left, Js right)
    {
        if (isChecked)
            throw new RefusalException(at, "Checked arithmetic", "Compute in double and test the range.");
        if (!at.Type.IsNullableValue())
            return OnValues(body, at, kind, left, right);

        var steps = new List<Js>();
        var (first, second) = (body.Hold(left, steps), body.Hold(right, steps));
        return Js.Sequence([.. steps, Js.Conditional(first.IsNull().Or(second.IsNull()), Js.Null, OnValues(body, at, kind, first, second))]);
    }

    private static Js OnValues(Body body, IOperation at, BinaryOperatorKind kind, Js left, Js right) => (at.Type.Primitive(), kind) switch
    {
        (SpecialType.System_Double, BinaryOperatorKind.Add) => Js.Binary(left, "+", right, Precedence.Additive),
        (SpecialType.System_Double, BinaryOperatorKind.Subtract) => Js.Binary(left, "-", right, Precedence.Additive),
        (SpecialType.System_Double, BinaryOperatorKind.Multiply) => Js.Binary(left, "*", right, Precedence.Multiplicative),
        (SpecialType.System_Double, BinaryOperatorKind.Divide) => Js.Binary(left, "/", right, Precedence.Multiplicative),
        (SpecialType.System_Double, BinaryOperatorKind.Remainder) => Js.Binary(left, "%", right, Precedence.Multiplicative),
        (SpecialType.System_Int32, BinaryOperatorKind.Add) => Wrapped(Js.Binary(left, "+", right, Precedence.Additive)),
        (SpecialType.System_Int32, BinaryOperatorKind.Subtract) => Wrapped(Js.Binary(left, "-", right, Precedence.Additive)),
        (SpecialType.System_Int32, BinaryOperatorKind.Multiply) => new Js("Math.imul").Call(left, right),
        (SpecialType.System_Int32, BinaryOperatorKind.Divide) => body.Helper("divide", left, right),
        (SpecialType.System_Int32, BinaryOperatorKind.Remainder) => body.Helper("remainder", left, right),
        _ => throw new RefusalException(at, $"The operator '{kind}' on '{at.Type}'", "Only + - * / % on int and double, && and || are translated."),
    };

    private static Js Wrapped(Js value) => Js.Binary(value, "|", Js.Literal(0), Precedence.BitOr);

    // Every comparison with NaN is false, as every comparison with null is in C#.
    private static Js NullAsNaN(Js value, IOperation source) => source.WithoutImplicitConversion().Type is not { } type || type.IsNullableValue() ? value.OrElse(new("NaN")) : value;

    private static string? ComparisonSymbol(BinaryOperatorKind kind) => kind switch
    {
        BinaryOperatorKind.LessThan => "<",
        BinaryOperatorKind.LessThanOrEqual => "<=",
        BinaryOperatorKind.GreaterThan => ">",
        BinaryOperatorKind.GreaterThanOrEqual => ">=",
        _ => null,
    };
}
