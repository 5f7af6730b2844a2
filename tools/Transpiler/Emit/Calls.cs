using System.Collections.Immutable;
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
        if (!owner.IsFromSource() && method.MethodKind != MethodKind.DelegateInvoke)
            LibraryMap.Find(method, call);
        else if (method is { IsImplicitlyDeclared: true, MethodKind: MethodKind.Ordinary })
            throw new RefusalException(call, $"A record's generated '{method.Name}'", "Compare with ==, or use its properties.");

        var instance = method.MethodKind == MethodKind.LocalFunction ? null : call.Instance;
        return WithArguments(body, call.Arguments, instance, (receiver, arguments) => method switch
        {
            { MethodKind: MethodKind.LocalFunction } => body.Variable(method).Call(arguments),
            { MethodKind: MethodKind.DelegateInvoke } => receiver!.Value.Call(arguments),
            _ when !owner.IsFromSource() || method.Has<TemplateAttribute>() => Templates.Use(body, method, receiver, arguments, call),
            _ when owner.IsExternal() => Members.UndefinedAsNull(Members.Slot(body, method, receiver).Call(ForExternal(call.Arguments, arguments)), method.ReturnType),
            { IsStatic: true } => body.Module.Reference(method).Call(arguments),
            _ when owner.IsObjectLiteral() => body.Module.Reference(method).Call([receiver!.Value, .. arguments]),
            _ => receiver!.Value.Member(Names.OfMember(method)).Call(arguments),
        });
    }

    /// <summary>Hands over the arguments in parameter order, having evaluated them in the order written.</summary>
    public static Js WithArguments(Body body, ImmutableArray<IArgumentOperation> written, IOperation? instance, Func<Js?, IReadOnlyList<Js>, Js> use)
    {
        var positions = written.Where(argument => argument.ArgumentKind != ArgumentKind.DefaultValue && !argument.Value.ConstantValue.HasValue)
            .Select(argument => argument.Parameter!.Ordinal).ToList();
        var isReordered = !positions.SequenceEqual(positions.Order());
        var steps = new List<Js>();
        Js InOrder(Js value) => isReordered && value.Code != "super" ? body.Hold(value, steps) : value;

        Js? receiver = instance is null ? null : InOrder(body.Emit(instance));
        var arguments = new Js[written.Length];
        foreach (var argument in written)
            arguments[argument.Parameter!.Ordinal] = InOrder(Argument(body, argument));
        return Js.Sequence([.. steps, use(receiver, arguments)]);
    }

    /// <summary>JavaScript functions take omitted arguments as absent, and <c>params</c> one by one.</summary>
    public static IEnumerable<Js> ForExternal(ImmutableArray<IArgumentOperation> written, IReadOnlyList<Js> arguments)
    {
        var given = written.Where(argument => argument.ArgumentKind != ArgumentKind.DefaultValue).Select(argument => argument.Parameter!).ToList();
        return arguments.Take(given.Count == 0 ? 0 : given.Max(parameter => parameter.Ordinal) + 1)
            .Select((value, position) => given.Exists(parameter => parameter.IsParams && parameter.Ordinal == position) ? new Js($"...{value}") : value);
    }

    private static Js Argument(Body body, IArgumentOperation argument)
    {
        if (FixedArguments.Accepts(argument))
            return Js.Null;

        // Some library methods take an array as a span, or a Dictionary by an interface that has no mappings of its own.
        if (argument.Value is IConversionOperation { Type.Name: "ReadOnlySpan" or "IReadOnlyDictionary", Operand: { Type: IArrayTypeSymbol or { Name: "Dictionary" } } collection })
            return body.Emit(collection);
        if (argument.Parameter!.RefKind != RefKind.Out)
            return body.Emit(argument.Value);

        var target = argument.Value is IDeclarationExpressionOperation declaration ? declaration.Expression : argument.Value;
        return target switch
        {
            IDiscardOperation => new("() => {}", Precedence.Assignment),
            ILocalReferenceOperation => new($"$found => {body.Emit(target)} = $found", Precedence.Assignment),
            _ => throw new RefusalException(argument, "This out argument", "Use a local variable."),
        };
    }
}
