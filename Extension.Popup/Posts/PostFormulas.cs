using Tracker.Metrics.Posts;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Posts;

/// <summary>How the figures of posts are worked out, in the words that the views use.</summary>
public static class PostFormulas
{
    public static string Engagement => Say("Engagement is likes, comments and shares for every 100 views.");

    public static string Typical =>
        Say(
            "The typical post is the middle one by views (the median) of the account's latest {number}, so one hit "
                + "does not move it. Pinned posts and those under 3 days old are left out, and it needs {fewest}.",
            Formats.Number(Outliers.Latest),
            Formats.Number(Outliers.Fewest)
        );

    public static string Multiple => Say("2× means twice the views of the typical post.") + " " + Typical;
}
