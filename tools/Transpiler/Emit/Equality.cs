using Transpiler.Library;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>
/// Emits ==, != and Equals. Records are compared by their static type, since a plain object carries none.
/// </summary>
internal static class Equality
{
    public static Js Emit(Body body, IBinaryOperation operation)
    {
        var isNegated = operation.OperatorKind == BinaryOperatorKind.NotEquals;
        var left = operation.LeftOperand.WithoutImplicitConversion();
        var right = operation.RightOperand.WithoutImplicitConversion();
        if (IsNull(left) || IsNull(right))
        {
            var value = body.Emit(IsNull(left) ? right : left);
            return isNegated ? value.IsNotNull() : value.IsNull();
        }

        if (operation.OperatorMethod?.ContainingType is { IsRecord: true } record)
        {
            var equal = Equal(body, body.Emit(left), body.Emit(right), record, operation);
            return isNegated ? equal.Not() : equal;
        }

        EmptyArrays.NoteCompared(body, left.Type!);
        CheckIdentity(left);
        CheckIdentity(right);

        // Both sides have one type, so the loose operator differs only in taking undefined for null.
        var strictness = left.Type!.IsValueType && !left.Type.IsNullableValue() ? "=" : "";
        var symbol = (isNegated ? "!=" : "==") + strictness;
        return Js.Binary(body.Emit(left), symbol, body.Emit(right), Precedence.Equality);
    }

    /// <summary>Whether two values of the type are equal, as EqualityComparer&lt;T&gt;.Default has it.</summary>
    public static Js Equal(Body body, Js left, Js right, ITypeSymbol type, IOperation at) =>
        Shapes.Of(body, type, at) is { } shape
            ? body.Helper("equal", left, right, shape)
            : body.Helper("equal", left, right);

    public static Js OfTuples(Body body, ITupleBinaryOperation operation)
    {
        var (left, right) = (operation.LeftOperand, operation.RightOperand);
        var equal =
            IsNull(left.WithoutImplicitConversion()) ? body.Emit(right).IsNull()
            : IsNull(right.WithoutImplicitConversion()) ? body.Emit(left).IsNull()
            : Operator(body, body.Emit(left), body.Emit(right), left.Type ?? right.Type!, operation);
        return operation.OperatorKind == BinaryOperatorKind.NotEquals ? equal.Not() : equal;
    }

    /// <summary>Emits Equals and ReferenceEquals, or returns null if the call has another form.</summary>
    public static Js? OfCall(Body body, IInvocationOperation call)
    {
        var operands = call.Arguments.Select(argument => argument.Value).Prepend(call.Instance).OfType<IOperation>();
        if (operands.Select(operand => operand.WithoutImplicitConversion()).ToList() is not [var left, var right])
            return null;
        var (first, second) = (body.Emit(left), body.Emit(right));
        if (call.Instance is not null && left.Type!.IsReferenceType)
            first = first.Member("valueOf").Call();
        if (IsNull(left) || IsNull(right))
            return (IsNull(left) ? second : first).IsNull();
        if (call.TargetMethod.Name == nameof(ReferenceEquals))
        {
            EmptyArrays.NoteCompared(body, left.Type!);
            CheckIdentity(left, mustBeObject: true);
            CheckIdentity(right, mustBeObject: true);
            return Js.Binary(first, "==", second, Precedence.Equality);
        }

        // An int is equal to a double only if the overload converts it.
        var declared = call.TargetMethod.Parameters[^1].Type;
        var type = declared.SpecialType == SpecialType.System_Object ? CommonType(left.Type!, right.Type!) : declared;
        return type is null
            ? throw new RefusalException(
                call,
                $"Comparing a '{left.Type}' with a '{right.Type}'",
                LibraryAdvice.CompareParts
            )
            : Equal(body, first, second, type, call);
    }

    private static bool IsNull(IOperation operation) => operation.ConstantValue is { HasValue: true, Value: null };

    private static ITypeSymbol? CommonType(ITypeSymbol left, ITypeSymbol right) =>
        SymbolEqualityComparer.Default.Equals(left.Unwrapped(), right.Unwrapped())
            ? left
            : Subtypes
                .Bases(left)
                .Prepend(left)
                .Intersect(Subtypes.Bases(right).Prepend(right), SymbolEqualityComparer.Default)
                .OfType<ITypeSymbol>()
                .FirstOrDefault(type => type.IsFromSource());

    /// <summary>Refuses to compare by reference what may be a string, a box or a delegate.</summary>
    private static void CheckIdentity(IOperation operand, bool mustBeObject = false)
    {
        var type = operand.Type!;
        var isUnknown =
            type.SpecialType == SpecialType.System_Object
            || type.TypeKind is TypeKind.Delegate or TypeKind.TypeParameter;
        var isValue = type.IsValueType || type.SpecialType == SpecialType.System_String;
        if (isUnknown || (mustBeObject && isValue))
            throw new RefusalException(operand, $"Comparing values of type '{type}'", LibraryAdvice.CompareParts);
    }

    /// <summary>Tuples compare their elements with ==, under which NaN is unequal to itself.</summary>
    private static Js Operator(Body body, Js left, Js right, ITypeSymbol declared, IOperation at)
    {
        var type = declared.Unwrapped();
        if (type is INamedTypeSymbol { IsTupleType: true } tuple)
        {
            var tests = tuple.TypeArguments.Select(element =>
                body.Lambda(2, pair => Operator(body, pair[0], pair[1], element, at))
            );
            return body.Helper("equalTuples", left, right, Js.Array(tests));
        }

        var hasOwnOperator =
            type.IsFromSource() && type.GetMembers("op_Equality").Any(found => !found.IsImplicitlyDeclared);
        if (hasOwnOperator || type.SpecialType == SpecialType.System_Object || type.TypeKind == TypeKind.Delegate)
            throw new RefusalException(at, $"Comparing tuples that hold a '{type}'", LibraryAdvice.CompareParts);
        return type.IsRecord ? Equal(body, left, right, type, at) : Js.Binary(left, "==", right, Precedence.Equality);
    }
}
