using Tracker.Browser.Bindings;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Parts;

/// <param name="Text">The value as it is shown.</param>
public sealed record Bar(string Label, double Value, string Text)
{
    public string? Detail { get; init; }

    public bool IsMuted { get; init; }
}

/// <summary>Bar charts made of plain elements, which read as lists.</summary>
public static class Bars
{
    public static View Across(IReadOnlyList<Bar> bars)
    {
        var highest = Highest(bars);
        return Tag("ul", "bars", [.. bars.Select(bar => Tag(
            "li",
            null,
            Span("bar-label", UserText("caption", bar.Label), bar.Detail is null ? null : Span("note", bar.Detail)),
            Span("bar-value", bar.Text),
            Span("bar-track", Fill(bar, "width", highest))))]);
    }

    /// <param name="labelEvery">Shows the label of every so many bars.</param>
    public static View Upright(IReadOnlyList<Bar> bars, int labelEvery)
    {
        var highest = Highest(bars);
        return Tag("ul", "upright", [.. bars.Select((bar, index) => H(
            "li",
            new() { Title = $"{bar.Label}: {bar.Text}" },
            Span("bar-track", Fill(bar, "height", highest), bars.Count <= 12 || bar.Value == highest ? H("span", new() { Class = "bar-top", AriaHidden = true }, bar.Text) : null),
            H("span", new() { Class = "bar-label note", AriaHidden = true }, index % labelEvery == 0 ? bar.Label : "\u00a0"),
            ForScreenReaders($"{bar.Label}: {bar.Text}")))]);
    }

    private static double Highest(IReadOnlyList<Bar> bars) => bars.Aggregate(0.0, (top, bar) => Math.Max(top, bar.Value));

    private static View Fill(Bar bar, string side, double highest) =>
        H("span", new() { Class = bar.IsMuted ? "bar-fill muted" : "bar-fill", Style = $"{side}:{(highest > 0 ? Math.Round(Math.Max(bar.Value, 0) / highest * 100) : 0)}%" });
}
