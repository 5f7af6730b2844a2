using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>The built-in operators on numbers, enums and flags. An int is a number, and a long is a BigInt.</summary>
internal static class Arithmetic
{
    private static readonly Dictionary<BinaryOperatorKind, (string Symbol, Precedence Level)> Symbols = new()
    {
        [BinaryOperatorKind.Add] = ("+", Precedence.Additive),
        [BinaryOperatorKind.Subtract] = ("-", Precedence.Additive),
        [BinaryOperatorKind.Multiply] = ("*", Precedence.Multiplicative),
        [BinaryOperatorKind.Divide] = ("/", Precedence.Multiplicative),
        [BinaryOperatorKind.Remainder] = ("%", Precedence.Multiplicative),
        [BinaryOperatorKind.And] = ("&", Precedence.BitAnd),
        [BinaryOperatorKind.Or] = ("|", Precedence.BitOr),
        [BinaryOperatorKind.ExclusiveOr] = ("^", Precedence.BitXor),
        [BinaryOperatorKind.LeftShift] = ("<<", Precedence.Shift),
        [BinaryOperatorKind.RightShift] = (">>", Precedence.Shift),
        [BinaryOperatorKind.UnsignedRightShift] = (">>>", Precedence.Shift),
    };

    public static Js Binary(Body body, IOperation at, BinaryOperatorKind kind, bool isChecked, Js left, Js right)
    {
        if (!at.Type.IsNullableValue())
            return OnValues(body, at.Type!, kind, isChecked, left, right);
        if (at.Type.Primitive() == SpecialType.System_Boolean && kind != BinaryOperatorKind.ExclusiveOr)
            return body.Helper("threeValued", left, right, Js.Literal(kind == BinaryOperatorKind.Or));
        return Operators.Lifted(body, [(left, true), (right, true)], Js.Null, values =>
            OnValues(body, at.Type!.Unwrapped(), kind, isChecked, values[0], values[1])
        );
    }

    public static Js Unary(Body body, IUnaryOperation operation, Js operand)
    {
        var type = operation.Type.Primitive();
        var negated = new Js($"-{operand.AsOperand}", Precedence.Unary);
        return operation.OperatorKind switch
        {
            UnaryOperatorKind.Not => operand.Not(),
            UnaryOperatorKind.Plus => operand,
            UnaryOperatorKind.BitwiseNegation => new($"~{operand.AsOperand}", Precedence.Unary),
            UnaryOperatorKind.Minus when type == SpecialType.System_Double => negated,
            UnaryOperatorKind.Minus => Fitted(body, negated, type, operation.IsChecked),
            _ => throw new RefusalException(operation, "An index from the end here", LanguageAdvice.UsePlainIndex),
        };
    }

    /// <summary>A whole number cut to the size of its type, or tested against it.</summary>
    public static Js Fitted(Body body, Js value, SpecialType type, bool isChecked) =>
        (type, isChecked) switch
        {
            (SpecialType.System_Int64, true) => body.Helper("checkedLong", value),
            (SpecialType.System_Int64, false) => new Js("BigInt.asIntN").Call(Js.Literal(64), value),
            (SpecialType.System_Char, true) => body.Helper("checkedChar", value),
            (SpecialType.System_Char, false) => Js.Binary(value, "&", Js.Literal(0xFFFF), Precedence.BitAnd),
            (_, true) => body.Helper("checkedInt", value),
            _ => Js.Binary(value, "|", Js.Literal(0), Precedence.BitOr),
        };

    private static Js OnValues(Body body, ITypeSymbol type, BinaryOperatorKind kind, bool isChecked, Js left, Js right)
    {
        var plain = Js.Binary(left, Symbols[kind].Symbol, right, Symbols[kind].Level);
        return type.SpecialType switch
        {
            SpecialType.System_Double => plain,
            SpecialType.System_Boolean => plain.Not().Not(),
            SpecialType.System_Int64 => OnLongs(body, kind, isChecked, left, right, plain),
            SpecialType.System_Char => Fitted(
                body,
                OnInts(body, kind, isChecked, left, right, plain),
                type.SpecialType,
                isChecked
            ),
            _ => OnInts(body, kind, isChecked, left, right, plain),
        };
    }

    private static Js OnInts(Body body, BinaryOperatorKind kind, bool isChecked, Js left, Js right, Js plain) =>
        kind switch
        {
            BinaryOperatorKind.Multiply when !isChecked => new Js("Math.imul").Call(left, right),
            BinaryOperatorKind.Add or BinaryOperatorKind.Subtract or BinaryOperatorKind.Multiply => Fitted(
                body,
                plain,
                SpecialType.System_Int32,
                isChecked
            ),
            BinaryOperatorKind.UnsignedRightShift => Fitted(body, plain, SpecialType.System_Int32, isChecked: false),
            BinaryOperatorKind.Divide => body.Helper("divide", left, right),
            BinaryOperatorKind.Remainder => body.Helper("remainder", left, right),
            _ => plain,
        };

    private static Js OnLongs(Body body, BinaryOperatorKind kind, bool isChecked, Js left, Js right, Js plain) =>
        kind switch
        {
            BinaryOperatorKind.Add or BinaryOperatorKind.Subtract or BinaryOperatorKind.Multiply => Fitted(
                body,
                plain,
                SpecialType.System_Int64,
                isChecked
            ),
            BinaryOperatorKind.Divide => body.Helper("divideLong", left, right),
            BinaryOperatorKind.Remainder => body.Helper("remainderLong", left, right),
            BinaryOperatorKind.LeftShift => body.Helper("shiftLongLeft", left, right),
            BinaryOperatorKind.RightShift => body.Helper("shiftLongRight", left, right),
            BinaryOperatorKind.UnsignedRightShift => body.Helper("shiftLongUnsigned", left, right),
            _ => plain,
        };
}
