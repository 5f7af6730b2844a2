namespace Tracker.Views.Charts;

public enum LineStyle
{
    Line,
    Area,
    Dashed,
    Marks,
}

/// <param name="Values">One for each x. Null is a gap.</param>
/// <param name="TextAt">The value at an index, as the legend and the table show it.</param>
public sealed record Line(string Name, string Color, LineStyle Style, double?[] Values, Func<int, string> TextAt);

/// <summary>A shaded range, with a value or null for each x.</summary>
public sealed record Band(string Color, double?[] Low, double?[] High);

/// <param name="Steps">The distances between ticks to choose from.</param>
public sealed record XAxis(
    string Name,
    double[] Values,
    double[] Steps,
    Func<double, string> Tick,
    Func<double, string> Text
);

/// <param name="Name">Unique within a view.</param>
public sealed record ChartSpec(string Name, XAxis X, Line[] Lines, Func<double, string> YTick, bool StartsAtZero = true)
{
    /// <summary>Whether the x at an index is too far from the one before it for lines between them.</summary>
    public Func<int, bool> FollowsGap { get; init; } = _ => false;

    public Band? Band { get; init; }

    public bool HasData =>
        Lines.Any(line => line.Style != LineStyle.Marks && line.Values.Any(value => value is not null));
}
