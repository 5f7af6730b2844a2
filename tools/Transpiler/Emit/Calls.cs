using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp;
using Transpiler.Interop;
using Transpiler.Library;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Emits method calls and their arguments.</summary>
internal static class Calls
{
    public static Js Invoke(Body body, IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var owner = method.ContainingType;
        if (method is { IsPartialDefinition: true, PartialImplementationPart: null })
            return Js.Null;
        if (!owner.IsFromSource() && method.MethodKind != MethodKind.DelegateInvoke && !IsContract(method))
            LibraryMap.Find(method, call);
        else if (method is { IsImplicitlyDeclared: true, MethodKind: MethodKind.Ordinary })
            throw Generated(call);

        if (call.Instance is { } variable && body.Module.Program.Effects.ChangesReceiver(method))
        {
            var steps = new List<Js>();
            var cell = body.Hold(new Places(body, steps).Receiver(variable), steps);
            return Js.Sequence([
                .. steps,
                WithArguments(body, call.Arguments, null, (_, arguments) =>
                    OnVariable(body, method, cell, arguments, call)
                ),
            ]);
        }

        var instance = method.MethodKind == MethodKind.LocalFunction ? null : call.Instance;
        return WithArguments(body, call.Arguments, instance, (receiver, arguments) => method switch
            {
                { MethodKind: MethodKind.LocalFunction } => body.Variable(method)
                    .Call([.. arguments, .. Witnesses.Arguments(body, method, call)]),
                { MethodKind: MethodKind.DelegateInvoke } => receiver!.Value.Call(arguments),
                _ when owner.IsExternal() && !method.Has<TemplateAttribute>() => Members.UndefinedAsNull(
                    Members.Slot(body, method, receiver).Call(ForExternal(call.Arguments, arguments)),
                    method.ReturnType,
                    call
                ),
                _ => Member(body, method, receiver, arguments, call),
            });
    }

    /// <summary>Calls a method or reads a property, whether of the program, a binding or the library.</summary>
    public static Js Member(Body body, ISymbol member, Js? receiver, IReadOnlyList<Js> arguments, IOperation at)
    {
        if (ErasedOwner(member, at) is { } parameter && Witnesses.NeedsDispatch(body, member))
        {
            return Witnesses
                .Implementation(body, parameter, member, at)
                .Call(receiver is { } self ? [self, .. arguments] : arguments);
        }
        if (member is not IMethodSymbol && arguments.Count == 0)
            return Members.Get(body, member, receiver, at);
        return member.IsOwnCode() || IsContract(member)
            ? Own(body, member, receiver, arguments, at)
            : Templates.Use(body, member, receiver, arguments, at);
    }

    /// <summary>Calls a method, accessor or indexer that the program defines.</summary>
    public static Js Own(Body body, ISymbol member, Js? receiver, IReadOnlyList<Js> arguments, IOperation at)
    {
        var method = member as IMethodSymbol ?? ((IPropertySymbol)member).GetMethod!;
        if (member.IsHashCode())
            throw new RefusalException(at, "Using a hash code", LanguageAdvice.CompareValues);
        if (Inlining.Try(body, member, receiver, arguments) is { } inlined)
            return inlined;
        if (member.IsFree())
        {
            var changes = body.Module.Program.Effects.ChangesReceiver(method);
            return OnVariable(body, method, changes ? Places.Cell(receiver!.Value) : receiver, arguments, at);
        }

        List<Js> all = [.. arguments, .. Witnesses.Arguments(body, member, at)];
        var name = Methods.NameOf(method);
        var instance = (at as IInvocationOperation)?.Instance ?? (at as IMemberReferenceOperation)?.Instance;
        if (!Members.IsBase(instance))
            return receiver!.Value.Member(name).Call(all);

        // JavaScript has no 'super' in a generator.
        return Members.IsInIterator(at)
            ? Members.BasePrototype(body, instance!).Member(name).Member("call").Call([body.This, .. all])
            : new Js("super").Member(name).Call(all);
    }

    /// <summary>
    /// Calls the function of a member. One that changes its struct is given a reference to the variable.
    /// </summary>
    public static Js OnVariable(
        Body body,
        IMethodSymbol method,
        Js? receiver,
        IReadOnlyList<Js> arguments,
        IOperation at
    ) =>
        Methods
            .FunctionOf(body.Module, method)
            .Call([
                .. receiver is { } self ? [self] : Array.Empty<Js>(),
                .. arguments,
                .. Witnesses.Arguments(body, method, at),
            ]);

    /// <summary>Hands over the arguments in parameter order, having evaluated them in the order written.</summary>
    public static Js WithArguments(
        Body body,
        ImmutableArray<IArgumentOperation> written,
        IOperation? instance,
        Func<Js?, IReadOnlyList<Js>, Js> use
    )
    {
        var positions = written
            .Where(argument =>
                argument.ArgumentKind != ArgumentKind.DefaultValue && !argument.Value.ConstantValue.HasValue
            )
            .Select(argument => argument.Parameter!.Ordinal)
            .ToList();

        // .NET finds a receiver to be null after it has evaluated the arguments, and JavaScript before.
        var mayBeNull = instance?.Syntax.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression) == true;
        var variable = instance is not null && IsChangedByArguments(body, instance, written) ? instance : null;
        var holdsAll =
            variable is not null
            || !positions.SequenceEqual(positions.Order())
            || mayBeNull && written.Any(argument => body.Module.Program.Effects.MayWrite(argument));
        var steps = new List<Js>();
        Js InOrder(Js value) => holdsAll ? body.Hold(value, steps) : value;

