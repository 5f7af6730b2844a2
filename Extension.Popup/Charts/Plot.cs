using Tracker.Browser.Bindings;

namespace Tracker.Views.Charts;

/// <summary>One chart painted by uPlot, following the width of its element.</summary>
public sealed class Plot
{
    private const double Height = 210;
    private const string GridColor = "#8892a02b";

    private readonly UPlot _plot;
    private readonly ResizeObserver _sizeWatch;

    public Plot(Element element, ChartSpec spec)
    {
        // Without a cursor the legend shows the latest values.
        var latest = Enumerable
            .Range(0, spec.X.Values.Length)
            .LastOrDefault(index => spec.Lines[0].Values[index] is not null);
        double?[][] edges = spec.Band is null ? [] : [spec.Band.High, spec.Band.Low];
        PlotSeries[] series =
        [
            new() { Label = spec.X.Name, Value = (_, _, _, index) => spec.X.Text(spec.X.Values[index ?? latest]) },
            .. spec.Lines.Select(line => Series(spec, line, latest)),
            .. edges.Select(_ => BandEdge()),
        ];
        var scales = new PlotScales(
            new()
            {
                Time = false,
                Range = (_, low, high) => low == high ? [(low ?? 0) - 1, (high ?? 0) + 1] : [low ?? 0, high ?? 0],
            },
            new() { Range = (_, low, high) => UPlot.RangeNum(spec.StartsAtZero && low > 0 ? 0 : low, high, 0.1, true) }
        );
        double?[][] data =
        [
            [.. spec.X.Values.Select(x => (double?)x)],
            .. spec.Lines.Select(line => line.Values),
            .. edges,
        ];
        PlotBand[] bands = spec.Band is null
            ? []
            : [new([series.Length - 2, series.Length - 1], spec.Band.Color + "2e")];
        var axes = Axes(spec, Globals.GetComputedStyle(element));
        _plot = new(
            new(
                element.ClientWidth,
                Height,
                [10, 20, 0, 0],
                scales,
                axes,
                series,
                new(false, new(false, false)),
                bands
            ),
            data,
            element
        );
        _sizeWatch = new(() => _plot.SetSize(element.ClientWidth, Height));
        _sizeWatch.Observe(element);
    }

    public void Remove()
    {
        _sizeWatch.Disconnect();
        _plot.Destroy();
    }

    private static PlotAxis[] Axes(ChartSpec spec, Style style)
    {
        var font = $"11px {style.FontFamily}";
        var none = new PlotLine(false, GridColor, 1);
        return
        [
            new()
            {
                Stroke = style.Color,
                Font = font,
                Size = 26,
                Space = 76,
                Incrs = spec.X.Steps,
                Grid = none,
                Ticks = none,
                Values = (_, ticks) => [.. ticks.Select(spec.X.Tick)],
            },
            new()
            {
                Stroke = style.Color,
                Font = font,
                Size = 52,
                Space = 36,
                Grid = none with { Show = true },
                Ticks = none,
                Values = (_, ticks) => [.. ticks.Select(spec.YTick)],
            },
        ];
    }

    private static PlotSeries BandEdge() =>
        new()
        {
            Class = "band-edge",
            Stroke = "transparent",
            Points = new(false, 0, "transparent", () => []),
        };

    private static PlotSeries Series(ChartSpec spec, Line line, int latest)
    {
        var values = line.Values;
        var areMarks = line.Style == LineStyle.Marks;
        bool JoinsPrevious(int index) =>
            index > 0
            && index < values.Length
            && values[index - 1] is not null
            && values[index] is not null
            && !spec.FollowsGap(index);

        // A value between two gaps has no line, so it needs a dot.
        bool IsDot(int index) =>
            values[index] is not null && (areMarks || !(JoinsPrevious(index) || JoinsPrevious(index + 1)));

        double[][] Gaps(UPlot plot)
        {
            double Pixel(int index) => Math.Round(plot.CanvasX(spec.X.Values[index]));
            return
            [
                .. Enumerable
                    .Range(1, values.Length - 1)
                    .Where(index => !JoinsPrevious(index))
                    .Select(index => (double[])[Pixel(index - 1), Pixel(index)]),
            ];
        }

        return new()
        {
            Label = line.Name,
            Stroke = line.Color,
            Fill = line.Style == LineStyle.Area ? line.Color + "22" : "transparent",
            Width = areMarks ? 0 : 2,
            Dash = line.Style == LineStyle.Dashed ? [5, 4] : [],
            Points = new(false, areMarks && values.Length > 120 ? 4 : 6, line.Color, () =>
                [.. Enumerable.Range(0, values.Length).Where(IsDot)]
            ),
            Gaps = Gaps,
            Value = (_, _, _, index) => line.TextAt(index ?? latest),
        };
    }
}
