using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transpiler.Interop;
using Transpiler.Library;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Emits new objects, copies, arrays and collections.</summary>
internal static class Creations
{
    public static Js Object(Body body, IObjectCreationOperation creation)
    {
        var type = creation.Type!;
        if (type.IsObjectLiteral())
            return Calls.WithArguments(body, creation.Arguments, null, (_, arguments) => Literal(body, creation, arguments));

        var created = Calls.WithArguments(body, creation.Arguments, null, (_, arguments) => type switch
        {
            _ when !type.IsFromSource() || creation.Constructor!.Has<TemplateAttribute>() => Templates.Use(body, creation.Constructor!, null, arguments, creation),
            _ => new($"new {body.Module.ClassOf(type).Call(type.IsExternal() ? Calls.ForExternal(creation.Arguments, arguments) : arguments)}"),
        });
        if (creation.Initializer is null)
            return created;

        var steps = new List<Js>();
        var target = body.Hold(created, steps);
        steps.AddRange(Body.Within(body.Initialized, target, () => creation.Initializer.Initializers.Select(body.Emit).ToList()));
        return Js.Sequence([.. steps, target]);
    }

    public static Js With(Body body, IWithOperation copy)
    {
        if (copy.Type is not { IsRecord: true })
            throw new RefusalException(copy, "'with' on anything but a record", "Create a new value.");
        return body.Helper("with", body.Emit(copy.Operand), Js.Object(Assigned(body, copy.Initializer)));
    }

    public static Js Array(Body body, IArrayCreationOperation creation) => creation.Initializer is { } items
        ? Js.Array(items.ElementValues.Select(body.Emit))
        : body.Helper("newArray", body.Emit(creation.DimensionSizes[0]), new(TypeRules.DefaultValue(((IArrayTypeSymbol)creation.Type!).ElementType, creation.Syntax.GetLocation())));

    public static Js Collection(Body body, ICollectionExpressionOperation collection)
    {
        var type = collection.Type!;
        if (type.IsFromSource())
            throw new RefusalException(collection, "A collection expression for a type of your own", "Call its constructor.");
        var items = Js.Array(collection.Elements.Select(element => element is ISpreadOperation spread ? Spread(body, spread, type) : body.Emit(element)));
        return type.Name switch
        {
            "HashSet" => new($"new Set({items})"),
            "Dictionary" => new($"new Map({items})"),
            _ => items,
        };
    }

    private static Js Spread(Body body, ISpreadOperation spread, ITypeSymbol collection)
    {
        Conversions.CheckUnchanged(spread, spread.ElementType, (collection as IArrayTypeSymbol)?.ElementType ?? ((INamedTypeSymbol)collection).TypeArguments[0]);
        return new($"...{Loops.Iterable(body, spread.Operand.WithoutImplicitConversion())}");
    }

    private static Js Literal(Body body, IObjectCreationOperation creation, IReadOnlyList<Js> arguments)
    {
        var type = (INamedTypeSymbol)creation.Type!;
        var stored = type.WrittenMembers().Where(member => !member.IsStatic && member.IsStored()).ToList();
        var positional = creation.Constructor!.Parameters.Select(parameter =>
            stored.Find(member => member.Name == parameter.Name && member.Syntax() is ParameterSyntax) is { } property
                ? (Name: Names.OfMember(property), Value: arguments[parameter.Ordinal])
                : throw new RefusalException(parameter, "Redeclaring a positional property of an object literal", "Remove the second declaration.")).ToList();
        var given = positional.Concat(Assigned(body, creation.Initializer)).ToList();

        // A class leaves its nulls out, as option objects of browser APIs require; a record spells them out.
        var rest = stored.Where(member => !given.Exists(property => property.Name == Names.OfMember(member)))
            .Select(member => (Name: Names.OfMember(member), Value: UnassignedValue(body, member)))
            .Where(property => type.IsRecord || property.Value != Js.Null);
        return Js.Object([.. rest, .. given]);
    }

    private static Js UnassignedValue(Body body, ISymbol member)
    {
        if (member.Initializer() is not { } clause)
            return Constructors.DefaultOf(member);
        var value = ((ISymbolInitializerOperation)body.Module.Program.OperationOf(clause)!).Value.WithoutImplicitConversion();
        return value.ConstantValue.HasValue || value is ICollectionExpressionOperation { Elements: [] }
            ? Constructors.InitialValue(body, clause)
            : throw new RefusalException(value, "This initialiser in an object literal", "Use a constant or [].");
    }

    private static List<(string Name, Js Value)> Assigned(Body body, IObjectOrCollectionInitializerOperation? initializer) =>
    [
        .. (initializer?.Initializers ?? []).Select(step => step is ISimpleAssignmentOperation { Target: IMemberReferenceOperation target } assignment
            ? (Names.OfMember(target.Member), body.Emit(assignment.Value))
            : throw new RefusalException(step, "A nested initialiser", "Assign a new value to the property.")),
    ];
}
