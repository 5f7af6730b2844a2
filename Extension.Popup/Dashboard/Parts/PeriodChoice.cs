using Tracker.Browser.Bindings;
using Tracker.Metrics.Analysis;
using Tracker.Metrics.Calendar;
using Tracker.Views.Drawing;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Parts;

/// <summary>The period in the address: <c>days=7|28|90|365|all</c>, or <c>days=custom&amp;from=…&amp;to=…</c>.</summary>
public static class PeriodChoice
{
    private const string Usual = "28";

    private static readonly (string Value, string Text)[] Choices = [("7", "7 days"), (Usual, "28 days"), ("90", "90 days"), ("365", "365 days"), ("all", "All time"), ("custom", "Custom")];

    /// <summary>Null for all time.</summary>
    public static Period? Of(Route route, int today)
    {
        var usual = Period.LastDays(28, today);
        var (from, to) = (Math.Min(Days.FromIso(route.Get("from") ?? "") ?? usual.First, today), Math.Min(Days.FromIso(route.Get("to") ?? "") ?? usual.Last, today));
        return route.Get("days") switch
        {
            "7" => Period.LastDays(7, today),
            "90" => Period.LastDays(90, today),
            "365" => Period.LastDays(365, today),
            "all" => null,
            "custom" => new(Math.Min(from, to), Math.Max(from, to)),
            _ => usual,
        };
    }

    /// <summary>Followers are a level, not a day's total, so a period that ends yesterday also takes in today's reading.</summary>
    public static Period UpToNow(Period period, int today) => period.Last == today - 1 ? period with { Last = today } : period;

    public static View Draw(Route route, int today)
    {
        var chosen = Choices.Any(choice => choice.Value == route.Get("days")) ? route.Get("days") : Usual;
        View DateField(string name, string label, int day) => H("input", new()
        {
            Type = "date",
            AriaLabel = label,
            DefaultValue = Days.ToIso(day),
            Max = Days.ToIso(today),
            OnChange = changed =>
            {
                // Typing a year passes through 0002 and 0020, which are not meant.
                if (Days.FromIso(((FormControl)changed.Target).Value) is { } picked)
                    Route.Current.With(name, Days.ToIso(picked)).Go();
            },
        });

        return Div(
            "period",
            Segments("Period", Choices.Select(choice => (choice.Text, route.With("days", choice.Value), choice.Value == chosen))),
            chosen == "custom" && Of(route, today) is { } period ? Div("dates", DateField("from", "First day", period.First), "–", DateField("to", "Last day", period.Last)) : null);
    }

    public static View Segments(string label, IEnumerable<(string Text, Route Target, bool IsChosen)> choices) => H(
        "div",
        new() { Class = "segments", Role = "group", AriaLabel = label },
        [.. choices.Select(choice => H("a", new() { Href = choice.Target.Hash, AriaCurrent = choice.IsChosen ? "true" : null }, choice.Text))]);
}
