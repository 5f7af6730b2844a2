using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Popup;

/// <summary>The last seven days' views: their sum, their change, and a sparkline.</summary>
public static class WeekStrip
{
    public const int Days = 7;

    private const double Width = 120;
    private const double Height = 32;
    private const double Margin = 3;

    /// <summary>Nothing for an account without daily figures.</summary>
    public static View? Draw(Trend? trend, Period week)
    {
        var views = trend is null ? null : week.Sum(trend.ViewsOn, trend.IsEstimated);
        if (views is { Figure.Value: null })
            return null;

        var total = views is null ? Div("note", "\u00a0") : Total(views);
        var text = Div(null, Div("label", Say("Views, last 7 days")), total);
        var sparkline = trend is null ? null : Sparkline([.. week.AllDays.Select(trend.ViewsOn)]);
        return H("div", new() { Id = "lastWeek", Class = "figure week" }, text, sparkline);
    }

    private static View Total(Compared views)
    {
        var basis = Span("note", " " + Say("{known} of 7 days known", Formats.Number(views.Figure.Basis)));
        return Div(
            null,
            Tag("strong", null, Formats.Count(views.Figure)),
            " ",
            Changes.OfFraction(views.Change),
            basis
        );
    }

    private static View Sparkline(double?[] values)
    {
        var highest = Math.Max(1, values.Max() ?? 0);
        string Step(double? value, int index)
        {
            if (value is not { } known)
                return "";
            var x = Math.Round(Margin + index * (Width - 2 * Margin) / (values.Length - 1));
            var y = Math.Round(Height - Margin - Math.Max(known, 0) / highest * (Height - 2 * Margin));

            // A gap lifts the pen, and "h0" leaves a dot where a day stands alone.
            return index > 0 && values[index - 1] is not null ? $"L{x} {y}" : $"M{x} {y}h0";
        }

        var path = H("path", new() { D = string.Concat(values.Select(Step)) });
        return H(
            "svg",
            new()
            {
                Class = "sparkline",
                ViewBox = $"0 0 {Width} {Height}",
                AriaHidden = true,
            },
            path
        );
    }
}
