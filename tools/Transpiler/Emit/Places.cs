using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Something that can be read and assigned to. A write has the value written.</summary>
internal sealed record Place(Func<Js> Read, Func<Js, Js> Write)
{
    public static Place Of(Js slot) => new(() => slot, slot.Assign);
}

/// <summary>Finds the places that assignments write to, and that 'ref' and 'out' refer to.</summary>
/// <param name="steps">
/// Takes what must be evaluated first, so that a place's receiver and index are evaluated once.
/// </param>
internal sealed class Places(Body body, List<Js> steps)
{
    /// <param name="isUsedOnce">Whether the place is only written, and at once, so that nothing need be held.</param>
    public Place Of(IOperation target, bool isUsedOnce = false)
    {
        Js Settled(IOperation part) => isUsedOnce ? body.Emit(part) : body.Hold(body.Emit(part), steps);

        switch (target)
        {
            case IDeclarationExpressionOperation declaration:
                return Of(declaration.Expression);
            case IDiscardOperation:
                return new(() => Js.Null, value => value);
            case ILocalReferenceOperation or IParameterReferenceOperation or IInstanceReferenceOperation:
                return Place.Of(body.Emit(target));
            case IArrayElementReferenceOperation element:
                return Element(element, isUsedOnce);
            case IImplicitIndexerReferenceOperation fromEnd:
                return FromEnd(fromEnd);
            case IMemberReferenceOperation { Instance: { Type.IsValueType: true } whole } part when IsPartOfValue(part):
                return PartOf(whole, part);
            case IMemberReferenceOperation member:
                var isCall = member.Member.IsOwnCode() && IsSetByCall(member.Member);
                isUsedOnce &= !isCall;
                Js? receiver = member.Instance is null ? null : Settled(member.Instance);
                return Member(member, member.Member, receiver, Keys(member, Settled));
            default:
                throw new RefusalException(target, "Assigning to this", LanguageAdvice.AssignInBranches);
        }
    }

    /// <summary>A place of which .NET takes the address, and so checks the bounds, ahead of using it.</summary>
    public Place Found(IOperation target)
    {
        var place = Of(target);
        if (target is IArrayElementReferenceOperation)
            steps.Add(place.Read());
        return place;
    }

    /// <summary>An object whose 'value' is the variable, or a copy of a value that is no variable.</summary>
    public Js Reference(IOperation target)
    {
        if (target is IParameterReferenceOperation { Parameter: { RefKind: RefKind.Ref or RefKind.Out } parameter })
            return body.Variable(parameter);
        if (target is IDiscardOperation)
            return new("{}");
        var place = Found(target);
        return body.Helper("ref", body.Lambda(0, _ => place.Read()), body.Lambda(1, values => place.Write(values[0])));
    }

    /// <summary>
    /// What a member that changes its struct is called on: the variable, or a copy where C# makes one.
    /// </summary>
    public Js Receiver(IOperation instance) => IsVariable(instance) ? Reference(instance) : Cell(body.Emit(instance));

    public static Js Cell(Js value) => Js.Object([("value", value)]);

    public static bool IsVariable(IOperation operation) =>
        operation switch
        {
            ILocalReferenceOperation { Local: var local } => !local.IsForEach
                && !local.IsConst
                && local.RefKind != RefKind.RefReadOnly,
            IParameterReferenceOperation parameter => parameter.Parameter.RefKind
                is RefKind.None
                    or RefKind.Ref
                    or RefKind.Out,
            IInstanceReferenceOperation => EnclosingMethod(operation) is not { IsReadOnly: true, IsInitOnly: false },
            IFieldReferenceOperation field => (!field.Field.IsReadOnly || IsBeingConstructed(field))
                && !field.Field.IsConst
                && (field.Instance is not { Type.IsValueType: true } whole || IsVariable(whole)),
            _ => operation is IArrayElementReferenceOperation,
        };

    private static bool IsBeingConstructed(IFieldReferenceOperation field) =>
        field.Instance is null or IInstanceReferenceOperation
        && EnclosingMethod(field) is { MethodKind: MethodKind.Constructor or MethodKind.StaticConstructor } constructor
        && constructor.IsStatic == field.Field.IsStatic
        && constructor.ContainingType.Is(field.Field.ContainingType);

    private static IMethodSymbol? EnclosingMethod(IOperation operation) =>
        operation.SemanticModel!.GetEnclosingSymbol(operation.Syntax.SpanStart) as IMethodSymbol;

