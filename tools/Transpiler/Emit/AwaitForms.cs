using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>The calls whose results have no JavaScript form until they are awaited.</summary>
internal static class AwaitForms
{
    public static IEnumerable<string> Names => ["await ConfigureAwait", "await WhenAny", "await Yield"];

    public static Js? Emit(Body body, IAwaitOperation wait) => Of(body, wait.Operation);

    private static Js? Of(Body body, IOperation awaited)
    {
        if (awaited is not IInvocationOperation call || !call.TargetMethod.ContainingType.IsLibraryType("Task"))
            return null;
        Js? form = call.TargetMethod.Name switch
        {
            // There is one thread, so no context to come back to.
            "ConfigureAwait" when call.Arguments[0].Value.ConstantValue.Value is bool => Of(body, call.Instance!)
                ?? Await(body.Emit(call.Instance!)),
            "WhenAny" => new Js($"{Await(body.Helper("whenAny", Tasks(body, call))).AsOperand}[0]"),
            "Yield" => Await(Js.Null),
            _ => null,
        };
        if (form is not null)
            body.Module.Program.Features.Add($"await {call.TargetMethod.Name}");
        return form;
    }

    private static Js Tasks(Body body, IInvocationOperation call) =>
        Calls.WithArguments(body, call.Arguments, null, (_, tasks) => tasks.Count == 1 ? tasks[0] : Js.Array(tasks));

    private static Js Await(Js task) => new($"await {task.AtLeast(Precedence.Unary)}", Precedence.Unary);
}
