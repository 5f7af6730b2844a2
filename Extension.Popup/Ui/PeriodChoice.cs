using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Ui;

/// <summary>
/// The period in the address: <c>days=7|28|90|365|all</c>, or <c>days=custom&amp;from=…&amp;to=…</c>.
/// </summary>
public static class PeriodChoice
{
    private const string Usual = "28";

    private static (string Value, string Text)[] Options =>
        [
            ("7", Say("7 days")),
            (Usual, Say("28 days")),
            ("90", Say("90 days")),
            ("365", Say("365 days")),
            ("all", Say("All time")),
            ("custom", Say("Custom")),
        ];

    /// <summary>Null for all time.</summary>
    public static Period? Of(Route route, Day today)
    {
        var usual = Period.LastDays(28, today);
        var from = Day.Min(Day.FromIso(route.Get("from") ?? "") ?? usual.First, today);
        var to = Day.Min(Day.FromIso(route.Get("to") ?? "") ?? usual.Last, today);
        return route.Get("days") switch
        {
            "7" => Period.LastDays(7, today),
            "90" => Period.LastDays(90, today),
            "365" => Period.LastDays(365, today),
            "all" => null,
            "custom" => new(Day.Min(from, to), Day.Max(from, to)),
            _ => usual,
        };
    }

    /// <summary>
    /// Followers are a level, not a day's total, so a period that ends yesterday also takes in today's reading.
    /// </summary>
    public static Period UpToNow(Period period, Day today) =>
        period.Last == today - 1 ? period with { Last = today } : period;

    public static View Draw(Route route, Day today)
    {
        var chosen = Options.Any(option => option.Value == route.Get("days")) ? route.Get("days") : Usual;
        var links = Options.Select(option => (option.Text, route.With("days", option.Value), option.Value == chosen));
        var dates = chosen == "custom" && Of(route, today) is { } period ? Dates(period, today) : null;
        return Div("period", Choices.Segments(Say("Period"), links), dates);
    }

    private static View Dates(Period period, Day today)
    {
        View Field(string name, string label, Day day) =>
            H(
                "input",
                new()
                {
                    Type = "date",
                    AriaLabel = label,
                    DefaultValue = day.ToIso(),
                    Max = today.ToIso(),
                    OnChange = changed => Pick(name, ValueOf(changed)),
                }
            );

        return Div(
            "dates",
            Field("from", Say("First day"), period.First),
            "–",
            Field("to", Say("Last day"), period.Last)
        );
    }

    private static void Pick(string name, string typed)
    {
        // Typing a year passes through 0002 and 0020, which are not meant.
        if (Day.FromIso(typed) is { } day)
            Route.Current.With(name, day.ToIso()).Go();
    }
}
