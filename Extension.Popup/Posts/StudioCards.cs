using Tracker.Browser.Bindings;
using Tracker.Views.Audience;
using Tracker.Views.Charts;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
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
            studio.Find(name)?.Number is { } value ? new(name, label, format(value), Say("from Studio")) : null;
        Tile?[] figures =
        [
            Stated("averageWatchSeconds", Say("Average watch time"), seconds => Formats.Duration(seconds)),
            Stated("totalWatchSeconds", Say("Total play time"), seconds => Formats.Duration(seconds)),
            Stated("finishedFraction", Say("Watched to the end"), Formats.Share),
            Stated("newFollowers", Say("New followers"), count => Formats.Number(count)),
            Stated("uniqueViewers", Say("Unique viewers"), count => Formats.Number(count)),
        ];
        View?[] cards =
        [
            studio.Find("retentionBySecond")?.Series is { } curve && curve.Any(share => share is not null)
                ? Retention(curve)
                : null,
            studio.TrafficSources(),
            studio.SearchTerms(),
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
            Say("Time"),
            [.. curve.Select((_, second) => (double)second)],
            [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800],
            Second,
            Second
        );
        Line line = new(Say("Still watching"), Palette.Main, LineStyle.Area, curve, index =>
            curve[index] is { } share ? Formats.Share(share) : Formats.Unknown
        );
        return Card(
            "retentionChart",
            new CardHead(
                Say("Retention"),
                Say("from Studio"),
                Say("The share of viewers who are still watching at each second.")
            ),
            charts.Draw(new(Say("Retention"), axis, [line], Formats.Share))
        );
    }
}
