using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Texts;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Posts;

/// <summary>A dot for each post, by the day it went out and the views it has. One visit is enough for it.</summary>
public sealed class PostScatter(IReadOnlyList<Video> latest, Derived typical)
{
    private const int FewestPosts = 3;
    private const int MostNamed = 3;
    private const int LongestName = 60;

    private readonly List<Video> _posts = Plottable(latest);

    private static string How =>
        Say(
            "Each dot is a post: further right is newer, and higher has more views. "
                + "Each step up multiplies the views, so that hits and ordinary posts fit together. "
                + "A hollow dot is under 3 days old, and still gaining fast."
        )
        + " "
        + PostFormulas.Multiple;

    /// <summary>With the posts named that stand out most.</summary>
    public View? WithOutliers(PostList list)
    {
        if (_posts.Count < FewestPosts)
            return null;

        var outliers = _posts
            .Where(post => MultipleOf(post).Value >= Outliers.Notable)
            .OrderByDescending(post => post.Views)
            .Take(MostNamed)
            .ToList();
        string? MarkOf(Video post) =>
            outliers.FindIndex(named => named.Id == post.Id) is >= 0 and var place ? $"{place + 1}" : null;

        var names =
            outliers.Count == 0
                ? null
                : Div("outliers", list.Draw(outliers.Select(post => (post, PostLabels.Score(MultipleOf(post))))));
        return Card(
            "viewsByDate",
            new CardHead(Say("Views by date of posting"), Formats.Posts(_posts.Count), How),
            Chart(MarkOf),
            names
        );
    }

    /// <summary>With one post marked. Null if it is not among them.</summary>
    public View? Around(Video marked) =>
        _posts.Count >= FewestPosts && _posts.Any(post => post.Id == marked.Id)
            ? Card(
                "amongPosts",
                new CardHead(Say("Among the account's posts"), Formats.Posts(_posts.Count), How),
                Chart(post => post.Id == marked.Id ? "★" : null)
            )
            : null;

    // A pinned post from years ago would squeeze all others into a corner.
    private static List<Video> Plottable(IReadOnlyList<Video> posts)
    {
        var dated = posts
            .Where(post => post.IsPublic() && post.Views is not null && post.PublishedAt() is not null)
            .ToList();
        var oldestUnpinned = dated.Where(post => post.Pinned != true).Min(post => post.PublishedAt());
        return [.. dated.Where(post => oldestUnpinned is null || post.PublishedAt() >= oldestUnpinned)];
    }

    private static View Rule(string cssClass, double bottom, string label) =>
        H("div", new() { Class = cssClass, Style = $"bottom:{bottom}%" }, Span(null, label));

    private Derived MultipleOf(Video post) => Outliers.Score(post, typical);

    // The table of posts has the same figures for keyboards and screen readers.
    private View Chart(Func<Video, string?> markOf)
    {
        var scale = new ScatterScale(_posts);
        var rules = scale.Ticks().Select(views => Rule("scatter-rule", scale.Bottom(views), Formats.Tick(views)));
        var middle =
            typical.Value is { } value && scale.Bottom(value) is >= 0 and <= 100 and var bottom
                ? Rule("scatter-rule typical", bottom, Say("Typical"))
                : null;
        var dots = _posts.Select(post => Dot(post, scale, markOf(post)));
        Moment[] dates = [scale.First, scale.First + (scale.Last - scale.First) / 2, scale.Last];
        var axis = Div(
            "scatter-dates",
            [.. dates.Select(DateFormats.Date).Distinct().Select(date => Span(null, date))]
        );
        return H(
            "div",
            new() { Class = "scatter", AriaHidden = true },
            Div("scatter-area", [.. rules, middle, .. dots]),
            axis
        );
    }

    private static View Dot(Video post, ScatterScale scale, string? mark)
    {
        var plainClass = post.IsSettled() ? "dot" : "dot young";
        var dot = new Props
        {
            Key = post.Id,
            Class = mark is null ? plainClass : "dot marked",
            Href = Route.ToPost(post.Id).Link,
            TabIndex = -1,
            Title = $"{LongTexts.Shorten(Formats.Caption(post), LongestName)}\n{PostLabels.DateAndViews(post)}",
            Style = $"left:{scale.Left(post.PublishedBy())}%;bottom:{scale.Bottom(post.Views ?? 0)}%",
        };
        return H("a", dot, mark);
    }
}
