using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Import.Undoing;

/// <summary>What was stored, before a batch was merged, of all that the batch could change.</summary>
/// <param name="Posts">Without those that the batch was the first to bring.</param>
[ObjectLiteral]
public sealed record Displaced(Moment MergedAt, FormerPost[] Posts, FormerAccount[] Accounts)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("mergedAt", Time),
        ("posts", ListOf(With(("post", PostRecord.Shape), ("readings", ReadingPage.Shape)))),
        (
            "accounts",
            ListOf(
                With(
                    ("key", AccountKeys.Shape),
                    ("account", Optional(AccountRecord.Shape)),
                    ("readings", ReadingPage.Shape),
                    ("runs", ListOf(DailyRun.Shape)),
                    ("insights", ListOf(Insight.Shape))
                )
            )
        )
    );
}

/// <param name="Readings">Only those at the batch's own times.</param>
[ObjectLiteral]
public sealed record FormerPost(PostRecord Post, ReadingPage Readings);

/// <param name="Account">Null if the batch was the first to bring it.</param>
[ObjectLiteral]
public sealed record FormerAccount(
    string Key,
    AccountRecord? Account,
    ReadingPage Readings,
    DailyRun[] Runs,
    Insight[] Insights
);
