using Tracker.Browser.Bindings;
using Tracker.Views.Audience;
using Tracker.Views.Charts;
using Tracker.Views.Ui;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.FigureTiles;

namespace Tracker.Views.Posts;

/// <summary>What Studio says of a post: watch time, retention, traffic sources and viewers.</summary>
public sealed class StudioCards(LineCharts charts)
{
    /// <summary>Null if Studio has said nothing of it.</summary>
    public View? Draw(Breakdowns studio)
    {
        Tile? Stated(string name, string label, Func<double, string> format) =>
            studio.Find(name)?.Number is { } value ? new(name, label, format(value), "from Studio") : null;
        Tile?[] figures =
        [
            Stated("averageWatchSeconds", "Average watch time", seconds => Formats.Duration(seconds)),
            Stated("totalWatchSeconds", "Total play time", seconds => Formats.Duration(seconds)),
            Stated("finishedFraction", "Watched to the end", Formats.Share),
            Stated("newFollowers", "New followers", count => Formats.Number(count)),
            Stated("uniqueViewers", "Unique viewers", count => Formats.Number(count)),
        ];
        View?[] cards =
        [
            studio.Find("retentionBySecond")?.Series is { } curve && curve.Any(share => share is not null)
                ? Retention(curve)
                : null,
            studio.Ranked("trafficSources", "Traffic sources"),
            studio.Ranked("searchTerms", "Search terms"),
            studio.Genders("viewerGender"),
            studio.Ages("viewerAge"),
            studio.Countries("viewerCountries"),
        ];
        var (tiles, breakdowns) = (Figures(figures), Columns(cards));
        return tiles is null && breakdowns is null ? null : Stack(tiles, breakdowns);
    }

    private View Retention(double?[] curve)
    {
        static string Second(double second) => Formats.Duration(second);
        var axis = new XAxis(
            "Time",
            [.. curve.Select((_, second) => (double)second)],
            [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800],
            Second,
            Second
        );
        Line line = new("Still watching", Palette.Main, LineStyle.Area, curve, index =>
            curve[index] is { } share ? Formats.Share(share) : Formats.Unknown
        );
        return Card(
            "retentionChart",
            new CardHead("Retention", "from Studio", "The share of viewers who are still watching at each second."),
            charts.Draw(new("Retention", axis, [line], Formats.Share))
        );
    }
}
