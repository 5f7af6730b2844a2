using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transpiler.Interop;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Reads fields, properties and events.</summary>
internal static class Members
{
    public static bool IsBase(IOperation? instance) => instance?.Syntax is BaseExpressionSyntax;

    public static Js Instance(Body body, IInstanceReferenceOperation instance) =>
        instance.ReferenceKind == InstanceReferenceKind.ImplicitReceiver ? body.Initialized.Peek()
        : body.Inlined.TryPeek(out var call) ? call.Receiver!.Value
        : body.This;

    public static Js Reference(Body body, IMemberReferenceOperation reference)
    {
        if (reference is IPropertyReferenceOperation { Property.IsIndexer: true } indexer)
        {
            return Calls.WithArguments(body, indexer.Arguments, indexer.Instance, (receiver, arguments) =>
                Calls.Member(body, indexer.Property, receiver, arguments, indexer)
            );
        }

        if (IsBase(reference.Instance) && reference.Member is IPropertySymbol inherited)
            return OfBase(body, inherited, reference).Read();
        if (
            reference is IPropertyReferenceOperation { Property.GetMethod: { } getter, Instance: { } variable }
            && body.Module.Program.Effects.ChangesReceiver(getter)
        )
        {
            var steps = new List<Js>();
            var cell = new Places(body, steps).Receiver(variable);
            return Js.Sequence([.. steps, Calls.OnVariable(body, getter, cell, [], reference)]);
        }

        return Read(
            body,
            reference.Member,
            reference.Instance is null ? null : body.Emit(reference.Instance),
            reference
        );
    }

    public static Js Read(Body body, ISymbol member, Js? receiver, IOperation at) =>
        Calls.Member(body, member, receiver, [], at);

    /// <summary>Reads a member whose owner is known.</summary>
    public static Js Get(Body body, ISymbol member, Js? receiver, IOperation at)
    {
        var owner = member.ContainingType;
        if (PositionOf(member) is { } position)
            return receiver!.Value.At(position);
        if (owner.IsAnonymousType)
            return Slot(body, member, receiver);
        if (!owner.IsFromSource() || member.Has<TemplateAttribute>())
            return Templates.Use(body, member, receiver, [], at);
        if (owner.IsExternal())
            return UndefinedAsNull(Slot(body, member, receiver), (member as IPropertySymbol)?.Type, at);
        if (member.IsFree() && !IsSlot(member))
            return Calls.Own(body, member, receiver, [], at);
        if (member.IsStatic && Inlining.Try(body, member, null, []) is { } constant)
            return constant;
        if (!member.IsStatic && owner.IsWrapper())
            return receiver!.Value;

        var slot = member is IFieldSymbol ? Storage(body, member, receiver) : Slot(body, member, receiver);
        return MayBeMissing(member) ? UndefinedAsNull(slot, at) : slot;
    }

    /// <summary>Whether the member is a value and nothing else: no code runs when it is used.</summary>
    public static bool IsSlot(ISymbol member) =>
        member is IFieldSymbol || member.IsStored() && !MemberNames.HasAccessors(member);

    public static int? PositionOf(ISymbol member) =>
        member is IFieldSymbol { CorrespondingTupleField: { } element } ? element.Name[^1] - '1' : null;

    /// <summary>The assignable JavaScript property behind a member.</summary>
    public static Js Slot(Body body, ISymbol member, Js? receiver) =>
        member.ContainingType.IsExternal() && receiver is null
            ? body.Module.ExternalStatic(member)
            : Holder(body, member, receiver).Member(Names.OfMember(member));

    /// <summary>
    /// What an assignment writes to. For 'field', and a property without a setter, that is the stored value.
    /// </summary>
    public static Js Storage(Body body, ISymbol member, Js? receiver)
    {
        var stored = member is IPropertySymbol { SetMethod: null }
            ? member
            : (member as IFieldSymbol)?.AssociatedSymbol;
        return stored is null
            ? Slot(body, member, receiver)
            : Holder(body, member, receiver).Member(MemberNames.Storage(stored));
    }

    /// <summary>A property as the base class defines it.</summary>
    public static Place OfBase(Body body, IPropertySymbol property, IOperation at)
    {
        if (!property.IsOwnCode())
            return new(() => Templates.Use(body, property, body.This, [], at), value => value);
        if (IsSlot(property))
            return Place.Of(Slot(body, property, body.This));
        if (!IsInIterator(at))
            return Place.Of(new Js("super").Member(Names.OfMember(property)));

        var prototype = BasePrototype(body, ((IMemberReferenceOperation)at).Instance!);
        var name = Js.Literal(Names.OfMember(property));
        return new(
            () => new Js("Reflect.get").Call(prototype, name, body.This),
            value =>
                body.Holding([value], held =>
                    Js.Sequence(new Js("Reflect.set").Call(prototype, name, held[0], body.This), held[0])
                )
        );
    }

    public static Js BasePrototype(Body body, IOperation instance) =>
        body.Module.ClassOf(instance.Type!).Member("prototype");

    public static bool IsInIterator(IOperation operation)
    {
        var enclosing = operation.SemanticModel!.GetEnclosingSymbol(operation.Syntax.SpanStart);
        while (enclosing is IMethodSymbol { IsIterator: false })
            enclosing = enclosing.ContainingSymbol;
        return enclosing is IMethodSymbol;
    }

    /// <summary>Keeps JavaScript's undefined out of C# values, where JSON would drop it.</summary>
    public static Js UndefinedAsNull(Js value, ITypeSymbol? declared, IOperation at) =>
        declared?.NullableAnnotation == NullableAnnotation.Annotated ? UndefinedAsNull(value, at) : value;

    public static Js UndefinedAsNull(Js value, IOperation at) =>
        TakesUndefinedAsNull(at) ? value : value.OrElse(Js.Null);

    private static Js Holder(Body body, ISymbol member, Js? receiver) =>
        receiver ?? body.Module.Statics(member.ContainingType).Call();

    /// <summary>An object literal that is a class leaves its nulls out.</summary>
    private static bool MayBeMissing(ISymbol member) =>
        member is { IsStatic: false, ContainingType.IsRecord: false }
        && member.ContainingType.IsObjectLiteral()
        && member.ValueType().NullableAnnotation == NullableAnnotation.Annotated;

    private static bool TakesUndefinedAsNull(IOperation read) =>
        read is IPropertySubpatternOperation property
            ? !KeepsNull(property.Pattern)
            : read.Parent switch
            {
                ICoalesceOperation choice => choice.Value == read,
                IConditionalAccessOperation access => access.Operation == read,
                IConversionOperation { IsImplicit: true, OperatorMethod: null } same => TakesUndefinedAsNull(same),
                IBinaryOperation binary => !binary.OperatorMethod.IsOwnCode(),
                IIsPatternOperation test => !KeepsNull(test.Pattern),
                var parent => parent is IMemberReferenceOperation or IExpressionStatementOperation,
            };

    private static bool KeepsNull(IPatternOperation pattern) =>
        pattern.DescendantsAndSelf().Any(part => part is IDeclarationPatternOperation { MatchesNull: true });
}
