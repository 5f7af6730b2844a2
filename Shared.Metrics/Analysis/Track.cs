using Tracker.Metrics.History;
using Tracker.Metrics.Numbers;
using Transpiler.Interop;

namespace Tracker.Metrics.Analysis;

/// <param name="Count">The best count known at that moment.</param>
/// <param name="Stated">What the reading itself said, which may be coarser. Only a finer reading from the same visit stands in for it.</param>
[ObjectLiteral]
public sealed record TrackPoint(double At, Count Count, Count Stated);

/// <summary>One count over time, with a point for each reading that stated it.</summary>
public static class Track
{
    private const double SameVisitMs = 600_000;

    public static List<TrackPoint> Of(IEnumerable<Reading> readings, int position)
    {
        var points = new List<TrackPoint>();
        Count? best = null;
        var bestReadAt = 0.0;
        foreach (var reading in readings)
        {
            if (reading.Counts.At(position) is not { } stated)
                continue;
            best = Readings.Newer(best, stated) ?? stated;
            bestReadAt = best == stated ? reading.At : bestReadAt;
            points.Add(new(reading.At, best, reading.At - bestReadAt <= SameVisitMs ? best : stated));
        }

        return points;
    }

    /// <summary>Starts a post's track at zero when it was published.</summary>
    public static List<TrackPoint> FromPublication(List<TrackPoint> track, double? postedAtSeconds) =>
        postedAtSeconds * 1000 is { } start && track.Count > 0 && start < track[0].At ? [new(start, new(0, 1), new(0, 1)), .. track] : track;

    /// <summary>Rounding is not growth: counts that agree have gained nothing.</summary>
    public static double Gain(Count before, Count after) => before.AgreesWith(after) ? 0 : after.Value - before.Value;
}
