using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Readers;

namespace Tracker.Metrics.Analysis;

public static class PostTraits
{
    private const double SettlingMs = 72 * Days.HourMs;

    /// <summary>Unix milliseconds. Without a post time, the upload time in the id stands in: good for ages, not for hours of the day.</summary>
    public static double PublishedAt(this Video post) => (post.PostedAt ?? Fields.UploadSeconds(post.Id)) * 1000;

    /// <summary>Unix seconds. Null unless the time of day is known.</summary>
    public static double? ExactPostTime(this Video post) => post.PostedOn is null ? post.PostedAt : null;

    public static bool IsPublic(this Video post) => !post.Scheduled && post.Private != true;

    /// <summary>Public, and at least 72 hours old when it was last seen, so that its views say how it did.</summary>
    public static bool IsSettled(this Video post) => post.IsPublic() && post.Views is not null && post.LastSeen - post.PublishedAt() >= SettlingMs;

    public static bool HasRoundedViews(this Video post) => post.Approximate.Contains("views");

    public static List<Video> NewestFirst(this IEnumerable<Video> posts) => [.. posts.OrderByDescending(post => post.PublishedAt())];

    public static Derived MedianViews(this IReadOnlyList<Video> posts, int fewest) =>
        Derived.Median([.. posts.Select(post => post.Views).OfType<double>()], fewest, posts.Any(HasRoundedViews));

    /// <summary>(likes + comments + shares) ÷ views × 100, over the published posts whose views and likes are both known.</summary>
    public static Derived Engagement(IEnumerable<Video> posts)
    {
        var rated = posts.Where(post => post is { Views: not null, Likes: not null, Scheduled: false }).ToList();
        var views = rated.Sum(post => post.Views ?? 0);
        return new(
            views > 0 ? rated.Sum(post => (post.Likes ?? 0) + (post.Comments ?? 0) + (post.Shares ?? 0)) / views * 100 : null,
            rated.Count,
            rated.Any(post => post.Approximate.Any(name => name != "saves")));
    }
}
