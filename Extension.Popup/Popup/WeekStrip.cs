using Tracker.Browser.Bindings;
using Tracker.Metrics.Analysis;
using Tracker.Views.Drawing;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Popup;

/// <summary>The last seven days' views: their sum, their change, and a sparkline.</summary>
public static class WeekStrip
{
    public const int Days = 7;

    private const double Width = 120;
    private const double Height = 32;
    private const double Margin = 3;

    public static View Draw(Trend? trend, Period week)
    {
        var views = trend is null ? null : week.Sum(trend.ViewsOn, trend.IsEstimated);
        return H(
            "div",
            new() { Id = "lastWeek", Class = "figure week" },
            Div(
                null,
                Div("label", "Views, last 7 days"),
                trend is null || views?.Figure.Value is null
                    ? Div("note", trend is null ? "\u00a0" : "Not measured yet")
                    : Div(null, Tag("strong", null, Formats.Count(views.Figure)), " ", Changes.OfFraction(views.Change), Span("note", $" {views.Figure.Basis} of 7 days known"))),
            trend is null ? null : Sparkline([.. week.AllDays.Select(trend.ViewsOn)]));
    }

    private static View Sparkline(double?[] values)
    {
        var highest = values.Aggregate(1.0, (top, value) => Math.Max(top, value ?? 0));
        string Point(int index, double value) =>
            $"{Math.Round(Margin + index * (Width - 2 * Margin) / (values.Length - 1))} {Math.Round(Height - Margin - Math.Max(value, 0) / highest * (Height - 2 * Margin))}";

        // A gap lifts the pen, and "h0" leaves a dot where a day stands alone.
        var path = values.Select((value, index) => value is not { } known ? "" : index > 0 && values[index - 1] is not null ? $"L{Point(index, known)}" : $"M{Point(index, known)}h0");
        return H("svg", new() { Class = "sparkline", ViewBox = $"0 0 {Width} {Height}", AriaHidden = true }, H("path", new() { D = string.Concat(path) }));
    }
}
