using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.History;

/// <summary>
/// The merge rule for counts. Every reading is kept, and current counts and history are replayed from them in time
/// order, which is why the order of arrival cannot matter.
/// </summary>
public static class Readings
{
    /// <summary>Oldest first, and one for each moment.</summary>
    public static List<Reading> InOrder(IEnumerable<Reading> readings)
    {
        var ordered = new List<Reading>();
        foreach (var reading in readings.OrderBy(reading => reading.At))
        {
            if (ordered.Count > 0 && ordered[^1].At == reading.At)
                ordered[^1] = new(reading.At, CountArrays.Combine(ordered[^1].Counts, reading.Counts, BreakTie));
            else
                ordered.Add(reading);
        }

        return ordered;
    }

    /// <summary>A newer count wins, unless it is unknown or only repeats a finer one.</summary>
    public static Count? Newer(Count? known, Count? seen) => seen is null || seen.Repeats(known) ? known : seen;

    public static Count?[] Apply(Count?[] current, Reading newer) => CountArrays.Combine(current, newer.Counts, Newer);

    /// <summary>
    /// A point for each change of a count. A reading that only fills in or sharpens counts is no change,
    /// so it takes the place of the point that it refines.
    /// </summary>
    public static List<Reading> Changes(IEnumerable<Reading> ordered)
    {
        var points = new List<Reading>();
        foreach (var reading in ordered)
        {
            var before = points.Count > 0 ? points[^1].Counts : [];
            var after = Apply(before, reading);
            var pairs = after.Select((count, position) => (Old: before.At(position), New: count)).ToList();
            if (pairs.All(pair => pair.Old == pair.New))
                continue;
            if (points.Count > 0 && pairs.All(pair => pair.Old is null || pair.Old.AgreesWith(pair.New!)))
                points.RemoveAt(points.Count - 1);
            points.Add(new(reading.At, after));
        }

        return points;
    }

    private static Count? BreakTie(Count? first, Count? second)
    {
        if (first is null || second is null)
            return first ?? second;
        var isSecondBetter = second.Step == first.Step ? second.Value > first.Value : second.Step < first.Step;
        return isSecondBetter ? second : first;
    }
}
