using Tracker.Browser.Bindings;
using Tracker.Metrics.Posts;
using Tracker.Views.Covers;
using Tracker.Views.Ui;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Posts;

/// <summary>A few posts, each with its cover and one figure.</summary>
public sealed class PostList(CoverShelf covers)
{
    public View Draw(IEnumerable<(Video Post, View? Figure)> rows) =>
        Tag("ul", "post-list", [.. rows.Select(row => Row(row.Post, row.Figure))]);

    /// <summary>A link to a post: its cover, its caption, and a line of facts.</summary>
    public View Subject(Video post, string facts) =>
        Link(
            "with-cover",
            Route.ToPost(post.Id),
            covers.Draw(post),
            Span(null, Caption(post), Span("note caption", facts))
        );

    private View Row(Video post, View? figure) => Tag("li", null, Subject(post, PostLabels.DateAndViews(post)), figure);
}
