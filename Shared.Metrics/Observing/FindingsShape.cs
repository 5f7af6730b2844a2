using Tracker.Metrics.Json;
using Tracker.Metrics.Records;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Observing;

/// <summary>The shape of <see cref="Findings"/> that arrive in a message.</summary>
public static class FindingsShape
{
    private static readonly Func<JsonValue?, bool> Observation = With(("at", Moment), ("encounter", Whole(0, 2)), ("counts", RecordShapes.Counts));

    private static readonly Func<JsonValue?, bool> Post = Where(Observation, With(
        ("id", Text),
        ("author", Optional(RecordShapes.AccountRef)),
        ("inferred", Optional(Whole(0, 100))),
        ("caption", Optional(Text)),
        ("hashtags", Optional(ListOf(Text))),
        ("sound", Optional(RecordShapes.Sound)),
        ("durationSeconds", Optional(Number)),
        ("postedAt", Optional(Between(-1e10, 1e12))),
        ("postedOn", Optional(Text)),
        ("postedAround", Optional(Between(0, 1e12))),
        ("pinned", Optional(Flag)),
        ("photo", Optional(Flag)),
        ("private", Optional(Flag)),
        ("scheduled", Optional(Flag))));

    public static readonly Func<JsonValue?, bool> Check = With(
        ("source", Text),
        ("at", Moment),
        ("outcome", Whole(0, 20)),
        ("skipped", Whole(0, 1e9)),
        ("shape", Optional(Text)),
        ("statedSession", Optional(RecordShapes.Session)),
        ("tabSession", Optional(RecordShapes.Session)),
        ("statedOwner", Optional(RecordShapes.AccountRef)),
        ("posts", ListOf(Post)),
        ("accounts", ListOf(Where(Observation, With(("account", Optional(RecordShapes.AccountRef)), ("nickname", Optional(Text)))))),
        ("daily", ListOf(Where(RecordShapes.Series, With(("at", Moment))))),
        ("insights", ListOf(RecordShapes.Insight)));
}
