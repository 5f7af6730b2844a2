using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Numbers;
using Transpiler.Interop;

namespace Tracker.Metrics.Posts;

/// <param name="Count">The best count known at that moment.</param>
/// <param name="Stated">
/// What the reading itself said, which may be coarser. Only a finer reading from the same visit stands in for it.
/// </param>
[ObjectLiteral]
public sealed record TrackPoint(Moment At, Count Count, Count Stated);

/// <summary>One count over time, with a point for each reading that stated it.</summary>
public static class Track
{
    private static Duration SameVisit => Duration.FromMinutes(10);

    public static List<TrackPoint> Of(IEnumerable<Reading> readings, int position)
    {
        var points = new List<TrackPoint>();
        Count? best = null;
        var bestReadAt = Moment.Epoch;
        foreach (var reading in readings)
        {
            if (reading.Counts.At(position) is not { } stated)
                continue;
            best = Readings.Newer(best, stated) ?? stated;
            bestReadAt = best == stated ? reading.At : bestReadAt;
            points.Add(new(reading.At, best, reading.At - bestReadAt <= SameVisit ? best : stated));
        }

        return points;
    }

    /// <summary>
    /// Starts a post's track at zero when it was published. That tells how much it gained, but not when.
    /// </summary>
    public static List<TrackPoint> FromPublication(List<TrackPoint> track, UnixTime? postedAt) =>
        postedAt?.ToMoment() is { } start && track.Any(point => point.At > start)
            ? [new(start, new(0, 1), new(0, 1)), .. track.Where(point => point.At > start)]
            : track;

    /// <summary>Rounding is not growth: counts that agree have gained nothing.</summary>
    public static double Gain(Count before, Count after) => before.AgreesWith(after) ? 0 : after.Value - before.Value;
}
