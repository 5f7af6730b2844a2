using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Emits method bodies, lambdas, local functions and method groups.</summary>
internal static class Functions
{
    public static string EmitBody(Body body, IMethodSymbol method, IBlockOperation block)
    {
        var code = Js.Block(Statements.EmitContents(body, block));
        if (!method.IsIterator)
            return code;

        // Each enumeration starts afresh, with its own copy of the arguments.
        var parameters = method.Parameters.Select(body.Variable).ToList();
        var generator = new Js($"function* ({string.Join(", ", parameters)}) {code}").Member("bind").Call([new("this"), .. parameters]);
        return Js.Block($"return {body.Helper("sequence", generator)};");
    }

    public static Js Arrow(Body body, IMethodSymbol method, IBlockOperation block)
    {
        DeclarationRules.CheckSignature(method);
        var parameters = string.Join(", ", method.Parameters.Select(body.Variable));
        return new($"{(method.IsAsync ? "async " : "")}({parameters}) => {EmitBody(body, method, block)}", Precedence.Assignment);
    }

    public static Js Delegate(Body body, IDelegateCreationOperation creation) => creation.Target switch
    {
        IAnonymousFunctionOperation lambda => Arrow(body, lambda.Symbol, lambda.Body),
        IMethodReferenceOperation { Method.MethodKind: MethodKind.LocalFunction } local => body.Variable(local.Method),
        IMethodReferenceOperation group when group.Method.IsFromSource() && !group.Method.ContainingType.IsExternal() && !Members.IsBase(group.Instance) => MethodGroup(body, group),
        _ => throw new RefusalException(creation, "This method group", "Wrap the call in a lambda."),
    };

    private static Js MethodGroup(Body body, IMethodReferenceOperation group)
    {
        var method = group.Method.ReducedFrom ?? group.Method;
        if (group.Instance is null)
            return body.Module.Reference(method);
        if (method.IsStatic || method.ContainingType.IsObjectLiteral())
            return body.Module.Reference(method).Member("bind").Call(Js.Null, body.Emit(group.Instance));

        var steps = new List<Js>();
        var receiver = body.Hold(body.Emit(group.Instance), steps);
        return Js.Sequence([.. steps, receiver.Member(Names.OfMember(method)).Member("bind").Call(receiver)]);
    }
}
