using Tracker.Browser.Bindings;
using Tracker.Metrics.Analysis;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Exporting;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Numbers;
using Tracker.Views.Dashboard.Parts;
using Tracker.Views.Dashboard.Transfer;
using Tracker.Views.Drawing;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Views;

/// <summary>Every post, with search and filters. Their state is in the address, but changing it fetches nothing.</summary>
public sealed class PostsView(Services services) : IView
{
    private const int PageSize = 20_000;
    private const int MostHashtags = 200;

    private readonly PostTable _table = new(services.Screen);
    private readonly ExportControl _export = new(services, [ExportTables.Posts, ExportTables.History]);

    public async Task<Func<View>> Load(ViewContext context)
    {
        var rows = PostRows.Of(await All(services.Background, context.Account?.Key));
        if (rows.Count == 0)
            return Cards.NothingTracked(services);

        var tags = rows.SelectMany(row => row.Post.Hashtags ?? []).GroupBy(tag => tag).Select(same => (Name: same.Key, Posts: same.ToList().Count))
            .OrderByDescending(tag => tag.Posts).Take(MostHashtags).Select(tag => (tag.Name, $"#{tag.Name} ({Formats.Number(tag.Posts)})")).ToList();
        var outlier = context.Account is null ? "Each outlier score is against the post's own account." : Formulas.Outlier(Outliers.Baseline(rows.Select(row => row.Post)));

        // Scrolling redraws, so the rows are filtered and sorted only when the address changes.
        var (route, shown) = (context.Route, Arrange(rows, context.Route));
        return () =>
        {
            if (Route.Current is var current && current.View == route.View && current.Hash != route.Hash)
                (route, shown) = (current, Arrange(rows, current));
            return Cards.Stack(
                Filters(route, tags, shown.Count, rows.Count),
                shown.Count == 0 ? Cards.Empty("No post matches", "Try other words, or fewer filters.") : _table.Draw(shown, route, showsAccount: context.Account is null, Change),
                Div(
                    "table-foot",
                    Note($"Engagement: {Formulas.Engagement}. {outlier} ≈ marks what TikTok rounded."),
                    shown.Count == 0 ? null : _export.Draw(context.Account?.Handle ?? "all", _ => Task.FromResult(shown.Select(row => row.Post.Id).ToList()))));
        };
    }

    /// <summary>In pages, since one message holds 64 MB at most.</summary>
    public static async Task<List<Video>> All(IBackground background, string? account)
    {
        var posts = new List<Video>();
        while (true)
        {
            var page = await background.Ask(new GetVideos(account, posts.Count, PageSize));
            posts.AddRange(page.Videos);
            if (page.Videos.Length < PageSize)
                return posts;
        }
    }

    private List<PostRow> Arrange(List<PostRow> rows, Route route)
    {
        var since = services.Clock.Now - Digits.Parse(route.Get("within") ?? "") * Days.DayMs;
        var filter = new PostFilter(route.Get("search") ?? "", since, route.Get("tag"), route.Get("kind") is { } kind ? kind == "photo" : null);
        return PostTable.Sort(rows.Matching(filter), route);
    }

    private View Filters(Route route, List<(string Value, string Text)> tags, int shown, int total)
    {
        View Filter(string name, string label, IEnumerable<(string Value, string Text)> options) => Select(null, label, route.Get(name) ?? "", options, value => Change(route.With(name, value)));
        return Div(
            "filters",
            H("input", new()
            {
                Type = "search",
                AriaLabel = "Search posts",
                Placeholder = "Search captions and sounds",
                Value = route.Get("search") ?? "",
                OnInput = typed => Change(route.With("search", ((FormControl)typed.Target).Value)),
            }),
            Filter("within", "Period", [("", "Any time"), ("7", "Last 7 days"), ("28", "Last 28 days"), ("90", "Last 90 days"), ("365", "Last 365 days")]),
            Filter("tag", "Hashtag", [("", "Any hashtag"), .. tags]),
            Filter("kind", "Kind", [("", "Videos and photos"), ("video", "Videos"), ("photo", "Photos")]),
            H("span", new() { Id = "postCount", Class = "note", Role = "status" }, shown == total ? Formats.Posts(total) : $"{Formats.Number(shown)} of {Formats.Posts(total)}"));
    }

    private void Change(Route route)
    {
        Globals.ReplaceAddress(route.Hash);
        _table.ScrollToTop();
        services.Screen.Redraw();
    }
}
