using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;
using Tracker.Views.Drawing;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Popup;

/// <summary>The four headline figures and the top posts.</summary>
public static class Summary
{
    public static View Draw(Analytics analytics, Account? account, View? week)
    {
        bool IsRounded(string figure) => analytics.Approximate.Contains(figure);
        double? OfPosts(double? sum) => analytics.TotalVideos == 0 ? null : sum;
        var behind = analytics.PostsBehind;
        return Div(
            null,
            Tag(
                "dl",
                "figures",
                Figure("totalViews", "Total views", Formats.Number(OfPosts(analytics.TotalViews), IsRounded("totalViews")), $"of {Formats.Posts(behind.TotalViews)}"),
                Figure("totalLikes", "Total likes", Formats.Number(OfPosts(analytics.TotalLikes), IsRounded("totalLikes")), $"of {Formats.Posts(behind.TotalLikes)}"),
                Figure("engagementRate", "Engagement rate", Formats.Rate(analytics.AverageEngagementRate, IsRounded("averageEngagementRate")), $"of {Formats.Posts(behind.AverageEngagementRate)}"),
                Figure("totalVideos", "Posts tracked", Formats.Number(analytics.TotalVideos), Coverage(account))),
            Note("Engagement is (likes + comments + shares) ÷ views." + (analytics.Approximate.Length > 0 ? " ≈ rounded by TikTok." : "")),
            week,
            H(
                "section",
                new() { Hidden = analytics.TopPerformingVideos.Length == 0 },
                Tag("h2", "label", "Top posts"),
                H("ol", new() { Id = "topVideos", Class = "top-posts" }, [.. analytics.TopPerformingVideos.Select(post => TopPost(post, showsAuthor: account is null))])));
    }

    private static string Coverage(Account? account) => account switch
    {
        null => "in all accounts",
        { Followers: not null } => $"{Formats.Brief(account.Followers, account.Approximate.Contains("followers"))} followers",
        _ => "in this account",
    };

    private static View Figure(string id, string label, string value, string basis) =>
        Div("figure", Tag("dt", null, label), H("dd", new() { Id = id, Class = value.Length > 13 ? "value long" : "value" }, value), Tag("dd", "note", basis));

    private static View TopPost(Video post, bool showsAuthor)
    {
        View Count(string icon, string name, double? value) => H(
            "span",
            new() { Title = $"{Formats.Number(value, post.Approximate.Contains(name))} {name}" },
            Icons.Draw(icon),
            Formats.Brief(value, post.Approximate.Contains(name)),
            ForScreenReaders($" {name} "));

        var counts = Span(
            "counts",
            Count(Icons.Views, "views", post.Views),
            Count(Icons.Likes, "likes", post.Likes),
            Count(Icons.Comments, "comments", post.Comments),
            showsAuthor && post.Account is not null ? Span("author", "@" + post.Account) : Count(Icons.Shares, "shares", post.Shares));
        return H("li", new() { Key = post.Id }, OutsideLink(null, post.Url, Caption(post), counts));
    }
}
