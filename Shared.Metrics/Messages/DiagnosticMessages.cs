using Tracker.Metrics.Json;
using Transpiler.Interop;

namespace Tracker.Metrics.Messages;

/// <summary>From any of Tracker's scripts. The worker scrubs it.</summary>
[ObjectLiteral]
public sealed record LogError(string Context, string? Kind, string Message, string? Stack) : IRequest<Done>
{
    public const string Name = "LOG_ERROR";

    public string Type { get; init; } = Name;
}

/// <param name="Frames">Each is <c>file:line:column</c> in a bundle, which its source map leads to the C#.</param>
/// <param name="Pending">Whether it waits to be reported.</param>
[ObjectLiteral]
public sealed record LoggedError(double At, string Context, string Version, string Kind, string Message, string[] Frames, bool Pending)
{
    /// <summary>The same for repeats of one error.</summary>
    public string Group => $"{Version} {Context} {Kind} {Message} {Frames.FirstOrDefault()}";
}

[ObjectLiteral]
public sealed record GetDiagnostics : IRequest<Diagnostics>
{
    public const string Name = "GET_DIAGNOSTICS";

    public string Type { get; init; } = Name;
}

/// <param name="Errors">Oldest first.</param>
/// <param name="Timings">Since the worker started.</param>
[ObjectLiteral]
public sealed record Diagnostics(string Version, LoggedError[] Errors, QueueStatus Reports, StoreSize[] Stores, double? CheckedAt, double StartedAt, Timing[] Timings, string[] Trace);

[ObjectLiteral]
public sealed record StoreSize(string Name, int Rows);

[ObjectLiteral]
public sealed record Timing(string Request, int Count, double TotalMs, double LongestMs);

[ObjectLiteral]
public sealed record InspectStore(string Store, string After) : IRequest<StoreRows>
{
    public const string Name = "INSPECT_STORE";

    public string Type { get; init; } = Name;
}

[ObjectLiteral]
public sealed record StoreRows(string[] Keys, JsonValue?[] Rows);

[ObjectLiteral]
public sealed record CheckStore : IRequest<Done>
{
    public const string Name = "CHECK_STORE";

    public string Type { get; init; } = Name;
}

[ObjectLiteral]
public sealed record ClearErrors : IRequest<Done>
{
    public const string Name = "CLEAR_ERRORS";

    public string Type { get; init; } = Name;
}
