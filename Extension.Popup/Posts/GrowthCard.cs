using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Posts;
using Tracker.Views.Charts;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Posts;

/// <summary>
/// A post's views by its age, beside those of the account's typical post, and where they are heading.
/// </summary>
public sealed class GrowthCard(GrowthPoint[] points, Forecast[] forecasts)
{
    private static readonly double[] HourSteps =
    [
        0.25,
        0.5,
        1,
        2,
        3,
        6,
        12,
        48,
        96,
        168,
        336,
        720,
        1440,
        2880,
        8760,
        17_520,
        43_800,
    ];

    // The first point is the publication, which is no reading. One visit gives several, seconds apart.
    public bool HasCurve => points is [_, var first, .., var last] && last.AgeMs - first.AgeMs >= ShortestCurve;

    private static Duration ShortestCurve => Duration.FromSeconds(25);

    public static string RangeOf(Forecast forecast) =>
        Say("{low} to {high}", Formats.Brief(forecast.Low), Formats.Brief(forecast.High));

    public View Draw(LineCharts charts)
    {
        var how = Say(
            "The line joins the moments at which Tracker saw this post. Where they are far apart it leaves a gap, "
                + "since what happened in between is unknown. The typical post is the middle one of the account's "
                + "latest {number} others at the same age, where at least {fewest} were seen near that age.",
            Formats.Number(Growth.Peers),
            Formats.Number(Growth.FewestPeers)
        );
        if (forecasts.Length > 0)
            how += " " + Say("The shaded band is the forecast's range: four posts in five end inside it.");
        double[] ages =
        [
            .. points.Select(point => point.AgeMs.TotalHours),
            .. forecasts.Select(forecast => forecast.Day * 24.0),
        ];
        Line[] lines = forecasts.Length > 0 ? [ThisPost(), TypicalPost(), ForecastLine()] : [ThisPost(), TypicalPost()];
        var chart = new ChartSpec(
            Say("Views by age"),
            new(Say("Age of the post"), ages, HourSteps, AgeText, AgeText),
            lines,
            Formats.Tick
        )
        {
            FollowsGap = index => PointAt(index)?.FollowsGap == true,
            Band =
                forecasts.Length > 0
                    ? new(Palette.Forecast, Ahead(forecast => forecast.Low), Ahead(forecast => forecast.High))
                    : null,
        };
        return Cards.Card("growthChart", new CardHead(Say("Growth"), null, how), charts.Draw(chart));
    }

    private static string AgeText(double hours) => Formats.Age(Duration.FromHours(hours));

    private GrowthPoint? PointAt(int index) => points.ElementAtOrDefault(index);

    private double?[] SoFar(Func<GrowthPoint, double?> value) =>
        [.. points.Select(value), .. forecasts.Select(_ => (double?)null)];

    // It sets out from the last reading.
    private double?[] Ahead(Func<Forecast, double?> value) =>
        [.. points.SkipLast(1).Select(_ => (double?)null), points[^1].Views, .. forecasts.Select(value)];

    private Line ThisPost()
    {
        string TextAt(int index) => Formats.Stated(PointAt(index)?.Views, PointAt(index)?.IsRounded == true);
        return new(Say("This post"), Palette.Main, LineStyle.Area, SoFar(point => point.Views), TextAt);
    }

    private Line TypicalPost()
    {
        string TextAt(int index) =>
            PointAt(index)?.Typical is { Value: not null } typical
                ? $"{Formats.Count(typical)} ({Formats.Posts(typical.Basis)})"
                : Formats.Unknown;

        return new(
            Say("Typical post"),
            Palette.Reference,
            LineStyle.Dashed,
            SoFar(point => point.Typical.Value),
            TextAt
        );
    }

    private Line ForecastLine()
    {
        string TextAt(int index) => index < points.Length ? Formats.Unknown : RangeOf(forecasts[index - points.Length]);
        return new(Say("Forecast"), Palette.Forecast, LineStyle.Dashed, Ahead(forecast => forecast.Views), TextAt);
    }
}
