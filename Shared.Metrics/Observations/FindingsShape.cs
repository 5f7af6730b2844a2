using Tracker.Metrics.Json;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Observations;

/// <summary>The shape of <see cref="Findings"/> that arrive in a message.</summary>
public static class FindingsShape
{
    private static readonly Func<JsonValue?, bool> Observation = With(
        ("at", Time),
        ("encounter", Whole(0, 2)),
        ("counts", CountShapes.Counts)
    );

    public static readonly Func<JsonValue?, bool> Post = Where(
        Observation,
        With(
            ("id", Text),
            ("author", Optional(AccountRef.Shape)),
            ("inferred", Optional(Whole(0, 100))),
            ("caption", Optional(Text)),
            ("hashtags", Optional(ListOf(Text))),
            ("sound", Optional(Sound.Shape)),
            ("durationSeconds", Optional(Number)),
            ("postedAt", Optional(Between(-1e10, 1e12))),
            ("postedOn", Optional(Text)),
            ("postedAround", Optional(Between(0, 1e12))),
            ("pinned", Optional(Flag)),
            ("photo", Optional(Flag)),
            ("private", Optional(Flag)),
            ("scheduled", Optional(Flag)),
            ("onScreenText", Optional(ListOf(Text))),
            ("labels", Optional(ListOf(Text))),
            ("coverUrl", Optional(Text))
        )
    );

    public static readonly Func<JsonValue?, bool> Account = Where(
        Observation,
        With(("account", Optional(AccountRef.Shape)), ("nickname", Optional(Text)), ("isPublic", Optional(Flag)))
    );

    public static readonly Func<JsonValue?, bool> Daily = Where(DailySeries.Shape, With(("at", Time)));

    public static readonly Func<JsonValue?, bool> Check = With(
        ("source", Text),
        ("at", Time),
        ("outcome", Whole(0, 20)),
        ("skipped", Whole(0, 1e9)),
        ("shape", Optional(Text)),
        ("statedSession", Optional(Session.Shape)),
        ("tabSession", Optional(Session.Shape)),
        ("statedOwner", Optional(AccountRef.Shape)),
        ("absence", Optional(Absence.Shape)),
        ("posts", ListOf(Post)),
        ("accounts", ListOf(Account)),
        ("daily", ListOf(Daily)),
        ("insights", ListOf(Insight.Shape)),
        ("topics", Optional(ListOf(TopicObservation.Shape))),
        ("income", Optional(ListOf(IncomeSeries.Shape))),
        ("postIncome", Optional(ListOf(PostIncome.Shape)))
    );
}
