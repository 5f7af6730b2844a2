using Tracker.Metrics.Calendar;
using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

[External]
[Import("@sentry/core")]
public static class Sentry
{
    public static extern object? MakeDsn(string dsn);

    public static extern string GetEnvelopeEndpointWithUrlEncodedAuth(object dsn);

    public static extern object CreateEventEnvelope(SentryEvent sent, object dsn);

    public static extern string SerializeEnvelope(object envelope);

    public static extern string Uuid4();
}

[ObjectLiteral]
public sealed record SentryEvent(
    UnixTime Timestamp,
    string Platform,
    string Release,
    SentryTags Tags,
    SentryExceptions Exception
)
{
    [Name("event_id")]
    public string EventId { get; init; } = "";

    public SentrySdk? Sdk { get; init; }
}

[ObjectLiteral]
public sealed record SentrySdk(string Name, string Version, SentrySettings Settings);

[ObjectLiteral]
public sealed class SentrySettings
{
    [Name("infer_ip")]
    public string? InferIp { get; init; }
}

[ObjectLiteral]
public sealed record SentryTags(string Context, int Times);

[ObjectLiteral]
public sealed record SentryExceptions(SentryFault[] Values);

[ObjectLiteral]
public sealed record SentryFault(string Type, string Value, SentryStack Stacktrace);

/// <param name="Frames">The outermost first.</param>
[ObjectLiteral]
public sealed record SentryStack(SentryFrame[] Frames);

[ObjectLiteral]
public sealed record SentryFrame(string Filename, double? Lineno, double? Colno);
