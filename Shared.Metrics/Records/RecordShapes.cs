using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Records;

/// <summary>The shapes of stored records.</summary>
public static class RecordShapes
{
    public static readonly Func<JsonValue?, bool> Counts = ListOf(Optional(With(("value", Between(0, Count.Ceiling)), ("step", Between(1, Count.Ceiling)))));
    public static readonly Func<JsonValue?, bool> AccountRef = With(("id", Optional(Id)), ("handle", Optional(Text)));
    public static readonly Func<JsonValue?, bool> Session = With(("account", Optional(AccountRef)), ("at", Moment));
    public static readonly Func<JsonValue?, bool> Sound = With(("id", Text), ("title", Optional(Text)));
    public static readonly Func<JsonValue?, bool> Key = value => value?.AsText is { } key && AccountKeys.IsKey(key);

    public static readonly Func<JsonValue?, bool> Insight = With(
        ("name", Text),
        ("postId", Optional(Id)),
        ("at", Moment),
        ("periodDays", Optional(Number)),
        ("number", Optional(Number)),
        ("entries", Optional(ListOf(With(("key", Text), ("value", Number))))),
        ("series", Optional(ListOf(Optional(Number)))),
        ("hours", Optional(ListOf(Where(ListOf(Number), day => day?.AsArray?.Length == 24)))));

    public static readonly Func<JsonValue?, bool> InsightSet = With(("insights", ListOf(Insight)));

    public static readonly Func<JsonValue?, bool> Series = With(
        ("metric", OneOf(DailySeries.Metrics)), ("firstDay", Whole(-1, 100_000)), ("doubt", Whole(-1, 1)), ("values", ListOf(Optional(Number))));

    public static readonly Func<JsonValue?, bool> DailyRun = Where(Where(Series, With(("readAt", ListOf(Moment)))), run => run.Items("values").Length == run.Items("readAt").Length);

    public static readonly Func<JsonValue?, bool> ReadingPage = Where(
        With(("width", Whole(0, 100)), ("numbers", ListOf(Between(0, Count.Ceiling)))), page => page.Items("numbers").Length % (1 + 2 * page.Number("width")) == 0);

    public static readonly Func<JsonValue?, bool> Source = With(
        ("source", Text), ("lastSuccess", Optional(Moment)), ("lastFailure", Optional(Moment)), ("failures", Number), ("skippedItems", Number), ("skippedReplies", Number),
        ("shape", Optional(Text)), ("countedAt", Optional(ListOf(Moment))));

    private static readonly Func<JsonValue?, bool> Sum = With(("value", Between(0, 1e18)), ("posts", Whole(0, 1e9)), ("rounded", Whole(0, 1e9)));
    public static readonly Func<JsonValue?, bool> Timeline = With(("current", Counts), ("readings", Whole(0, 1e9)), ("lastAt", Moment));

    public static readonly Func<JsonValue?, bool> Totals = With(("posts", Whole(0, 1e9)), ("views", Sum), ("likes", Sum), ("ratedViews", Sum), ("interactions", Sum));

    public static readonly Func<JsonValue?, bool> Claim = With(("account", Key), ("evidence", Whole(0, 100)), ("at", Moment));
    public static readonly Func<JsonValue?, bool> Handles = ListOf(With(("handle", Text), ("first", Moment), ("last", Moment)));

    public static readonly Func<JsonValue?, bool> Details = With(
        ("caption", Fact(Text)),
        ("hashtags", Fact(ListOf(Text))),
        ("sound", Fact(Sound)),
        ("durationSeconds", Fact(Number)),
        ("postedAt", Fact(Between(-1e10, 1e12))),
        ("postedOn", Fact(Text)),
        ("postedAround", Fact(Between(0, 1e12))),
        ("pinned", Fact(Flag)),
        ("photo", Fact(Flag)),
        ("private", Fact(Flag)),
        ("scheduled", Fact(Flag)));

    public static readonly Func<JsonValue?, bool> Post = With(
        ("id", Text),
        ("claim", Claim),
        ("firstSeen", Moment),
        ("lastSeen", Moment),
        ("timeline", Timeline),
        ("details", Details));

    public static readonly Func<JsonValue?, bool> Account = With(
        ("key", Key),
        ("id", Optional(Id)),
        ("firstSeen", Moment),
        ("lastSeen", Moment),
        ("timeline", Timeline),
        ("totals", Totals),
        ("handles", Handles),
        ("nickname", Fact(Text)),
        ("signedInAt", Optional(Moment)),
        ("hasStudioData", Flag));

    private static Func<JsonValue?, bool> Fact(Func<JsonValue?, bool> value) => Optional(With(("value", value), ("rank", Number)));
}
