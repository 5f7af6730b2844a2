using Tracker.Browser.Bindings;
using Tracker.Metrics.Analysis;
using Tracker.Views.Drawing;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Parts;

/// <summary>The building blocks of the dashboard's views.</summary>
public static class Cards
{
    public static View Stack(params View?[] children) => Div("stack", children);

    public static View Columns(params View?[] cards) => Div("columns", cards);

    /// <param name="note">The formula and what it rests on.</param>
    public static View Card(string id, string title, string? note, params View?[] content) =>
        H("section", new() { Id = id, Key = id, Class = "card" }, Tag("h2", null, title), Div("card-body", content), note is null ? null : Note(note));

    public static View Figures(params View?[] figures) => Tag("dl", "figures", figures);

    public static View Figure(string id, string label, string value, string? basis, View? change = null) => H(
        "div",
        new() { Id = id, Class = "figure" },
        Tag("dt", null, label),
        Tag("dd", "figure-line", Span("value", value), change),
        basis is null ? null : Tag("dd", "note", basis));

    /// <summary>What a card says in place of what it cannot show.</summary>
    public static View Missing(string why) => Tag("p", "missing-data", why);

    public static View Empty(string title, string advice, View? action = null) =>
        H("div", new() { Id = "emptyState", Class = "card empty" }, Icons.Draw(Icons.Bars), Tag("h2", null, title), Tag("p", null, advice), action);

    public static View StudioButton(Services services) => Button("button primary", services.Screen.Doing(services.Tabs.OpenStudio), "Open TikTok Studio");

    public static Func<View> NothingTracked(Services services) => () =>
        Empty("No numbers yet", "Open TikTok Studio or any profile and browse as usual. This view fills itself as Tracker collects.", Div("filters", StudioButton(services), Link("button", Route.To("import"), "Import files")));

    public static View Score(Derived score) => Span(score.Value >= Outliers.Notable ? "score notable" : "score", Formats.Times(score));

    /// <summary>A table that scrolls sideways on a narrow screen, by keyboard too.</summary>
    public static View Table(string label, IEnumerable<View?> headers, IEnumerable<View?[]> rows) => H(
        "div",
        new() { Class = "scroller", Role = "group", AriaLabel = label, TabIndex = 0 },
        Tag(
            "table",
            null,
            Tag("thead", null, Tag("tr", null, [.. headers.Select(header => H("th", new() { Scope = "col" }, header))])),
            Tag("tbody", null, [.. rows.Select(cells => Tag("tr", null, [.. cells.Select((cell, index) => index == 0 ? H("th", new() { Scope = "row" }, cell) : Tag("td", null, cell))]))])));
}
