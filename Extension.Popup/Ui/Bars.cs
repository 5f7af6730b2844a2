using Tracker.Browser.Bindings;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Ui;

/// <param name="Text">The value as it is shown.</param>
public sealed record Bar(string Label, double Value, string Text)
{
    public string? Detail { get; init; }

    public bool IsMuted { get; init; }

    public bool IsBad { get; init; }
}

/// <summary>Bar charts made of plain elements, which read as lists.</summary>
public static class Bars
{
    // With more bars than this, only the highest has room for its value.
    private const int MostWithValues = 12;

    public static View Across(IReadOnlyList<Bar> bars)
    {
        var highest = Highest(bars);
        View Row(Bar bar)
        {
            var detail = bar.Detail is null ? null : Span("note", bar.Detail);
            var label = Span("bar-label", UserText("caption", bar.Label), detail);
            return Tag("li", null, label, Span("bar-value", bar.Text), Span("bar-track", Fill(bar, "width", highest)));
        }

        return Tag("ul", "bars", [.. bars.Select(Row)]);
    }

    /// <param name="labelEvery">Shows the label of every so many bars.</param>
    public static View Upright(IReadOnlyList<Bar> bars, int labelEvery)
    {
        var highest = Highest(bars);
        View Column(Bar bar, int index)
        {
            var showsValue = bars.Count <= MostWithValues || bar.Value == highest;
            var value = showsValue ? ForEyesOnly("bar-top", bar.Text) : null;
            var track = Span("bar-track", Fill(bar, "height", highest), value);
            var label = ForEyesOnly("bar-label note", index % labelEvery == 0 ? bar.Label : "\u00a0");
            var description = $"{bar.Label}: {bar.Text}";
            return H("li", new() { Title = description }, track, label, ForScreenReaders(description));
        }

        return Tag("ul", "upright", [.. bars.Select(Column)]);
    }

    private static View ForEyesOnly(string cssClass, string text) =>
        H("span", new() { Class = cssClass, AriaHidden = true }, text);

    private static double Highest(IReadOnlyList<Bar> bars) => bars.Select(bar => bar.Value).Append(0).Max();

    private static View Fill(Bar bar, string side, double highest)
    {
        var percent = highest > 0 ? Math.Round(Math.Max(bar.Value, 0) / highest * 100) : 0;
        var tone = bar switch
        {
            { IsMuted: true } => " muted",
            { IsBad: true } => " bad",
            _ => "",
        };
        return H("span", new() { Class = "bar-fill" + tone, Style = $"{side}:{percent}%" });
    }
}
