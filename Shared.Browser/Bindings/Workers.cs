using Tracker.Metrics.Json;
using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

/// <summary>A dedicated worker or, from within it, its page.</summary>
[External]
[Name("Worker")]
public sealed class WebWorker : EventTarget
{
    public extern WebWorker(string url);

    [Template("self")]
    public static extern WebWorker Parent { get; }

    public extern void PostMessage(object message);

    public extern void Terminate();
}

[External]
public sealed class MessageEvent : Event
{
    public extern JsonValue Data { get; }
}

/// <summary>A task that is completed from outside.</summary>
[External]
public sealed class Deferred<T>
{
    [Template("Promise.withResolvers()")]
    public extern Deferred();

    public extern Task<T> Promise { get; }

    public extern void Resolve(T value);

    public extern void Reject(Exception reason);
}
