using Tracker.Metrics.Analysis;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messages;
using Tracker.Views.Drawing;

namespace Tracker.Views.Dashboard.Parts;

/// <summary>The explanations that more than one view gives.</summary>
public static class Formulas
{
    public const string Engagement = "(likes + comments + shares) ÷ views";

    public static string Outlier(Derived baseline) => baseline.Value is null
        ? $"Outlier scores need {Outliers.Fewest} posts that are not pinned and over 72 hours old; there are {baseline.Basis}."
        : $"Outlier score: views ÷ {Formats.Count(baseline)}, the median of the latest {baseline.Basis} posts that are not pinned and over 72 hours old.";

    public static string DailySource(Trend trend) => trend.MeasuredPosts is { } posts
        ? $"Estimated from {Formats.Posts(posts)}: the gain between two readings at most {CollectedDays.LongestGapDays} days apart is spread evenly over the time between them."
        : "From TikTok Studio. A gap is a day without data.";

    public static string FollowerChange(Derived change) => change.Value is null ? "a change needs counts on two days" : $"change over {Formats.DayCount(change.Basis)}";

    /// <summary>A date that comes from the id is the upload's, which can be days before the post went out.</summary>
    public static string Posted(Video post) => post switch
    {
        { PostedOn: null, PostedAt: { } seconds } => DateFormats.Date(seconds * 1000),
        { PostedOn: { } printed } when Days.FromIso(printed) is { } day => DateFormats.Day(day),
        _ => post.PublishedAt() > 0 ? "≈" + DateFormats.Date(post.PublishedAt()) : Formats.Unknown,
    };

    public static string Flags(Video post)
    {
        string?[] flags = [post.Pinned == true ? "Pinned" : null, post.Photo == true ? "Photo" : null, post.Private == true ? "Private" : null, post.Scheduled ? "Scheduled" : null, post.Ad ? "Ad" : null];
        return string.Concat(flags.OfType<string>().Select(flag => " · " + flag));
    }
}
