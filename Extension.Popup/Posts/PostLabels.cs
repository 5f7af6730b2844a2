using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Posts;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Posts;

/// <summary>What lists and tables show beside a post's caption.</summary>
public static class PostLabels
{
    /// <summary>A date that comes from the id is the upload's, which can be days before the post went out.</summary>
    public static string Posted(Video post) =>
        post switch
        {
            { PostedOn: null, PostedAt: { } time } => DateFormats.Date(time.ToMoment()),
            { PostedOn: { } printed } when Day.FromIso(printed) is { } day => DateFormats.Day(day),
            _ => post.PublishedAt() is { } uploaded ? "≈" + DateFormats.Date(uploaded) : Formats.Unknown,
        };

    public static string Flags(Video post)
    {
        string?[] flags =
        [
            post.Pinned == true ? Say("Pinned") : null,
            post.Photo == true ? Say("Photo") : null,
            StateLabels.OfPost(post.State),
            post.Scheduled ? Say("Scheduled") : null,
            post.Ad ? Say("Ad") : null,
        ];
        return string.Concat(flags.OfType<string>().Select(flag => " · " + flag));
    }

    public static string DateAndViews(Video post)
    {
        var views = post.Views is null ? null : Formats.Views(post);
        string?[] facts = [post.PublishedAt() is null ? null : Posted(post), views, StateLabels.OfPost(post.State)];
        return string.Join(" · ", facts.OfType<string>());
    }

    public static View? Score(Derived score) =>
        score.Value is null
            ? null
            : Span(score.Value >= Outliers.Notable ? "score notable" : "score", Formats.Times(score));
}
