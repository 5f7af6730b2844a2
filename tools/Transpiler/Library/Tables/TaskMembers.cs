namespace Transpiler.Library.Tables;

/// <summary>A Task is a Promise. What works only straight after <c>await</c> is in AwaitForms.</summary>
internal static class TaskMembers
{
    public static readonly Dictionary<string, string> Table = new()
    {
        ["Task.CompletedTask"] = "Promise.resolve()",
        ["Task.FromResult(T)"] = "Promise.resolve({0})",
        ["Task.FromException(Exception)"] = "$failed({0})",
        ["Task.Delay(int)"] = "$delay({0})",
        ["Task.Run(Action)"] = "$run({0})",
        ["Task.Run(Func<T>)"] = "$run({0})",
        ["Task.Run(Func<Task>)"] = "$run({0})",
        ["Task.Run(Func<Task<T>>)"] = "$run({0})",
        ["Task.WhenAll(IEnumerable<Task>)"] = "$whenAll({given0})",
        ["Task.WhenAll(Task[])"] = "$whenAll({given0})",
        ["Task.WhenAll(IEnumerable<Task<T>>)"] = "$whenAllResults({given0})",
        ["Task.WhenAll(Task<T>[])"] = "$whenAllResults({given0})",

        ["TaskCompletionSource..ctor()"] = "$completionSource()",
        ["TaskCompletionSource.Task"] = "{this}.task",
        ["TaskCompletionSource.SetResult()"] = "$settle({this}, \"resolve\")",
        ["TaskCompletionSource.SetResult(T)"] = "$settle({this}, \"resolve\", {0})",
        ["TaskCompletionSource.SetException(Exception)"] = "$settle({this}, \"reject\", {given0})",
        ["TaskCompletionSource.TrySetResult()"] = "$trySettle({this}, \"resolve\")",
        ["TaskCompletionSource.TrySetResult(T)"] = "$trySettle({this}, \"resolve\", {0})",
        ["TaskCompletionSource.TrySetException(Exception)"] = "$trySettle({this}, \"reject\", {given0})",
    };
}
