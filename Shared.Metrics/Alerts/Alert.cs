using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Alerts;

/// <summary>An entry of the inbox.</summary>
/// <param name="Id">Sorts the newest first.</param>
/// <param name="Account">An account's key.</param>
/// <param name="Url">On TikTok. Null where the inbox is the place to go.</param>
[ObjectLiteral]
public sealed record Alert(
    string Id,
    string Kind,
    Moment At,
    string? Account,
    string? PostId,
    string Title,
    string Text,
    string? Url
)
{
    public const string Digest = "digest";
    public const string RefreshStopped = "refreshStopped";
    public const string Test = "test";

    /// <summary>What the title and the text say in English. Null in an alert of an earlier release.</summary>
    public AlertFacts? Facts { get; init; }

    public bool Read { get; init; }

    /// <summary>Whether it has been shown as a notification and queued for the webhook.</summary>
    public bool Announced { get; init; }

    /// <summary>It has no id yet.</summary>
    public static Alert Of(string kind, Moment at, AlertFacts facts) =>
        new("", kind, at, null, null, "", "", null) { Facts = facts };
}

/// <summary>Notes that an event has fired, or the state that a rule last saw.</summary>
[ObjectLiteral]
public sealed record Mark(Moment At, bool IsRaised);

public static class AlertShapes
{
    public static readonly Func<JsonValue?, bool> Alert = With(
        ("id", Text),
        ("kind", Text),
        ("at", Time),
        ("account", Optional(Text)),
        ("postId", Optional(Text)),
        ("title", Text),
        ("text", Text),
        ("url", Optional(url => url?.AsText?.StartsWith(TikTokAddress.Origin + "/", StringComparison.Ordinal) == true)),
        ("facts", Optional(AlertFacts.Shape)),
        ("read", Flag),
        ("announced", Flag)
    );

    public static readonly Func<JsonValue?, bool> Mark = With(("at", Time), ("isRaised", Flag));
}
