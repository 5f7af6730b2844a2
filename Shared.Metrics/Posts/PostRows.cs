using Tracker.Metrics.Calendar;

namespace Tracker.Metrics.Posts;

public sealed record PostRow(Video Post, Derived Engagement, Derived Outlier, string SearchText);

/// <summary>Null leaves a filter out.</summary>
public sealed record PostFilter(string Search, Moment? Since, Moment? Until, string? Hashtag, bool? IsPhoto)
{
    public bool OnlyGone { get; init; }
}

/// <summary>The rows of the posts table.</summary>
public static class PostRows
{
    /// <summary>Each post is scored against its own account.</summary>
    public static List<PostRow> Of(IEnumerable<Video> posts) =>
        [
            .. posts
                .GroupBy(post => post.AccountKey)
                .SelectMany(account =>
                {
                    var baseline = Outliers.Baseline(account);
                    return account.Select(post => new PostRow(
                        post,
                        PostTraits.Engagement([post]),
                        Outliers.Score(post, baseline),
                        SearchTextOf(post)
                    ));
                }),
        ];

    public static IEnumerable<PostRow> Matching(this IEnumerable<PostRow> rows, PostFilter filter)
    {
        var words = filter.Search.ToLowerInvariant().Split(' ');
        return filter == new PostFilter("", null, null, null, null)
            ? rows
            : rows.Where(row =>
                words.All(word => row.SearchText.Contains(word))
                && (filter.Since is null || row.Post.PublishedAt() >= filter.Since)
                && (filter.Until is null || row.Post.PublishedAt() < filter.Until)
                && (!filter.OnlyGone || row.Post.State is not null)
                && (filter.Hashtag is null || (row.Post.Hashtags ?? []).Contains(filter.Hashtag))
                && (filter.IsPhoto is null || (row.Post.Photo == true) == filter.IsPhoto)
            );
    }

    /// <summary>Unknown values come last in both directions.</summary>
    public static List<T> Sorted<T>(this IEnumerable<T> rows, Func<T, double?> value, bool isAscending) =>
        [.. rows.OrderBy(row => value(row) * (isAscending ? 1 : -1) ?? double.PositiveInfinity)];

    private static string SearchTextOf(Video post)
    {
        var described = string.Join(" ", (post.OnScreenText ?? []).Concat(post.Labels ?? []));
        return $"{post.Caption} @{post.Account} {post.Sound?.Title} {post.Id} {described}".ToLowerInvariant();
    }
}
