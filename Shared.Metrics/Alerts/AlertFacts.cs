using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Posts;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Alerts;

/// <summary>What an alert says, in no language. Each kind sets the fields that it needs.</summary>
[ObjectLiteral]
public sealed class AlertFacts
{
    private static readonly Func<JsonValue?, bool> CountShape = Optional(With(("value", Number), ("step", Number)));

    public static readonly Func<JsonValue?, bool> Shape = With(
        ("handle", Optional(Text)),
        ("caption", Optional(Text)),
        ("state", Optional(Text)),
        ("threshold", Optional(Number)),
        ("count", CountShape),
        ("peak", CountShape),
        ("recent", Optional(Number)),
        ("usual", Optional(Number)),
        ("basis", Optional(Number)),
        ("days", Optional(Number)),
        ("obstacle", Optional(Text)),
        ("weeks", Optional(ListOf(AccountWeek.Shape)))
    );

    public string? Handle { get; set; }

    /// <summary>The start of a post's.</summary>
    public string? Caption { get; set; }

    public string? State { get; init; }

    public double? Threshold { get; init; }

    /// <summary>The views or followers now.</summary>
    public Count? Count { get; init; }

    public Count? Peak { get; init; }

    /// <summary>The engagement rate of the latest posts.</summary>
    public double? Recent { get; init; }

    /// <summary>The engagement rate or the views of the posts that it is compared with.</summary>
    public double? Usual { get; init; }

    /// <summary>The number of those posts.</summary>
    public double? Basis { get; init; }

    public double? Days { get; init; }

    /// <summary>As <c>stoppedBy</c> in the status of refresh.</summary>
    public string? Obstacle { get; init; }

    public AccountWeek[]? Weeks { get; init; }
}

/// <summary>One account's line in the digest.</summary>
/// <param name="Views">Its basis is the days that are known.</param>
/// <param name="Change">Of the views against the week before, as a fraction.</param>
/// <param name="Followers">Gained. Its basis is the days between the two counts.</param>
[ObjectLiteral]
public sealed record AccountWeek(string? Handle, Derived Views, Derived Change, Derived Followers)
{
    private static readonly Func<JsonValue?, bool> Figure = With(
        ("value", Optional(Number)),
        ("basis", Number),
        ("isApproximate", Flag)
    );

    public static readonly Func<JsonValue?, bool> Shape = With(
        ("handle", Optional(Text)),
        ("views", Figure),
        ("change", Figure),
        ("followers", Figure)
    );
}
