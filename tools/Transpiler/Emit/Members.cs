using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transpiler.Interop;
using Transpiler.Library;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Reads fields and properties.</summary>
internal static class Members
{
    public static bool IsBase(IOperation? instance) => instance?.Syntax is BaseExpressionSyntax;

    public static Js Instance(Body body, IInstanceReferenceOperation instance)
    {
        if (instance.ReferenceKind == InstanceReferenceKind.ImplicitReceiver)
            return body.Initialized.Peek();
        if (body.IsConstructor && !instance.Type!.IsSealed && !IsOwnSlot(instance.Parent))
            throw new RefusalException(instance, "Using 'this' in the constructor of an unsealed class", "A subclass's fields are not set yet: only assign fields here, or seal the class.");
        return IsBase(instance) && instance.Parent is IInvocationOperation ? new("super") : body.This;
    }

    public static Js Field(Body body, IFieldReferenceOperation field) =>
        Read(body, field.Field, field.Instance is null ? null : body.Emit(field.Instance), field);

    public static Js Property(Body body, IPropertyReferenceOperation reference)
    {
        if (IsBase(reference.Instance))
            throw new RefusalException(reference, "Reading a property through 'base'", "Leave 'base.' out, or use a method.");
        return reference.Property.IsIndexer
            ? Calls.WithArguments(body, reference.Arguments, reference.Instance, (receiver, arguments) => Templates.Use(body, reference.Property, receiver, arguments, reference))
            : Read(body, reference.Property, reference.Instance is null ? null : body.Emit(reference.Instance), reference);
    }

    public static Js Read(Body body, ISymbol member, Js? receiver, IOperation at)
    {
        var owner = member.ContainingType;
        if (member is IFieldSymbol { CorrespondingTupleField: { } element })
            return new($"{receiver!.Value.AsOperand}[{element.Name[^1] - '1'}]");
        if (!owner.IsFromSource() || member.Has<TemplateAttribute>())
            return Templates.Use(body, member, receiver, [], at);
        if (owner.IsExternal())
            return UndefinedAsNull(Slot(body, member, receiver), (member as IPropertySymbol)?.Type);
        if (!member.IsStored() && (member.IsStatic || owner.IsObjectLiteral()))
            return body.Module.Reference(member).Call(receiver is { } self ? [self] : []);
        return Slot(body, member, receiver);
    }

    /// <summary>The assignable JavaScript property behind a member.</summary>
    public static Js Slot(Body body, ISymbol member, Js? receiver) =>
        receiver?.Member(Names.OfMember(member))
        ?? (member.ContainingType.IsExternal() ? body.Module.ExternalStatic(member) : body.Module.Statics(member.ContainingType).Call().Member(Names.OfMember(member)));

    /// <summary>Keeps JavaScript's undefined out of C# values, where JSON would drop it.</summary>
    public static Js UndefinedAsNull(Js value, ITypeSymbol? declared) =>
        declared?.NullableAnnotation == NullableAnnotation.Annotated ? value.OrElse(Js.Null) : value;

    private static bool IsOwnSlot(IOperation? use) => use is IMemberReferenceOperation reference && reference.Member.IsStored();
}
