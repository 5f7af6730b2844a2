using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

[External]
[Import("uplot")]
[Name("uPlot")]
public sealed class UPlot
{
    /// <param name="data">The x values, then those of each series. Null is a gap.</param>
    public extern UPlot(PlotOptions options, double?[][] data, Element target);

    [Template("{this}.setSize({ width: {width}, height: {height} })")]
    public extern void SetSize(double width, double height);

    [Template("{this}.valToPos({value}, 'x', true)")]
    public extern double CanvasX(double value);

    public extern void Destroy();

    /// <summary>Widens a range by a share of its size, to round numbers.</summary>
    public static extern double[] RangeNum(double? min, double? max, double padding, bool padsAtBounds);
}

[ObjectLiteral]
public sealed record PlotOptions(
    double Width,
    double Height,
    double[] Padding,
    PlotScales Scales,
    PlotAxis[] Axes,
    PlotSeries[] Series,
    PlotCursor Cursor,
    PlotBand[] Bands
);

/// <param name="Series">The indexes of the upper series and of the lower one.</param>
[ObjectLiteral]
public sealed record PlotBand(int[] Series, string Fill);

[ObjectLiteral]
public sealed record PlotScales(PlotScale X, PlotScale Y);

[ObjectLiteral]
public sealed class PlotScale
{
    public bool? Time { get; init; }

    public Func<UPlot, double?, double?, double[]>? Range { get; init; }
}

[ObjectLiteral]
public sealed class PlotAxis
{
    public string? Stroke { get; init; }

    public string? Font { get; init; }

    public double? Size { get; init; }

    /// <summary>The least distance between ticks, in pixels.</summary>
    public double? Space { get; init; }

    /// <summary>The steps between ticks to choose from.</summary>
    public double[]? Incrs { get; init; }

    public PlotLine? Grid { get; init; }

    public PlotLine? Ticks { get; init; }

    public Func<UPlot, double[], string[]>? Values { get; init; }
}

[ObjectLiteral]
public sealed record PlotLine(bool Show, string Stroke, double Width);

[ObjectLiteral]
public sealed class PlotSeries
{
    public string? Label { get; init; }

    /// <summary>Of its row in the legend.</summary>
    public string? Class { get; init; }

    public string? Stroke { get; init; }

    public string? Fill { get; init; }

    public double? Width { get; init; }

    public double[]? Dash { get; init; }

    public PlotPoints? Points { get; init; }

    /// <summary>The stretches to leave blank, from left to right, each as its two ends in canvas pixels.</summary>
    public Func<UPlot, double[][]>? Gaps { get; init; }

    /// <summary>Gets the value, the series' index and the point's index, which is null without a cursor.</summary>
    public Func<UPlot, double?, int, int?, string>? Value { get; init; }
}

/// <param name="Filter">The indexes of the points to draw.</param>
[ObjectLiteral]
public sealed record PlotPoints(bool Show, double Size, string Fill, Func<int[]> Filter);

[ObjectLiteral]
public sealed record PlotCursor(bool Y, PlotDrag Drag);

[ObjectLiteral]
public sealed record PlotDrag(bool X, bool Y);
