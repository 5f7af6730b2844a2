using Transpiler.Interop;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Emits new objects, copies, arrays and collections.</summary>
internal static class Creations
{
    public static Js Object(Body body, IObjectCreationOperation creation)
    {
        var constructor = creation.Constructor!;
        if (PlainObjects.IsWrittenInPlace(body.Module.Program, constructor) && OnlyStores(creation.Initializer))
        {
            return Calls.WithArguments(body, creation.Arguments, null, (_, arguments) =>
                PlainObjects.Create(body, constructor, arguments, creation, Assigned(body, creation.Initializer))
            );
        }

        var created = Calls.WithArguments(body, creation.Arguments, null, (_, arguments) =>
            creation.Type!.IsExternal() && !constructor.Has<TemplateAttribute>()
                ? new(
                    $"new {body.Module.ClassOf(creation.Type!).Call(Calls.ForExternal(creation.Arguments, arguments))}"
                )
                : Construct(body, constructor, arguments, creation)
        );
        return Initialized(body, created, creation.Initializer);
    }

    public static Js OfTypeParameter(Body body, ITypeParameterObjectCreationOperation creation) =>
        Initialized(body, Maker(body, creation.Type!, creation).Call(), creation.Initializer);

    public static Js Anonymous(Body body, IAnonymousObjectCreationOperation creation) =>
        Js.Object(creation.Initializers.Select(step => Assigned(body, step)));

    public static Js With(Body body, IWithOperation copy)
    {
        var original = body.Emit(copy.Operand);
        var type = copy.Type!;
        var isPlain = type.IsPlain() || type.IsAnonymousType;
        if (type.IsTupleType || type.IsWrapper() || isPlain && !OnlyStores(copy.Initializer))
            return Initialized(body, type.IsValueType ? original : original.With([]), copy.Initializer);
        if (isPlain)
            return original.With(Assigned(body, copy.Initializer));

        // The helper copies after the new values are computed, and .NET before.
        var isOrderSeen = IsMutable(type) && copy.Initializer.Initializers.Any(body.Module.Program.Effects.MayWrite);
        return OnlyStores(copy.Initializer) && !isOrderSeen
            ? body.Helper("with", original, Js.Object(Assigned(body, copy.Initializer)))
            : Initialized(body, body.Helper("with", original, Js.Object([])), copy.Initializer);
    }

    /// <summary>Fills the object that a member already holds, as in <c>new Order { Lines = { line } }</c>.</summary>
    public static Js Nested(Body body, IMemberInitializerOperation nested)
    {
        if (nested.InitializedMember.Type!.IsValueType)
            throw new RefusalException(nested, "A nested initialiser for a struct", LanguageAdvice.AssignANewValue);
        return Initialized(body, body.Emit(nested.InitializedMember), nested.Initializer);
    }

    public static Js Array(Body body, IArrayCreationOperation creation) =>
        creation.Initializer is { } items
            ? Js.Array(items.ElementValues.Select(body.Emit))
            : body.Helper(
                "newArray",
                body.Emit(creation.DimensionSizes[0]),
                Witnesses.Default(body, ((IArrayTypeSymbol)creation.Type!).ElementType, creation)
            );

    public static Js Collection(Body body, ICollectionExpressionOperation collection)
    {
        var type = collection.Type!;
        if (type.IsFromSource())
        {
            throw new RefusalException(
                collection,
                "A collection expression for a type of your own",
                LanguageAdvice.UseInitializer
            );
        }

        var items = Js.Array(
            collection.Elements.Select(element =>
                element is ISpreadOperation spread ? Spread(body, spread, type) : body.Emit(element)
            )
        );
        return Enumerations.Collect(body, type, items, collection);
    }

    private static Js Spread(Body body, ISpreadOperation spread, ITypeSymbol collection)
    {
        var wanted = (collection as IArrayTypeSymbol)?.ElementType ?? ((INamedTypeSymbol)collection).TypeArguments[0];
        var items = new Js($"...{Enumerations.Whole(body, spread.Operand.WithoutImplicitConversion())}");
        if (spread.ElementType is not { } given || !Conversions.Changes(body, given, wanted, spread))
            return items;
        var convert = body.Lambda(1, item => Conversions.Apply(body, item[0], given, wanted, spread));
        return new($"...{Js.Array([items]).Member("map").Call(convert)}");
    }

    private static Js Construct(Body body, IMethodSymbol constructor, IReadOnlyList<Js> arguments, IOperation at) =>
        constructor.ContainingType switch
        {
            var type when type.IsPlain() => PlainObjects.Create(body, constructor, arguments, at, []),
            var type when type.IsEmittedClass() => Constructors.Create(body, constructor, arguments, at),
            { IsValueType: true } type when arguments.Count == 0 => Witnesses.Default(body, type, at),
            { SpecialType: SpecialType.System_Object } => Js.Object([]),
            _ => Templates.Use(body, constructor, null, arguments, at),
        };

    /// <summary>The function that does 'new T()'.</summary>
    private static Js Maker(Body body, ITypeSymbol type, IOperation at) =>
        type is INamedTypeSymbol known
            ? body.Lambda(0, _ =>
                Construct(body, known.InstanceConstructors.First(own => own.Parameters.IsEmpty), [], at)
            )
            : Witnesses.Ask(body, (ITypeParameterSymbol)type, "new", at, Maker);

    private static Js Initialized(Body body, Js created, IObjectOrCollectionInitializerOperation? initializer)
    {
        if (initializer is null)
            return created;
        var steps = new List<Js>();
        var target = body.Copy(created, steps);
        steps.AddRange(
            Body.Within(body.Initialized, target, () => initializer.Initializers.Select(body.Emit).ToList())
        );
        return Js.Sequence([.. steps, target]);
    }

    private static bool IsMutable(ITypeSymbol type) =>
        type is not INamedTypeSymbol { IsSealed: true } record
        || record
            .Lineage()
            .SelectMany(own => own.StoredMembers())
            .Any(member =>
                member is IFieldSymbol { IsReadOnly: false } or IPropertySymbol { SetMethod.IsInitOnly: false }
            );

    private static bool OnlyStores(IObjectOrCollectionInitializerOperation? initializer) =>
        (initializer?.Initializers ?? []).All(step =>
            step is ISimpleAssignmentOperation { Target: IMemberReferenceOperation target }
            && Members.IsSlot(target.Member)
        );

    private static List<(string Name, Js Value)> Assigned(
        Body body,
        IObjectOrCollectionInitializerOperation? initializer
    ) => [.. (initializer?.Initializers ?? []).Select(step => Assigned(body, step))];

    private static (string Name, Js Value) Assigned(Body body, IOperation step)
    {
        var assignment = (ISimpleAssignmentOperation)step;
        return (Names.OfMember(((IMemberReferenceOperation)assignment.Target).Member), body.Emit(assignment.Value));
    }
}
