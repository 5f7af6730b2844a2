using Tracker.Metrics.Posts;

namespace Tracker.Views.Posts;

/// <summary>How the figures of posts are worked out, in the words that the views use.</summary>
public static class PostFormulas
{
    public const string Engagement = "Engagement is likes, comments and shares for every 100 views.";

    public static string Typical =>
        $"The typical post is the middle one by views (the median) of the account's latest {Outliers.Latest}, "
        + "so one hit does not move it. "
        + $"Pinned posts and those under 3 days old are left out, and it needs {Outliers.Fewest}.";

    public static string Multiple => $"2× means twice the views of the typical post. {Typical}";
}
