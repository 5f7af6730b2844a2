using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Posts;
using Tracker.Views.Covers;
using Tracker.Views.Posts;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Popup;

/// <summary>The four headline figures and the top posts.</summary>
public static class Summary
{
    private static string RateFormula =>
        PostFormulas.Engagement + " " + Say("≈ marks a total of counts that TikTok rounded.");

    public static View Draw(Analytics analytics, Account? account, View? week, CoverShelf covers)
    {
        var topPosts = TopPosts(analytics.TopPerformingVideos, showsAuthors: account is null, covers);
        return Div(null, Headlines(analytics, account), week, topPosts);
    }

    private static View Headlines(Analytics analytics, Account? account)
    {
        bool IsRounded(string figure) => analytics.Approximate.Contains(figure);
        View Total(string id, string label, double? sum, int posts)
        {
            var value = Formats.Number(analytics.TotalVideos == 0 ? null : sum, IsRounded(id));
            return Figure(id, label, value, Formats.OfPosts(posts));
        }

        var behind = analytics.PostsBehind;
        var rate = Formats.Rate(analytics.AverageEngagementRate, IsRounded("averageEngagementRate"));
        return Tag(
            "dl",
            "figures",
            Total("totalViews", Say("Total views"), analytics.TotalViews, behind.TotalViews),
            Total("totalLikes", Say("Total likes"), analytics.TotalLikes, behind.TotalLikes),
            Figure(
                "engagementRate",
                Say("Engagement rate"),
                rate,
                Formats.OfPosts(behind.AverageEngagementRate),
                RateFormula
            ),
            Figure("totalVideos", Say("Posts tracked"), Formats.Number(analytics.TotalVideos), Coverage(account))
        );
    }

    private static View TopPosts(Video[] posts, bool showsAuthors, CoverShelf covers)
    {
        var items = posts.Select(post => TopPost(post, showsAuthors, covers.Draw(post)));
        var list = H("ol", new() { Id = "topVideos", Class = "top-posts" }, [.. items]);
        return H("section", new() { Hidden = posts.Length == 0 }, Tag("h2", "label", Say("Top posts")), list);
    }

    private static string Coverage(Account? account) =>
        account switch
        {
            null => Say("in all accounts"),
            { Followers: not null } => Say(
                "{followers} followers",
                Formats.Brief(account.Followers, account.Approximate.Contains("followers"))
            ),
            _ => Say("in this account"),
        };

    private static View Figure(string id, string label, string value, string basis, string? how = null) =>
        Div(
            "figure",
            Tag("dt", null, label, how is null ? null : Explanations.Draw(id, label, how)),
            H("dd", new() { Id = id, Class = value.Length > 13 ? "value long" : "value" }, value),
            Tag("dd", "note", basis)
        );

    private static (string Unit, string Phrase) InWords(string name, string number) =>
        name switch
        {
            "views" => (Say("views"), Say("{views} views", number)),
            "likes" => (Say("likes"), Say("{likes} likes", number)),
            "comments" => (Say("comments"), Say("{comments} comments", number)),
            _ => (Say("shares"), Say("{shares} shares", number)),
        };

    private static View TopPost(Video post, bool showsAuthor, View cover)
    {
        View Count(string icon, string name, double? value)
        {
            var isRounded = post.Approximate.Contains(name);
            var (unit, title) = InWords(name, Formats.Stated(value, isRounded));
            return H(
                "span",
                new() { Title = title },
                Icons.Draw(icon),
                Formats.Brief(value, isRounded),
                ForScreenReaders($" {unit} ")
            );
        }

        var counts = Span(
            "counts",
            Count(Icons.Views, "views", post.Views),
            Count(Icons.Likes, "likes", post.Likes),
            Count(Icons.Comments, "comments", post.Comments),
            showsAuthor && post.Account is not null
                ? Span("author", "@" + post.Account)
                : Count(Icons.Shares, "shares", post.Shares)
        );
        return H(
            "li",
            new() { Key = post.Id },
            OutsideLink("with-cover", post.Url, cover, Span(null, Caption(post), counts))
        );
    }
}
