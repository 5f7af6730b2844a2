using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.History;

/// <summary>
/// A daily series as stored: still on the days that it arrived on, and with the time at which each value was read.
/// </summary>
[ObjectLiteral]
public sealed record DailyRun(string Metric, Day FirstDay, int Doubt, double?[] Values, Moment[] ReadAt)
{
    public static readonly Func<JsonValue?, bool> Shape = Where(
        Where(DailySeries.Shape, With(("readAt", ListOf(Time)))),
        run => run.Items("values").Length == run.Items("readAt").Length
    );

    /// <summary>Runs with the same name cover the same days, and are merged into one.</summary>
    public string Name => $"{Metric}/{FirstDay}/{Values.Length}/{Doubt}";

    public static DailyRun Of(DailySeries series)
    {
        // Past days are not revised to nothing, all at once: such zeros only fill days that are unknown.
        var areZerosDoubtful = series.ZeroMayBeUnknown || series.Values.All(value => value is null or 0);
        Moment ReadAt(double? value) => value is null || (value == 0 && areZerosDoubtful) ? Moment.Epoch : series.At;
        return new(series.Metric, series.FirstDay, series.Doubt, series.Values, [.. series.Values.Select(ReadAt)]);
    }

    /// <summary>It was counted back from the day of a clock that ran ahead, so none of its days is right.</summary>
    public bool IsMisplaced(Present present) =>
        present.IsAhead((FirstDay + (Values.Length - 2)).Start)
        && ReadAt.Any(at => at > Moment.Epoch && Present.IsUndated(present.Rank(at)));

    public DailyRun AsOf(Present present) =>
        ReadAt.Any(present.IsAhead) ? this with { ReadAt = [.. ReadAt.Select(present.Rank)] } : this;

    public DailyRun Merge(DailyRun? other)
    {
        DailyRun Newer(int index) =>
            other is not null
            && DailyValues.Supersedes(other.Values[index], other.ReadAt[index], Values[index], ReadAt[index])
                ? other
                : this;
        return this with
        {
            Values = [.. Values.Select((_, index) => Newer(index).Values[index])],
            ReadAt = [.. ReadAt.Select((_, index) => Newer(index).ReadAt[index])],
        };
    }
}
