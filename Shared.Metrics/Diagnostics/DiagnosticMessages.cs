using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using Transpiler.Interop;

namespace Tracker.Metrics.Diagnostics;

/// <summary>From any of Tracker's scripts. The worker scrubs it.</summary>
[ObjectLiteral]
public sealed record LogError(string Context, string? Kind, string Message, string? Stack) : IRequest<Done>
{
    public static RequestName<LogError, Done> Name => new("LOG_ERROR");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Frames">Each is <c>file:line:column</c> in a bundle, which its source map leads to the C#.</param>
/// <param name="Pending">Whether it waits to be reported.</param>
[ObjectLiteral]
public sealed record LoggedError(
    Moment At,
    string Context,
    string Version,
    string Kind,
    string Message,
    string[] Frames,
    bool Pending
)
{
    /// <summary>The same for repeats of one error.</summary>
    public string Group => $"{Version} {Context} {Kind} {Message} {Frames.FirstOrDefault()}";
}

[ObjectLiteral]
public sealed record GetDiagnostics : IRequest<DiagnosticReport>
{
    public static RequestName<GetDiagnostics, DiagnosticReport> Name => new("GET_DIAGNOSTICS");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Errors">Oldest first.</param>
/// <param name="Timings">Since the worker started.</param>
[ObjectLiteral]
public sealed record DiagnosticReport(
    string Version,
    LoggedError[] Errors,
    QueueStatus Reports,
    StoreSize[] Stores,
    Moment? CheckedAt,
    Moment StartedAt,
    Timing[] Timings,
    string[] Trace
);

[ObjectLiteral]
public sealed record StoreSize(string Name, int Rows);

[ObjectLiteral]
public sealed record Timing(string Request, int Count, Duration TotalMs, Duration LongestMs);

[ObjectLiteral]
public sealed record InspectStore(string Store, string After) : IRequest<StoreRows>
{
    public static RequestName<InspectStore, StoreRows> Name => new("INSPECT_STORE");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record StoreRows(string[] Keys, JsonValue?[] Rows);

[ObjectLiteral]
public sealed record CheckStore : IRequest<Done>
{
    public static RequestName<CheckStore, Done> Name => new("CHECK_STORE");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record ClearErrors : IRequest<Done>
{
    public static RequestName<ClearErrors, Done> Name => new("CLEAR_ERRORS");

    public string Type { get; init; } = Name.Text;
}
