using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Posts;
using Tracker.Views.Covers;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Posts;

/// <summary>A sortable table of posts that draws only the rows in sight.</summary>
public sealed class PostTable(Screen screen, CoverShelf covers)
{
    // As in PostTable.css.
    private const double RowHeight = 48;

    // Beyond the edges, so that Tab and fast scrolling always find a row.
    private const int SpareRows = 10;

    private const double TooLongForCell = 1e7;

    // In pixels. Columns are fixed, so each is sized by the number of letters that this language needs.
    private const double CaptionWidth = 200;
    private const double CountWidth = 74;
    private const double LetterWidth = 7.2;
    private const double ArrowAndPaddingWidth = 28;

    private Element? _scroller;
    private double _scrolled;

    /// <summary>The first is the default, which the address leaves out.</summary>
    public static IEnumerable<(string Value, string Text)> Orders =>
        Columns.Select((column, index) => (index == 0 ? "" : column.Name, column.Order));

    // 28 November 2024.
    private static Day LongDate => new(20_055);

    private static Column[] Columns =>
        [
            new(
                "posted",
                Say("Posted"),
                Say("Newest first"),
                row => row.Post.PublishedAt()?.UnixMs,
                row => PostLabels.Posted(row.Post)
            ),
            CountColumn("views", Say("Views"), Say("By views"), post => post.Views),
            CountColumn("likes", Say("Likes"), Say("By likes"), post => post.Likes),
            CountColumn("comments", Say("Comments"), Say("By comments"), post => post.Comments),
            CountColumn("shares", Say("Shares"), Say("By shares"), post => post.Shares),
            CountColumn("saves", Say("Saves"), Say("By saves"), post => post.Saves),
            new(
                "length",
                Say("Length"),
                Say("By length"),
                row => row.Post.DurationSeconds,
                row => Formats.Duration(row.Post.DurationSeconds)
            ),
            new(
                "engagement",
                Say("Engagement"),
                Say("By engagement"),
                row => row.Engagement.Value,
                row => Formats.Engagement(row.Engagement)
            ),
            new(
                "outlier",
                Say("× typical"),
                Say("By × typical"),
                row => row.Outlier.Value,
                row => PostLabels.Score(row.Outlier) ?? Formats.Unknown
            ),
        ];

    public static List<PostRow> Sort(IEnumerable<PostRow> rows, Route route) =>
        rows.Sorted(SortColumn(route).Value, IsAscending(route));

    public void ScrollToTop()
    {
        _scrolled = 0;
        _scroller?.ScrollTop = 0;
    }

    public View Draw(List<PostRow> rows, Route route, bool showsAccount, Action<Route> change)
    {
        var count = (int)(Globals.Window.InnerHeight / RowHeight) + 2 * SpareRows;
        var first = Math.Max(0, Math.Min((int)(_scrolled / RowHeight) - SpareRows, rows.Count - count));
        var last = Math.Min(rows.Count, first + count);
        var columns = Columns;
        var inSight = Enumerable
            .Range(first, last - first)
            .Select(index => Row(rows[index], index, columns, showsAccount));
        var body = Tag("tbody", null, [Spacer("above", first), .. inSight, Spacer("below", rows.Count - last)]);
        var scroller = new Props
        {
            Id = "postTable",
            Class = "card post-table",
            Role = "group",
            AriaLabel = Say("Posts"),
            TabIndex = 0,
            OnScroll = Scrolled,
            Ref = Attach,
        };
        var table = new Props
        {
            AriaRowCount = rows.Count + 1,
            Style = $"min-width:{CaptionWidth + columns.Sum(WidthOf)}px",
        };
        return H("div", scroller, H("table", table, Head(route, change), body));
    }

    private static double WidthOf(Column column)
    {
        // A date has narrow letters, and no arrow.
        var ofCells = column.Name == "posted" ? DateFormats.Day(LongDate).Length - 2 : 0;
        var letters = Math.Max(column.Title.Length, ofCells);
        return Math.Max(CountWidth, Math.Round(letters * LetterWidth + ArrowAndPaddingWidth));
    }

    private static Column CountColumn(string name, string title, string order, Func<Video, double?> count) =>
        new(
            name,
            title,
            order,
            row => count(row.Post),
            row => CountCell(count(row.Post), row.Post.Approximate.Contains(name))
        );

    private static View CountCell(double? count, bool isRounded) =>
        count >= TooLongForCell && !isRounded
            ? H("span", new() { Title = Formats.Number(count) }, Formats.Brief(count))
            : Formats.Stated(count, isRounded);

    private static Column SortColumn(Route route) =>
        Columns.FirstOrDefault(column => column.Name == route.Get("sort")) ?? Columns[0];

    private static bool IsAscending(Route route) => route.Get("order") == "up";

    private static View Head(Route route, Action<Route> change)
    {
        var headers = Columns.Select(column => Header(column, route, change));
        var caption = H("th", new() { Scope = "col" }, Say("Post"));
        return Tag("thead", null, H("tr", new() { AriaRowIndex = 1 }, [caption, .. headers]));
    }

    private static View Header(Column column, Route route, Action<Route> change)
    {
        var isSorted = SortColumn(route).Name == column.Name;
        var direction = IsAscending(route) ? "ascending" : "descending";
        var resorted = route.With("sort", column.Name).With("order", isSorted && !IsAscending(route) ? "up" : null);
        var header = new Props
        {
            Scope = "col",
            Class = column.Name,
            Style = $"width:{WidthOf(column)}px",
            AriaSort = isSorted ? direction : null,
        };
        return H("th", header, Button("sort", () => change(resorted), column.Title));
    }

    private static View? Spacer(string key, int rows) =>
        rows == 0
            ? null
            : H(
                "tr",
                new() { Key = key, AriaHidden = true },
                H("td", new() { ColSpan = Columns.Length + 1, Style = $"height:{rows * RowHeight}px" })
            );

    private View Row(PostRow row, int index, Column[] columns, bool showsAccount)
    {
        var author = showsAccount && row.Post.Account is { } handle ? " · @" + handle : "";
        var details = author + PostLabels.Flags(row.Post);
        var note = details == "" ? null : Span("note caption", details[" · ".Length..]);
        var link = Link(
            "with-cover",
            Route.ToPost(row.Post.Id),
            covers.Draw(row.Post),
            Span(null, Caption(row.Post), note)
        );
        var cells = columns.Select(column => Tag("td", column.Name, column.Cell(row)));

        // Keyed by position, so that sorting changes the rows' text and builds none anew.
        var line = new Props
        {
            Key = $"{index}",
            Class = "post-row",
            AriaRowIndex = index + 2,
        };
        return H("tr", line, [H("th", new() { Scope = "row" }, link), .. cells]);
    }

    private void Scrolled(Event scroll)
    {
        _scrolled = ((Element)scroll.Target).ScrollTop;
        screen.Redraw();
    }

    // Coming back from a post finds the table where it was left.
    private void Attach(Element? scroller)
    {
        if (scroller is not null && scroller != _scroller)
            (_scroller = scroller).ScrollTop = _scrolled;
    }

    /// <param name="Order">What sorting by it is called.</param>
    private sealed record Column(
        string Name,
        string Title,
        string Order,
        Func<PostRow, double?> Value,
        Func<PostRow, View> Cell
    );
}
