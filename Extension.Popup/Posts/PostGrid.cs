using Tracker.Browser.Bindings;
using Tracker.Metrics.Posts;
using Tracker.Views.Covers;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Posts;

/// <summary>Posts by their covers, as on a profile.</summary>
public sealed class PostGrid(CoverShelf covers)
{
    public View Draw(IEnumerable<(Video Post, Derived Multiple)> tiles) =>
        Tag("ul", "post-grid", [.. tiles.Select(tile => Tile(tile.Post, tile.Multiple))]);

    private View Tile(Video post, Derived multiple)
    {
        var views = post.Views is null ? "" : Formats.Views(post);
        var figures = Span("tile-figures", Tag("strong", null, views), PostLabels.Score(multiple));
        var date = Span("note caption", PostLabels.Posted(post) + PostLabels.Flags(post));
        return H(
            "li",
            new() { Key = post.Id },
            Link(null, Route.ToPost(post.Id), covers.Draw(post), figures, Caption(post), date)
        );
    }
}
