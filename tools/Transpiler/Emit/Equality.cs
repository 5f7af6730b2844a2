using System.Collections.Immutable;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Emits == and !=. Records are compared by their static type, since a plain object carries none.</summary>
internal static class Equality
{
    public static Js Emit(Body body, IBinaryOperation operation)
    {
        var isNegated = operation.OperatorKind == BinaryOperatorKind.NotEquals;
        var (left, right) = (operation.LeftOperand.WithoutImplicitConversion(), operation.RightOperand.WithoutImplicitConversion());
        if (IsNull(left) || IsNull(right))
        {
            var value = body.Emit(IsNull(left) ? right : left);
            return isNegated ? value.IsNotNull() : value.IsNull();
        }

        if (operation.OperatorMethod?.ContainingType is { IsRecord: true })
        {
            var equal = Comparer(body, left.Type!, operation, []).Call(body.Emit(left), body.Emit(right));
            return isNegated ? equal.Not() : equal;
        }

        if (!TypeRules.HasNativeEquality(left.Type!) || !TypeRules.HasNativeEquality(right.Type!))
            throw Refused(operation, left.Type!);

        // Both sides have one type, so the loose operator differs only in taking undefined for null.
        var strictness = left.Type!.IsValueType && !left.Type.IsNullableValue() ? "=" : "";
        return Js.Binary(body.Emit(left), (isNegated ? "!=" : "==") + strictness, body.Emit(right), Precedence.Equality);
    }

    private static bool IsNull(IOperation operation) => operation.ConstantValue is { HasValue: true, Value: null };

    private static Js Comparer(Body body, ITypeSymbol type, IOperation at, ImmutableList<ITypeSymbol> enclosing)
    {
        if (TypeRules.HasNativeEquality(type))
            return body.Module.Helper("same");
        if (type is not INamedTypeSymbol { IsRecord: true, IsSealed: true, BaseType.SpecialType: SpecialType.System_Object } record || enclosing.Contains(type, SymbolEqualityComparer.Default))
            throw Refused(at, type);

        var fields = record.WrittenMembers().Where(member => !member.IsStatic && member.IsStored())
            .Select(member => (Names.OfMember(member), Comparer(body, (member as IFieldSymbol)?.Type ?? ((IPropertySymbol)member).Type, at, enclosing.Add(type))));
        return body.Helper("sameFields", Js.Object(fields));
    }

    private static RefusalException Refused(IOperation at, ITypeSymbol type) =>
        new(at, $"Comparing values of type '{type.ToDisplayString()}'", "Compare primitives, classes, or sealed records of those without a base type.");
}
