using Tracker.Browser.Bindings;
using Tracker.Metrics.Analysis;
using Tracker.Views.Drawing;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Parts;

/// <summary>The lift of each three-hour block of each weekday.</summary>
public static class Heatmap
{
    private const string Title = "When posts do best";

    // The lift at which a cell has its full colour.
    private const double StrongLift = 1.3;

    public static string BlockName(int block) => $"{DateFormats.Hour(block * BestTimes.HoursInBlock)} – {DateFormats.Hour((block + 1) * BestTimes.HoursInBlock)}";

    public static View Draw(BestTimes times) => times.Posts < BestTimes.FewestPosts
        ? Cards.Card("heatmap", Title, null, Cards.Missing(
            $"This needs {BestTimes.FewestPosts} posts over 72 hours old whose post time is known; there are {times.Posts}. Scroll down the account's profile to collect more."))
        : Cards.Card(
            "heatmap",
            Title,
            $"{Formats.Posts(times.Posts)}, in {DateTimeFormat.LocalZone}. Each post's views ÷ the median of the 30 posts around it, which allows for growth. "
            + $"A cell is their geometric mean with 8 ordinary posts added, so that one hit cannot carry it, and needs {BestTimes.FewestInSlot} posts. The small number counts them.",
            Cards.Table(
                Title,
                [ForScreenReaders("From"), .. Enumerable.Range(0, 7).Select(day => (View)DateFormats.ShortWeekday(day))],
                Enumerable.Range(0, BestTimes.Blocks).Select(block =>
                    (View?[])[DateFormats.Hour(block * BestTimes.HoursInBlock), .. Enumerable.Range(0, 7).Select(day => Cell(times.Lift(day, block)))])));

    private static View Cell(Derived lift)
    {
        var strength = Math.Round(Math.Min(1, Math.Abs(Math.Log(lift.Value ?? 1)) / Math.Log(StrongLift)) * 100);
        return H(
            "div",
            new() { Class = lift.Value is null ? "heat" : lift.Value >= 1 ? "heat above" : "heat below", Style = $"--strength:{strength}%", Title = Formats.Posts(lift.Basis) },
            lift.Value is null ? null : Tag("strong", null, Formats.Times(lift)),
            lift.Basis == 0 ? null : Tag("small", null, Formats.Number(lift.Basis), ForScreenReaders(" posts")));
    }
}
