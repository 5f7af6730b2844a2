using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Takes tuples, key-value pairs, records and types with a Deconstruct method apart.</summary>
internal static class Deconstructions
{
    public static Js Emit(Body body, IDeconstructionAssignmentOperation assignment)
    {
        var type = assignment.Value.Type!;
        if (IsDirect(assignment.Target, type))
            return Pattern(assignment.Target, body.Emit).Assign(body.Emit(assignment.Value));
        var info = assignment.SemanticModel!.GetDeconstructionInfo((AssignmentExpressionSyntax)assignment.Syntax);
        return Assign(body, assignment.Target, () => body.Emit(assignment.Value), type, info);
    }

    /// <summary>Whether an array pattern does the work: the parts go into local variables as they are.</summary>
    public static bool IsDirect(IOperation target, ITypeSymbol source) =>
        Bare(target) switch
        {
            IDiscardOperation => true,
            ILocalReferenceOperation local => local.Type.Is(source) && !local.Local.IsRef,
            ITupleOperation tuple when IsArray(source) => tuple
                .Elements.Zip(((INamedTypeSymbol)source).TypeArguments)
                .All(pair => IsDirect(pair.First, pair.Second)),
            _ => false,
        };

    public static Js Pattern(IOperation target, Func<ILocalReferenceOperation, Js> variable) =>
        Bare(target) switch
        {
            ILocalReferenceOperation local => variable(local),
            ITupleOperation tuple => Js.Array(tuple.Elements.Select(element => Pattern(element, variable))),
            _ => new(""),
        };

    /// <summary>
    /// As C# does: finds the places, evaluates the value, takes it apart, converts the parts, and assigns.
    /// </summary>
    public static Js Assign(Body body, IOperation target, Func<Js> value, ITypeSymbol type, DeconstructionInfo info)
    {
        var steps = new List<Js>();
        var places = Leaves(target).Select(leaf => new Places(body, steps).Found(leaf)).ToList();
        var parts = Flatten(body, target, body.Hold(value(), steps), type, info, steps).ToList();
        var values = parts
            .Zip(Leaves(target), (part, leaf) =>
                leaf.Type is null ? part.Value : Conversions.Apply(body, part.Value, part.Type, leaf.Type, leaf)
            )
            .Select(converted => body.Hold(converted, steps))
            .ToList();
        var written = new Queue<Js>(places.Zip(values, (place, part) => place.Write(part)));
        Js Result(IOperation part) =>
            Bare(part) is ITupleOperation tuple ? Js.Array(tuple.Elements.Select(Result)) : written.Dequeue();
        return Js.Sequence([.. steps, Result(target)]);
    }

    /// <summary>
    /// The parts of a value that can be read more than once. The steps must run before they are read.
    /// </summary>
    public static List<(Js Value, ITypeSymbol Type)> Parts(
        Body body,
        Js value,
        ITypeSymbol type,
        IMethodSymbol? method,
        IOperation at,
        List<Js> steps
    )
    {
        if (method is null || !method.IsFromSource())
        {
            return IsArray(type)
                ? [.. ((INamedTypeSymbol)type).TypeArguments.Select((element, index) => (value.At(index), element))]
                : throw new RefusalException(at, $"Deconstructing a '{type}'", LanguageAdvice.ReadTheProperties);
        }

        var outputs = method.Parameters.Where(parameter => parameter.RefKind == RefKind.Out).ToList();
        if (method.IsImplicitlyDeclared)
        {
            return
            [
                .. outputs.Select(output =>
                    (Members.Read(body, Positional(method.ContainingType, output.Name), value, at), output.Type)
                ),
            ];
        }

        var cells = outputs.ConvertAll(_ => body.Copy(new("{}"), steps));
        steps.Add(
            method.IsStatic
                ? Calls.Own(body, method, null, [value, .. cells], at)
                : Calls.Own(body, method, value, cells, at)
        );
        return [.. cells.Zip(outputs, (cell, output) => (cell.Member("value"), output.Type))];
    }

    private static ISymbol Positional(INamedTypeSymbol record, string name) =>
        record.GetMembers(name).FirstOrDefault() ?? Positional(record.BaseType!, name);

    private static bool IsArray(ITypeSymbol type) => type.IsTupleType || type.IsLibraryType("KeyValuePair");

    private static IOperation Bare(IOperation target) =>
        (target as IDeclarationExpressionOperation)?.Expression ?? target;

    private static IEnumerable<IOperation> Leaves(IOperation target) =>
        Bare(target) is ITupleOperation tuple ? tuple.Elements.SelectMany(Leaves) : [Bare(target)];

    private static IEnumerable<(Js Value, ITypeSymbol Type)> Flatten(
        Body body,
        IOperation target,
        Js value,
        ITypeSymbol type,
        DeconstructionInfo info,
        List<Js> steps
    ) =>
        Bare(target) is ITupleOperation tuple
            ? Parts(body, value, type, info.Method, target, steps)
                .SelectMany(
                    (part, index) =>
                        Flatten(body, tuple.Elements[index], part.Value, part.Type, info.Nested[index], steps)
                )
            : [(value, type)];
}
