using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.History;

/// <summary>Which readings have a place in history, when some were taken under another clock than today's.</summary>
public static class UndatedReadings
{
    /// <summary>
    /// Those that lie ahead or are undated are left out. But undated ones from several days were real, and the clock
    /// that undated them was behind: they return when their time has come, in place of the few that contradict them.
    /// </summary>
    public static List<Reading> Dated(List<Reading> stored, Present present)
    {
        if (stored.Count == 0 || (!Present.IsUndated(stored[0].At) && !present.IsAhead(stored[^1].At)))
            return stored;

        var dated = stored.Where(reading => !Present.IsUndated(reading.At) && !present.IsAhead(reading.At)).ToList();
        var due = stored
            .Where(reading => Present.IsUndated(reading.At) && !Present.IsTimeless(reading.At))
            .Select(reading => reading with { At = Present.Redated(reading.At) })
            .Where(reading => !present.IsAhead(reading.At))
            .ToList();
        var contradicting = dated.Where(reading => IsContradicted(reading, due)).ToList();
        if (DaysWith(due) <= Math.Max(1, DaysWith(contradicting)))
            return dated;
        return Readings.InOrder([.. dated.Where(reading => !IsContradicted(reading, due)), .. due]);
    }

    private static int DaysWith(List<Reading> readings) =>
        readings.Select(reading => reading.At.Day).Distinct().Count();

    // The first count is a post's views or an account's followers, which seldom fall.
    private static bool IsContradicted(Reading reading, List<Reading> others) =>
        others.FirstOrDefault(other => other.At > reading.At)?.Counts.At(0)?.Most < reading.Counts.At(0)?.Least;
}
