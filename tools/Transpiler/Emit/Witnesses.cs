using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>
/// Generics are erased. Code that needs something of a type argument, such as <c>default(T)</c>, takes it as a hidden
/// argument after the others, and a class keeps those of its constructor in fields.
/// </summary>
internal static class Witnesses
{
    public static Js Ask(Body body, ITypeParameterSymbol parameter, string name, IOperation at, Witness witness)
    {
        var isOfInterface = parameter.DeclaringType?.TypeKind == TypeKind.Interface && body.ReadsFields;
        if (isOfInterface || parameter.DeclaringMethod is { IsStatic: false } method && IsDispatched(method))
        {
            throw new RefusalException(
                at,
                $"Depending on what '{parameter.Name}' is in a virtual or interface method",
                LanguageAdvice.MakeItNonVirtual
            );
        }

        return AskOfType(body, parameter, name, witness);
    }

    /// <summary>Asks about a parameter of a type, which is never refused.</summary>
    public static Js AskOfType(Body body, ITypeParameterSymbol parameter, string name, Witness witness)
    {
        body.Module.Program.Demands.Add(parameter, name, witness);
        var variable = NameOf(parameter, name);
        return parameter.DeclaringType is not null && body.ReadsFields ? body.This.Member(variable) : new(variable);
    }

    /// <summary>Does to a value of a type parameter what the function emits for each type argument.</summary>
    public static Js Apply(
        Body body,
        ITypeParameterSymbol parameter,
        string name,
        Js value,
        IOperation at,
        Func<Body, Js, ITypeSymbol, IOperation, Js> emit
    ) =>
        Ask(body, parameter, name, at, (caller, argument, call) =>
                caller.Lambda(1, given => emit(caller, given[0], argument, call))
            )
            .Call(value);

    public static Js Default(Body body, ITypeSymbol type, IOperation at) =>
        DefaultValues.Of(type, parameter => Ask(body, parameter, "default", at, Default));

    /// <summary>The hidden parameters of a member.</summary>
    public static IEnumerable<Js> Parameters(Body body, ISymbol member) =>
        InScope(member)
            .SelectMany(generic =>
                body.Module.Program.Demands.Of(generic.Parameter)
                    .Select(need => new Js(NameOf(generic.Parameter, need.Key)))
            );

    /// <summary>The hidden arguments of a call.</summary>
    public static List<Js> Arguments(Body body, ISymbol member, IOperation at)
    {
        var demands = body.Module.Program.Demands;
        var hidden = new List<Js>();
        foreach (var (parameter, argument) in InScope(member))
        {
            demands.NoteUse(parameter);
            hidden.AddRange(demands.Of(parameter).Select(need => need.Value(body, argument, at)));
        }

        return hidden;
    }

    /// <summary>Whether a call to an interface's member on a T may reach something that carries no methods.</summary>
    public static bool NeedsDispatch(Body body, ISymbol member) =>
        member.ContainingType is { TypeKind: TypeKind.Interface } contract
        && (
            member.IsStatic
            || contract.Name is "IComparable" or "IEquatable"
            || body.Module.Program.Types.Any(type =>
                type.IsOwnStruct()
                && type.AllInterfaces.Any(own => own.OriginalDefinition.Is(contract.OriginalDefinition))
            )
        );

    /// <summary>
    /// The function that calls the type argument's implementation of an interface's method or getter.
    /// </summary>
    public static Js Implementation(Body body, ITypeParameterSymbol parameter, ISymbol required, IOperation at)
    {
        var name =
            required.ContainingType.Name
            + "$"
            + MemberNames.Spelled(required)
            + MemberNames.Signature(required.OriginalDefinition);
        return Ask(body, parameter, name, at, (caller, argument, call) =>
        {
            var member = MemberFor(argument, required);
            if (argument is ITypeParameterSymbol outer)
                return Implementation(caller, outer, member, call);
            if (required.ContainingType.IsLibraryType("IEquatable") && !member.IsOwnCode())
                return caller.Lambda(2, values => Equality.Equal(caller, values[0], values[1], argument, call));
            var count = required.Parameters().Count + (required.IsStatic ? 0 : 1);
            return caller.Lambda(count, values =>
                required.IsStatic
                    ? Calls.Member(caller, member, null, values, call)
                    : Calls.Member(caller, member, values[0], [.. values.Skip(1)], call)
            );
        });
    }

    private static ISymbol MemberFor(ITypeSymbol type, ISymbol required)
    {
        var contract = type.AllInterfaces.FirstOrDefault(own =>
            own.OriginalDefinition.Is(required.ContainingType.OriginalDefinition)
            && own.TypeArguments.All(argument => argument.Is(type) || type.IsFromSource())
        );
        var member = contract?.GetMembers().First(own => own.OriginalDefinition.Is(required.OriginalDefinition));
        if (member is null)
            return required;

        // An instance of a class finds its own implementation, which may be a subclass's.
        var isDispatched = type.IsReferenceType && type.IsFromSource() && !type.IsPlain() && !required.IsStatic;
        return isDispatched && contract!.Name != "IEquatable"
            ? member
            : type.FindImplementationForInterfaceMember(member) ?? member;
    }

    private static bool IsDispatched(IMethodSymbol method) =>
        method.IsVirtual
        || method.IsOverride
        || method
            .ContainingType.AllInterfaces.SelectMany(contract => contract.GetMembers())
            .Any(required => method.Is(method.ContainingType.FindImplementationForInterfaceMember(required)));

    private static string NameOf(ITypeParameterSymbol parameter, string name) =>
        $"${parameter.DeclaringType?.Name}{parameter.Name}${name}";

    private static IEnumerable<(ITypeParameterSymbol Parameter, ITypeSymbol Argument)> InScope(ISymbol member)
    {
        var method = member as IMethodSymbol;
        var generics = method is null ? [] : method.TypeParameters.Zip(method.TypeArguments);
        var takesThoseOfItsType = method?.MethodKind switch
        {
            MethodKind.LocalFunction or MethodKind.AnonymousFunction => false,
            MethodKind.Constructor => true,
            _ => member.IsFree(),
        };
        for (var type = member.ContainingType; takesThoseOfItsType && type is not null; type = type.ContainingType)
            generics = generics.Concat(type.TypeParameters.Zip(type.TypeArguments));
        return generics;
    }
}