        Js? receiver =
            instance is null ? null
            : variable is null ? InOrder(body.Emit(instance))
            : new Places(body, steps).Of(variable).Read();
        var arguments = new Js[written.Length];
        foreach (var argument in written)
            arguments[argument.Parameter!.Ordinal] = InOrder(Argument(body, argument));
        return Js.Sequence([.. steps, use(receiver, arguments)]);
    }

    /// <summary>JavaScript functions take omitted arguments as absent, and <c>params</c> one by one.</summary>
    public static IEnumerable<Js> ForExternal(ImmutableArray<IArgumentOperation> written, IReadOnlyList<Js> arguments)
    {
        var given = written
            .Where(argument => argument.ArgumentKind != ArgumentKind.DefaultValue)
            .Select(argument => argument.Parameter!)
            .ToList();
        return arguments
            .Take(given.Count == 0 ? 0 : given.Max(parameter => parameter.Ordinal) + 1)
            .Select(
                (value, position) =>
                    given.Exists(parameter => parameter.IsParams && parameter.Ordinal == position)
                        ? new Js($"...{value}")
                        : value
            );
    }

    /// <summary>A struct's method is given the variable, so it sees what its own arguments wrote there.</summary>
    private static bool IsChangedByArguments(Body body, IOperation instance, ImmutableArray<IArgumentOperation> written)
    {
        if (!instance.Type.IsOwnStruct() || !Places.IsVariable(instance) || body.Inlined.Count > 0)
            return false;
        return Effects.VariableOf(instance) is ILocalReferenceOperation or IParameterReferenceOperation
            ? written.SelectMany(argument => argument.DescendantsAndSelf()).SelectMany(Effects.Targets).Any()
            : written.Any(body.Module.Program.Effects.MayWrite);
    }

    /// <summary>Whether the member is of a library interface that only the program's own classes implement.</summary>
    private static bool IsContract(ISymbol member) =>
        !member.IsFromSource()
        && member.ContainingType.Name is "IDisposable" or "IAsyncDisposable" or "IComparable" or "IEquatable";

    /// <summary>The type parameter on which an operation uses an interface's member, if it does.</summary>
    private static ITypeParameterSymbol? ErasedOwner(ISymbol member, IOperation at) =>
        at switch
        {
            IInvocationOperation call when call.TargetMethod.Is(member) => call.ConstrainedToType
                ?? call.Instance?.Type,
            IMemberReferenceOperation read when read.Member.Is(member) => read.ConstrainedToType ?? read.Instance?.Type,
            IPropertySubpatternOperation { Parent: IRecursivePatternOperation pattern } => pattern.MatchedType,
            IBinaryOperation binary => binary.ConstrainedToType,
            IUnaryOperation unary => unary.ConstrainedToType,
            ICompoundAssignmentOperation compound => compound.ConstrainedToType,
            IIncrementOrDecrementOperation step => step.ConstrainedToType,
            _ => (at as IConversionOperation)?.ConstrainedToType,
        } as ITypeParameterSymbol;

    private static RefusalException Generated(IInvocationOperation call) =>
        new(
            call,
            $"Calling the generated '{call.TargetMethod.Name}'",
            call.TargetMethod.Name switch
            {
                _ when !call.TargetMethod.ContainingType.IsRecord && call.TargetMethod.IsStatic =>
                    LanguageAdvice.CallAsExtension,
                "Deconstruct" => LanguageAdvice.DeconstructByAssignment,
                _ => LanguageAdvice.ReadTheProperties,
            }
        );

    private static Js Argument(Body body, IArgumentOperation argument)
    {
        if (LibraryArguments.Emit(body, argument) is { } special)
            return special;
        return argument.Parameter!.RefKind == RefKind.None ? body.Emit(argument.Value) : ByReference(body, argument);
    }

    /// <summary>
    /// The program's methods take a reference, and the library's take a function that sets an out argument.
    /// </summary>
    private static Js ByReference(Body body, IArgumentOperation argument)
    {
        var parameter = argument.Parameter!;
        var isOwn = parameter.ContainingSymbol.IsFromSource() && !parameter.ContainingType.IsExternal();
        if (!isOwn && parameter.RefKind is not (RefKind.Out or RefKind.Ref))
            return body.Emit(argument.Value);

        var steps = new List<Js>();
        var places = new Places(body, steps);
        if (isOwn || parameter.RefKind == RefKind.Ref)
        {
            var reference = parameter.RefKind is RefKind.Out or RefKind.Ref
                ? places.Reference(argument.Value)
                : places.Receiver(argument.Value);
            return Js.Sequence([.. steps, reference]);
        }

        var place = places.Of(argument.Value);
        return Js.Sequence([.. steps, body.Lambda(1, found => place.Write(found[0]))]);
    }
}
