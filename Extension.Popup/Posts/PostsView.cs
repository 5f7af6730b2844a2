using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Export;
using Tracker.Metrics.Posts;
using Tracker.Views.Export;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Posts;

/// <summary>Every post, as a table or a grid. Changing a filter or the order fetches nothing.</summary>
public sealed class PostsView(ViewServices services) : IView
{
    private const int TilesInPage = 60;

    private readonly PostTable _table = new(services.Screen, services.Covers);
    private readonly PostGrid _grid = new(services.Covers);
    private readonly ExportControl _export = new(services, [ExportTables.Posts, ExportTables.History]);
    private readonly Pager _tiles = new(services.Screen, TilesInPage);

    public ViewOutline Outline { get; } =
        new("posts", Say("Posts"), Icons.List)
        {
            HasAccount = true,
            OffersAllAccounts = true,
            OffersCovers = true,
        };

    public async Task<Func<View>> Load(ViewContext context)
    {
        var rows = PostRows.Of(await services.AllPosts(context.Account?.Key));
        if (rows.Count == 0)
            return EmptyStates.NothingTracked(services);

        var filters = new PostFilters(rows, Change);

        // Scrolling redraws, so the rows are filtered and sorted only when the address changes.
        var shown = Arrange(rows, context.Route, null);
        return () =>
        {
            if (Route.Current is var current && current.View == shown.Route.View && current.Hash != shown.Route.Hash)
                shown = Arrange(rows, current, shown);

            return Stack(
                filters.Draw(shown.Route, LayoutChoices(filters, shown.Route)),
                Summary(shown, rows.Count),
                Posts(shown, context.Account)
            );
        };
    }

    private static bool IsGrid(Route route) => route.Get("layout") == "grid";

    private static View?[] LayoutChoices(PostFilters filters, Route route) =>
        [
            IsGrid(route) ? filters.Choice(route, "sort", Say("Order"), PostTable.Orders) : null,
            filters.Choice(route, "layout", Say("Layout"), [("", Say("Table")), ("grid", Say("Grid"))]),
        ];

    private static View Summary(Selection shown, int total)
    {
        var count =
            shown.Rows.Count == total
                ? Formats.Posts(total)
                : SayCounted(
                    total,
                    "{matching} of {count} post",
                    "{matching} of {count} posts",
                    Formats.Number(shown.Rows.Count)
                );
        var how = string.Join(
            " ",
            Say("The figures are of the posts that match."),
            PostFormulas.Engagement,
            PostFormulas.Multiple,
            Say("A count such as 1.4M is as TikTok rounded it.")
        );
        return H(
            "p",
            new() { Id = "postSummary", Class = "post-summary" },
            LiveNote("postCount", count),
            shown.Figures,
            Explanations.Draw("postSummary", Say("Posts"), how)
        );
    }

    private static View FiguresOf(List<Video> posts)
    {
        static View? Figure(string value, Func<View, View> worded) =>
            value == Formats.Unknown ? null : worded(Tag("strong", null, value));

        return Span(
            "post-figures",
            Figure(Formats.Count(posts.TotalViews()), views => SayWith("{views} views", views)),
            Figure(Formats.Count(posts.MedianViews(1)), views => SayWith("{views} median", views)),
            Figure(Formats.Engagement(PostTraits.Engagement(posts)), rate => SayWith("{rate} engagement", rate))
        );
    }

    private View Posts(Selection shown, Account? account)
    {
        if (shown.Rows.Count == 0)
            return Empty(Say("No post matches"), Say("Try other words, or fewer filters."));

        var export = _export.Draw(account?.Handle ?? "all", _ =>
            Task.FromResult(shown.Rows.Select(row => row.Post.Id).ToList())
        );
        var posts = IsGrid(shown.Route)
            ? Grid(shown.Rows)
            : _table.Draw(shown.Rows, shown.Route, showsAccount: account is null, Change);
        return Stack(posts, Div("table-foot", export));
    }

    private View Grid(List<PostRow> rows)
    {
        var tiles = _grid.Draw(_tiles.Shown(rows).Select(row => (row.Post, row.Outlier)));
        return H("div", new() { Id = "postGrid", Class = "card stack" }, tiles, _tiles.More(rows.Count));
    }

    private Selection Arrange(List<PostRow> rows, Route route, Selection? before)
    {
        var filter = PostFilters.Of(route, services.Clock);
        var matching = rows.Matching(filter).ToList();
        var figures =
            before is not null && before.Filter == filter
                ? before.Figures
                : FiguresOf([.. matching.Select(row => row.Post)]);
        return new(route, filter, PostTable.Sort(matching, route), figures);
    }

    private void Change(Route route)
    {
        Globals.ReplaceAddress(route.Hash);
        _table.ScrollToTop();
        _tiles.Reset();
        services.Screen.Redraw();
    }

    private sealed record Selection(Route Route, PostFilter Filter, List<PostRow> Rows, View Figures);
}
