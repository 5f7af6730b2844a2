using Tracker.Metrics.Observing;
using Transpiler.Interop;

namespace Tracker.Metrics.History;

/// <summary>A daily series as stored: still on the days that it arrived on, and with the time at which each value was read.</summary>
[ObjectLiteral]
public sealed record DailyRun(string Metric, int FirstDay, int Doubt, double?[] Values, double[] ReadAt)
{
    /// <summary>Runs with the same name cover the same days, and are merged into one.</summary>
    public string Name => $"{Metric}/{FirstDay}/{Values.Length}/{Doubt}";

    public static DailyRun Of(DailySeries series) =>
        new(series.Metric, series.FirstDay, series.Doubt, series.Values, [.. series.Values.Select(value => value is null || (value == 0 && series.ZeroMayBeUnknown) ? 0 : series.At)]);

    public DailyRun Merge(DailyRun? other)
    {
        DailyRun Newer(int index) => other is not null && DailyValues.Supersedes(other.Values[index], other.ReadAt[index], Values[index], ReadAt[index]) ? other : this;
        return this with { Values = [.. Values.Select((_, index) => Newer(index).Values[index])], ReadAt = [.. ReadAt.Select((_, index) => Newer(index).ReadAt[index])] };
    }
}
