using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Posts;

public static class PostTraits
{
    private static Duration Settling => Duration.FromDays(3);

    /// <summary>Null when neither a source nor its id says.</summary>
    public static Moment? PublishedAt(this Video post) => PostIds.Publication(post.Id, post.PostedAt, post.FirstSeen);

    /// <summary>When it was published or, failing that, a moment by which it was out for certain.</summary>
    public static Moment PublishedBy(this Video post) =>
        post.PublishedAt() ?? (PostIds.IsShort(post.Id) ? PostIds.ShortIdsEnded : post.FirstSeen);

    /// <summary>Null unless the time of day is known.</summary>
    public static UnixTime? ExactPostTime(this Video post) => post.PostedOn is null ? post.PostedAt : null;

    public static bool IsPublic(this Video post) => !post.Scheduled && post.Private != true;

    /// <summary>Public, and at least 72 hours old when it was last seen, so that its views say how it did.</summary>
    public static bool IsSettled(this Video post) =>
        post.IsPublic() && post.Views is not null && post.LastSeen - post.PublishedBy() >= Settling;

    public static bool HasRoundedViews(this Video post) => post.Approximate.Contains("views");

    public static Count? StatedViews(this Video post) => post.Stated("views", post.Views);

    public static List<Video> NewestFirst(this IEnumerable<Video> posts) =>
        [.. posts.OrderByDescending(post => post.PublishedAt())];

    /// <summary>Roundings add up, so the sum of rounded counts is an estimate.</summary>
    public static Derived TotalViews(this IReadOnlyList<Video> posts)
    {
        var known = posts.Where(post => post.Views is not null).ToList();
        return new(known.Count == 0 ? null : known.Sum(post => post.Views), known.Count, known.Any(HasRoundedViews));
    }

    public static Derived MedianViews(this IReadOnlyList<Video> posts, int fewest)
    {
        var sorted = posts.Select(StatedViews).OfType<Count>().OrderBy(views => views.Value).ToList();
        if (sorted.Count < Math.Max(fewest, 1))
            return new(null, sorted.Count, false);

        Count[] middle = [sorted[(sorted.Count - 1) / 2], sorted[sorted.Count / 2]];
        return new(middle.Average(views => views.Value), sorted.Count, middle.Any(views => views.IsRounded))
        {
            Margin = middle.Average(views => views.Margin),
        };
    }

    /// <summary>
    /// (likes + comments + shares) ÷ views × 100, over the published posts whose views and likes are both known.
    /// </summary>
    public static Derived Engagement(IEnumerable<Video> posts)
    {
        var rated = posts.Where(post => post is { Views: not null, Likes: not null, Scheduled: false }).ToList();
        var views = new Derived(rated.Sum(post => post.Views ?? 0), rated.Count, rated.Any(HasRoundedViews))
        {
            Margin = rated.Sum(post => post.StatedViews()?.Margin ?? 0),
        };
        var interactions = rated.Sum(post => (post.Likes ?? 0) + (post.Comments ?? 0) + (post.Shares ?? 0));
        var rate = views.Multiple(new(interactions, Math.Max(1, 2 * rated.Sum(MarginOfInteractions))));
        return rate with { Value = rate.Value * 100, Margin = rate.Margin * 100 };
    }

    private static double MarginOfInteractions(Video post) =>
        (post.Stated("likes", post.Likes)?.Margin ?? 0)
        + (post.Stated("comments", post.Comments)?.Margin ?? 0)
        + (post.Stated("shares", post.Shares)?.Margin ?? 0);

    private static Count? Stated(this Video post, string name, double? value) =>
        value is { } known ? Count.Shown(known, post.Approximate.Contains(name)) : null;
}
