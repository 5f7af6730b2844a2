using Transpiler.Library;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

internal static class Assignments
{
    public static Js Simple(Body body, ISimpleAssignmentOperation assignment) => assignment.Target is IDiscardOperation
        ? body.Emit(assignment.Value)
        : PlaceOf(body, assignment.Target, part => part).Write(body.Emit(assignment.Value));

    public static Js Compound(Body body, ICompoundAssignmentOperation assignment) => Update(body, assignment.Target, place =>
    {
        if (assignment.OperatorMethod is not null && assignment.Type.Primitive() != SpecialType.System_String || !assignment.OutConversion.IsIdentity)
            throw new RefusalException(assignment, "This compound assignment", "Write the operation and the assignment separately.");
        return place.Write(assignment.Type.Primitive() == SpecialType.System_String
            ? Js.Binary(place.Read().OrElse(Js.Literal("")), "+", Strings.AsText(body, assignment.Value), Precedence.Additive)
            : Operators.Arithmetic(body, assignment, assignment.OperatorKind, assignment.IsChecked, place.Read(), body.Emit(assignment.Value)));
    });

    public static Js IfNull(Body body, ICoalesceAssignmentOperation assignment) =>
        Update(body, assignment.Target, place => place.Read().OrElse(place.Write(body.Emit(assignment.Value))));

    public static Js Step(Body body, IIncrementOrDecrementOperation step, bool isValueUsed) => Update(body, step.Target, place =>
    {
        var steps = new List<Js>();
        var yieldsOldValue = isValueUsed && step.IsPostfix;
        var before = yieldsOldValue ? body.Hold(place.Read(), steps) : place.Read();
        var kind = step.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract;
        steps.Add(place.Write(Operators.Arithmetic(body, step, kind, step.IsChecked, before, Js.Literal(1))));
        return Js.Sequence(yieldsOldValue ? [.. steps, before] : steps);
    });

    public static Js Deconstruct(Body body, IDeconstructionAssignmentOperation assignment) =>
        Destructuring(assignment.Target, assignment.Value.Type, body.Emit).Assign(body.Emit(assignment.Value));

    /// <summary>The array pattern that takes a tuple or a key-value pair apart.</summary>
    public static Js Destructuring(IOperation target, ITypeSymbol? source, Func<ILocalReferenceOperation, Js> variable)
    {
        if (target is IDeclarationExpressionOperation declaration)
            return Destructuring(declaration.Expression, source, variable);
        if (target is IDiscardOperation)
            return new("");
        if (target is ILocalReferenceOperation local)
        {
            Conversions.CheckUnchanged(local, source, local.Type!);
            return variable(local);
        }

        return target is ITupleOperation tuple && source is INamedTypeSymbol parts && (parts.IsTupleType || parts.IsLibraryType("KeyValuePair"))
            ? Js.Array(tuple.Elements.Select((element, position) => Destructuring(element, parts.TypeArguments[position], variable)))
            : throw new RefusalException(target, "This deconstruction", "Deconstruct a tuple into local variables, or read the properties.");
    }

    private static Js Update(Body body, IOperation target, Func<Place, Js> update)
    {
        var steps = new List<Js>();
        var result = update(PlaceOf(body, target, part => body.Hold(part, steps)));
        return Js.Sequence([.. steps, result]);
    }

    /// <param name="settle">Applied to receivers and indices, so that reading and then writing evaluates them once.</param>
    private static Place PlaceOf(Body body, IOperation target, Func<Js, Js> settle)
    {
        if (target is IParameterReferenceOperation parameter && parameter.Parameter.ContainingSymbol.IsPrimaryConstructor())
            throw new RefusalException(target, "Assigning to a primary constructor's parameter", "Copy it to a field.");
        if (target is ILocalReferenceOperation or IParameterReferenceOperation)
            return Place.Of(body.Emit(target));
        if (target is IArrayElementReferenceOperation element)
        {
            var (array, index) = (settle(body.Emit(element.ArrayReference)), settle(body.Emit(element.Indices[0])));
            return new(() => body.Helper("elementAt", array, index), value => body.Helper("setElement", array, index, value));
        }

        if (target is not IMemberReferenceOperation reference || reference.Member.ContainingType.IsTupleType)
            throw new RefusalException(target, "Assigning to this target", "Tuples are immutable here and ^n is read-only: assign a whole value, or use a plain index.");

        Js? receiver = reference.Instance is null ? null : settle(body.Emit(reference.Instance));
        if (reference.Member.ContainingType.IsFromSource())
            return Place.Of(Members.Slot(body, reference.Member, receiver));

        var property = reference as IPropertyReferenceOperation;
        var keys = (property?.Arguments ?? []).Select(argument => settle(body.Emit(argument.Value))).ToList();
        return new(
            () => Templates.Use(body, reference.Member, receiver, keys, target),
            value => Templates.Use(body, property?.Property.SetMethod ?? reference.Member, receiver, [.. keys, value], target));
    }

    private sealed record Place(Func<Js> Read, Func<Js, Js> Write)
    {
        public static Place Of(Js slot) => new(() => slot, slot.Assign);
    }
}
