using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.History;

/// <summary>A sum, how many posts went into it, and how many of those were rounded.</summary>
[ObjectLiteral]
public sealed record Sum(double Value, int Posts, int Rounded)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("value", Between(0, 1e18)),
        ("posts", Whole(0, 1e9)),
        ("rounded", Whole(0, 1e9))
    );

    public static Sum Zero => new(0, 0, 0);

    /// <summary>One post's share: its known counts added up.</summary>
    public static Sum OfPost(params Count?[] counts) =>
        counts.AnyKnown()
            ? new(counts.Sum(count => count?.Value ?? 0), 1, counts.Any(count => count is { IsRounded: true }) ? 1 : 0)
            : Zero;

    public Sum Add(Sum other, int sign) =>
        new(Value + sign * other.Value, Posts + sign * other.Posts, Rounded + sign * other.Rounded);
}

/// <summary>Running totals over posts, updated with each write so that a summary costs the same at any size.</summary>
/// <param name="RatedViews">The views of the posts that count towards the engagement rate.</param>
/// <param name="Interactions">Their likes, comments and shares.</param>
[ObjectLiteral]
public sealed record Totals(int Posts, Sum Views, Sum Likes, Sum RatedViews, Sum Interactions)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("posts", Whole(0, 1e9)),
        ("views", Sum.Shape),
        ("likes", Sum.Shape),
        ("ratedViews", Sum.Shape),
        ("interactions", Sum.Shape)
    );

    public static Totals Zero => new(0, Sum.Zero, Sum.Zero, Sum.Zero, Sum.Zero);

    /// <summary>
    /// (likes + comments + shares) ÷ views × 100, over the published posts whose views and likes are both known.
    /// </summary>
    public double? EngagementRate => RatedViews.Value > 0 ? Interactions.Value / RatedViews.Value * 100 : null;

    public bool IsRateApproximate => RatedViews.Rounded + Interactions.Rounded > 0;

    public static Totals Of(PostRecord post) => OfCounts(post.Timeline.Current, post.IsScheduled);

    public static Totals OfCounts(Count?[] counts, bool isScheduled)
    {
        var views = counts.Of(PostMetric.Views);
        var likes = counts.Of(PostMetric.Likes);
        return views is null || likes is null || isScheduled
            ? new(1, Sum.OfPost(views), Sum.OfPost(likes), Sum.Zero, Sum.Zero)
            : new(
                1,
                Sum.OfPost(views),
                Sum.OfPost(likes),
                Sum.OfPost(views),
                Sum.OfPost(likes, counts.Of(PostMetric.Comments), counts.Of(PostMetric.Shares))
            );
    }

    /// <param name="sign">1 to add, -1 to take away.</param>
    public Totals Add(Totals other, int sign) =>
        new(
            Posts + sign * other.Posts,
            Views.Add(other.Views, sign),
            Likes.Add(other.Likes, sign),
            RatedViews.Add(other.RatedViews, sign),
            Interactions.Add(other.Interactions, sign)
        );
}
