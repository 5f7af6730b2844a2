using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.History;

/// <summary>TikTok sometimes states 0 for a count that it withholds, so a fall to 0 needs a second reading.</summary>
public static class DoubtfulZeros
{
    // A few likes or comments do get taken back, all of them.
    private const double FewestDoubted = 10;

    /// <summary>The readings, with each such 0 unknown unless the next reading of that count is 0 too.</summary>
    /// <param name="before">The counts before the first of them.</param>
    public static List<Reading> Screened(List<Reading> ordered, Count?[] before)
    {
        var last = before.Select(count => count?.Value ?? 0).ToList();
        var screened = new List<Reading>();
        for (var index = 0; index < ordered.Count; index++)
        {
            var counts = ordered[index].Counts;
            for (var position = 0; position < counts.Length; position++)
            {
                if (position == last.Count)
                    last.Add(0);
                if (counts[position] is not { } count)
                    continue;
                if (count.Value == 0 && IsDoubtful(ordered, index, position, last[position]))
                    counts = Without(counts, position);
                else
                    last[position] = count.Value;
            }

            screened.Add(counts == ordered[index].Counts ? ordered[index] : new(ordered[index].At, counts));
        }

        return screened;
    }

    /// <summary>An account's first reading has nothing to fall from, so the second judges it.</summary>
    public static List<Reading> WithoutFalseStart(List<Reading> ordered)
    {
        var isFalseStart =
            ordered.Count > 1
            && AreAllZero(ordered[0].Counts)
            && ordered[1].Counts.Any(count => count?.Value >= FewestDoubted);
        return isFalseStart ? [.. ordered.Skip(1)] : ordered;
    }

    public static bool FallsToZero(Count?[] before, Reading reading)
    {
        for (var position = 0; position < reading.Counts.Length; position++)
        {
            if (reading.Counts[position]?.Value == 0 && before.At(position)?.Value > 0)
                return true;
        }

        return false;
    }

    private static bool IsDoubtful(List<Reading> ordered, int index, int position, double last)
    {
        if (last == 0 || (last < FewestDoubted && !AreAllZero(ordered[index].Counts)))
            return false;
        var next = ordered.Skip(index + 1).FirstOrDefault(reading => reading.Counts.At(position) is not null);
        return next?.Counts.At(position)?.Value != 0;
    }

    private static bool AreAllZero(Count?[] counts) =>
        counts.Count(count => count?.Value == 0) > 1 && !counts.Any(count => count?.Value > 0);

    private static Count?[] Without(Count?[] counts, int unknown) =>
        [.. counts.Select((count, position) => position == unknown ? null : count)];
}
