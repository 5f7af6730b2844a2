using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Import.Plans;

/// <summary>As much of a file as is merged in one transaction.</summary>
/// <param name="Owner">Whose that is which names no account.</param>
/// <param name="At">When its daily series and insights were stated.</param>
[ObjectLiteral]
public sealed record ImportBatch(
    AccountRef? Owner,
    Moment At,
    PostSeries[] Posts,
    AccountSeries[] Accounts,
    DailySeries[] Daily,
    Insight[] Insights
)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("owner", Optional(AccountRef.Shape)),
        ("at", Time),
        ("posts", ListOf(PostSeries.Shape)),
        ("accounts", ListOf(AccountSeries.Shape)),
        ("daily", ListOf(FindingsShape.Daily)),
        ("insights", ListOf(Insight.Shape))
    );

    public static ImportBatch Empty => new(null, Moment.Epoch, [], [], [], []);

    public bool HasFigures => Daily.Length + Insights.Length > 0;

    public bool IsEmpty => !HasFigures && Posts.Length + Accounts.Length == 0;

    public static ImportBatch Of(Findings findings) =>
        new(
            findings.StatedOwner,
            findings.At,
            [.. findings.Posts.Select(post => new PostSeries(post, ReadingPage.Pack([new(post.At, post.Counts)])))],
            [
                .. findings.Accounts.Select(seen => new AccountSeries(
                    seen,
                    ReadingPage.Pack([new(seen.At, seen.Counts)])
                )),
            ],
            [.. findings.Daily],
            [.. findings.Insights]
        );
}
