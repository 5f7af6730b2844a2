using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Makes delegates of lambdas and methods, and combines and compares them.</summary>
internal static class Delegates
{
    public static Js Create(Body body, IDelegateCreationOperation creation) =>
        creation.Target switch
        {
            IAnonymousFunctionOperation lambda => Functions.Arrow(body, lambda.Symbol, lambda.Body),
            IMethodReferenceOperation group when group.Method.MethodKind == MethodKind.DelegateInvoke => body.Emit(
                group.Instance!
            ),
            IMethodReferenceOperation group when group.Method.IsOwnCode() => MethodGroup(
                body,
                group,
                (INamedTypeSymbol)creation.Type!
            ),
            IMethodReferenceOperation => throw new RefusalException(
                creation,
                "This method group",
                LanguageAdvice.WrapInLambda
            ),
            var other => body.Helper("forward", body.Emit(other)),
        };

    public static Js Combine(Body body, bool adds, Js left, Js right)
    {
        if (!adds)
            body.Module.Program.Demands.CompareDelegates();
        return body.Helper(adds ? "combine" : "uncombine", left, right);
    }

    public static Js Same(Body body, Js left, Js right)
    {
        body.Module.Program.Demands.CompareDelegates();
        return body.Helper("sameDelegate", left, right);
    }

    private static Js MethodGroup(Body body, IMethodReferenceOperation group, INamedTypeSymbol type)
    {
        var method = group.Method;
        Conversions.CheckUnchanged(
            group,
            method.ReturnsVoid ? null : method.ReturnType,
            type.DelegateInvokeMethod!.ReturnType
        );
        var isLocal = method.MethodKind == MethodKind.LocalFunction;
        var instance = isLocal ? null : group.Instance;
        var isIndirect =
            Members.IsBase(instance)
            || instance?.Type is ITypeParameterSymbol
            || group.ConstrainedToType is not null
            || body.Module.Program.Effects.ChangesReceiver(method);
        if (isIndirect)
            throw new RefusalException(group, "This method group", LanguageAdvice.WrapInLambda);

        var function =
            isLocal ? body.Variable(method)
            : method.IsFree() ? body.Module.Reference(method.ReducedFrom ?? method)
            : (Js?)null;
        var hidden = Witnesses.Arguments(body, method, group);
        if (instance is null)
            return Supplied(body, function!.Value, method.Parameters.Length, hidden);

        return body.Holding([body.Emit(instance)], held =>
        {
            var bound = Bound(
                body,
                held[0],
                function ?? held[0].Member(Names.OfMember(method)),
                isFree: function is not null
            );
            return Supplied(body, bound, type.DelegateInvokeMethod.Parameters.Length, hidden);
        });
    }

    private static Js Bound(Body body, Js receiver, Js function, bool isFree) =>
        body.Module.Program.Demands.ComparesDelegates ? body.Helper("bound", receiver, function, Js.Literal(isFree))
        : isFree ? function.Member("bind").Call(Js.Null, receiver)
        : function.Member("bind").Call(receiver);

    private static Js Supplied(Body body, Js function, int count, List<Js> hidden) =>
        hidden.Count == 0 ? function : body.Helper("supplied", function, Js.Literal(count), Js.Array(hidden));
}
