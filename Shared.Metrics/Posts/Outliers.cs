namespace Tracker.Metrics.Posts;

/// <summary>
/// Outlier score: views ÷ the median of the account's latest 25 posts, leaving out pinned posts and those under 72
/// hours old.
/// </summary>
public static class Outliers
{
    public const int Latest = 25;
    public const int Fewest = 10;

    /// <summary>From this score a post stands out.</summary>
    public const double Notable = 2;

    public static bool CountsInBaseline(Video post) => post.IsSettled() && post.Pinned != true;

    public static Derived Baseline(IEnumerable<Video> posts) =>
        posts.Where(CountsInBaseline).NewestFirst().Take(Latest).ToList().MedianViews(Fewest);

    public static Derived Score(Video post, Derived baseline) =>
        baseline.Multiple(post.Scheduled ? null : post.StatedViews());
}
