using Tracker.Browser.Bindings;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Ui;

/// <summary>A table that scrolls sideways on a narrow screen, by keyboard too.</summary>
public static class DataTable
{
    /// <param name="rows">The first cell of each is its header.</param>
    public static View Draw(string label, IEnumerable<View?> headers, IEnumerable<View?[]> rows)
    {
        var head = Tag("thead", null, Tag("tr", null, [.. headers.Select(ColumnHeader)]));
        var body = Tag("tbody", null, [.. rows.Select(Row)]);
        var scroller = new Props
        {
            Class = "scroller",
            Role = "group",
            AriaLabel = label,
            TabIndex = 0,
        };
        return H("div", scroller, Tag("table", null, head, body));
    }

    private static View ColumnHeader(View? content) => H("th", new() { Scope = "col" }, content);

    private static View Row(View?[] cells) => Tag("tr", null, [.. cells.Select(Cell)]);

    private static View Cell(View? content, int column) =>
        column == 0 ? H("th", new() { Scope = "row" }, content) : Tag("td", null, content);
}