    private static bool IsPartOfValue(IMemberReferenceOperation part) =>
        part.Member.ContainingType.IsTupleType || part.Member.ContainingType.IsOwnStruct();

    private static bool IsSetByCall(ISymbol member) =>
        member is IPropertySymbol { SetMethod: not null } property
        && (property.IsIndexer || property.IsFree() && !Members.IsSlot(property));

    private static List<Js> Keys(IMemberReferenceOperation member, Func<IOperation, Js> emit) =>
        [
            .. ((member as IPropertyReferenceOperation)?.Arguments ?? [])
                .Select(argument => (argument.Parameter!.Ordinal, Value: emit(argument.Value)))
                .OrderBy(key => key.Ordinal)
                .Select(key => key.Value),
        ];

    private Place Element(IArrayElementReferenceOperation element, bool isUsedOnce)
    {
        var fromEnd = element.Indices[0] as IUnaryOperation;
        var isFromEnd = fromEnd?.OperatorKind == UnaryOperatorKind.Hat;
        Js Settled(Js part) => isUsedOnce && !isFromEnd ? part : body.Hold(part, steps);

        var array = Settled(body.Emit(element.ArrayReference));
        var index = Settled(isFromEnd ? Before(array.Member("length"), fromEnd!) : body.Emit(element.Indices[0]));
        return new(
            () => body.Helper("elementAt", array, index),
            value => body.Helper("setElement", array, index, value)
        );
    }

    private Place FromEnd(IImplicitIndexerReferenceOperation indexer)
    {
        if (indexer.Argument is not IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd)
            throw new RefusalException(indexer, "This index", LanguageAdvice.UsePlainIndex);
        var items = body.Hold(body.Emit(indexer.Instance), steps);
        var index = body.Hold(Before(Members.Read(body, indexer.LengthSymbol, items, indexer), fromEnd), steps);
        return Member(indexer, indexer.IndexerSymbol, items, [index]);
    }

    private Js Before(Js length, IUnaryOperation fromEnd) =>
        Js.Binary(length, "-", body.Emit(fromEnd.Operand), Precedence.Additive);

    private Place Member(IOperation at, ISymbol member, Js? receiver, List<Js> keys)
    {
        if (member.ContainingType.IsExternal() && keys.Count == 0)
            return Place.Of(Members.Slot(body, member, receiver));
        if (
            at is IMemberReferenceOperation through
            && Members.IsBase(through.Instance)
            && member is IPropertySymbol { IsIndexer: false } inherited
        )
        {
            return Members.OfBase(body, inherited, at);
        }
        if (member.IsOwnCode() && !IsSetByCall(member) || member is IFieldSymbol { AssociatedSymbol: not null })
            return Place.Of(Members.Storage(body, member, receiver));

        var setter = (member as IPropertySymbol)?.SetMethod ?? member;
        return new(
            () => Calls.Member(body, member, receiver, keys, at),
            value =>
                member.IsOwnCode()
                    ? Yielding(value, held => Calls.Own(body, setter, receiver, [.. keys, held], at))
                    : Templates.Use(body, setter, receiver, [.. keys, value], at)
        );
    }

    /// <summary>
    /// Structs and tuples are never changed, so a write to a part puts a changed copy in their variable.
    /// </summary>
    private Place PartOf(IOperation instance, IMemberReferenceOperation part)
    {
        var member = part.Member;
        if (IsSetByCall(member))
        {
            var cell = body.Hold(Receiver(instance), steps);
            var keys = Keys(part, key => body.Hold(body.Emit(key), steps));
            return new(
                () => Calls.Member(body, member, cell.Member("value"), keys, part),
                value =>
                    Yielding(value, held =>
                        Calls.OnVariable(body, ((IPropertySymbol)member).SetMethod!, cell, [.. keys, held], part)
                    )
            );
        }

        var whole = Of(instance);
        if (member.ContainingType.IsWrapper())
            return whole;
        return new(
            () => Members.Read(body, member, whole.Read(), part),
            value => Yielding(value, held => whole.Write(Changed(whole.Read(), member, held)))
        );
    }

    private static Js Changed(Js whole, ISymbol member, Js value) =>
        Members.PositionOf(member) is { } position
            ? whole.Member("with").Call(Js.Literal(position), value)
            : whole.With([(MemberNames.Storage((member as IFieldSymbol)?.AssociatedSymbol ?? member), value)]);

    private Js Yielding(Js value, Func<Js, Js> write)
    {
        var first = new List<Js>();
        var held = body.Hold(value, first);
        return Js.Sequence([.. first, write(held), held]);
    }
}
