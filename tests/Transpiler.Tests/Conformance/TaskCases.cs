using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class TaskCases
{
    public static async Task<string> DelayAndRun()
    {
        var trace = new Trace();
        await Task.Delay(1).ConfigureAwait(false);
        await Task.Yield();
        await Task.Run(() =>
        {
            trace.Of("a", 0);
        });
        await Task.Run(async () =>
        {
            await Task.Delay(0);
            trace.Of("b", 0);
        });
        return $"{await Task.Run(() => 1)}{await Task.Run(() => Task.FromResult(2))}"
            + $"{trace.Text}{Do(() => Task.Delay(-2))}";
    }

    public static async Task<string> WhenAllThrowsTheFirstToFailOrWithResultsTheFirstInOrder()
    {
        var (slow, fast) = (new TaskCompletionSource<int>(), new TaskCompletionSource<int>());
        var plain = Task.WhenAll((Task)slow.Task, fast.Task);
        var withResults = Task.WhenAll(slow.Task, fast.Task);
        fast.SetException(new FormatException("fast"));
        slow.SetException(new FormatException("slow"));
        return await Failure(plain)
            + await Failure(withResults)
            + await Failure(Task.FromException(new FormatException("now")));
    }

    public static async Task<string> WhenAnyGivesTheWinner()
    {
        var (never, soon) = (new TaskCompletionSource<int>(), Task.FromResult(2));
        var winner = await Task.WhenAny(never.Task, soon);
        var failed = await Task.WhenAny(new List<Task> { never.Task, Task.FromException(new FormatException("lost")) });
        return $"{winner == soon}{await winner}{await Failure(failed)}";
    }

    public static async Task<string> ACompletionSourceSettlesOnce()
    {
        var (signal, value) = (
            new TaskCompletionSource(),
            new TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously)
        );
        signal.SetResult();
        value.SetResult(1);
        await signal.Task;
        return $"{signal.TrySetResult()}{value.TrySetResult(2)}"
            + $"{value.TrySetException(new FormatException())}{await value.Task}"
            + Do(() => value.SetResult(3));
    }

    private static async Task<string> Failure(Task task)
    {
        try
        {
            await task;
            return "none";
        }
        catch (FormatException error)
        {
            return error.Message;
        }
    }
}
