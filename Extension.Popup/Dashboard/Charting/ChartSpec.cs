namespace Tracker.Views.Dashboard.Charting;

public enum LineStyle { Line, Area, Dashed, Marks }

/// <param name="Values">One for each x. Null is a gap.</param>
/// <param name="TextAt">The value at an index, as the legend and the table show it.</param>
public sealed record Line(string Name, string Color, LineStyle Style, double?[] Values, Func<int, string> TextAt);

/// <param name="Steps">The distances between ticks to choose from.</param>
public sealed record XAxis(string Name, double[] Values, double[] Steps, Func<double, string> Tick, Func<double, string> Text);

/// <param name="Name">Unique within a view.</param>
public sealed record ChartSpec(string Name, XAxis X, Line[] Lines, Func<double, string> YTick, bool StartsAtZero = true)
{
    public bool HasData => Lines.Any(line => line.Style != LineStyle.Marks && line.Values.Any(value => value is not null));
}

/// <summary>Colours that keep a contrast of 3:1 on both the light and the dark card.</summary>
public static class Palette
{
    public const string Main = "#12998f";
    public const string Marks = "#cf7a08";
    public const string Reference = "#7f8997";

    private static readonly string[] Series = [Main, Marks, "#7c6fe8", "#dd4f7e", "#3b86e0", "#6f9616", "#b45fd0", Reference];

    public static string At(int index) => Series[index % Series.Length];
}
