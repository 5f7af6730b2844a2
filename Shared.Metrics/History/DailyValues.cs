using Tracker.Metrics.Calendar;

namespace Tracker.Metrics.History;

/// <param name="IsProvisional">The value may belong to the day before or after.</param>
public sealed record DailyValue(Day Day, double Value, Moment ReadAt, bool IsProvisional);

/// <summary>Lays the stored runs of one metric on the calendar.</summary>
public static class DailyValues
{
    // One equal value may be chance.
    private const int MatchesToAlign = 2;

    /// <summary>Oldest first, without the unknown days.</summary>
    public static List<DailyValue> Resolve(IEnumerable<DailyRun> runs)
    {
        var days = new Dictionary<Day, DailyValue>();
        var certainFirst = runs.OrderBy(run => run.Doubt != 0)
            .ThenBy(run => run.FirstDay)
            .ThenBy(run => run.Name, StringComparer.Ordinal);
        foreach (var run in certainFirst)
        {
            var (shift, isProvisional) = run.Doubt == 0 ? (0, false) : Align(run, days);
            for (var index = 0; index < run.Values.Length; index++)
            {
                if (run.Values[index] is not { } value)
                    continue;
                var seen = new DailyValue(run.FirstDay + shift + index, value, run.ReadAt[index], isProvisional);
                if (!days.TryGetValue(seen.Day, out var known) || Replaces(seen, known))
                    days[seen.Day] = seen;
            }
        }

        return [.. days.Values.OrderBy(day => day.Day)];
    }

    /// <summary>
    /// How many days of a run hold the value already known for them. Zeros match by chance too often to count.
    /// </summary>
    public static int Matches(DailyRun run, int shift, Func<Day, double?> known) =>
        Enumerable
            .Range(0, run.Values.Length)
            .Count(index => run.Values[index] is { } value and not 0 && known(run.FirstDay + shift + index) == value);

    public static bool Supersedes(double? value, Moment readAt, double? knownValue, Moment knownAt) =>
        value is not null && (knownValue is null || readAt > knownAt || (readAt == knownAt && value > knownValue));

    private static bool Replaces(DailyValue seen, DailyValue known) =>
        known.IsProvisional == seen.IsProvisional
            ? Supersedes(seen.Value, seen.ReadAt, known.Value, known.ReadAt)
            : known.IsProvisional;

    private static (int Shift, bool IsProvisional) Align(DailyRun run, Dictionary<Day, DailyValue> days)
    {
        double? Certain(Day day) => days.GetValueOrDefault(day) is { IsProvisional: false } known ? known.Value : null;
        var asDated = Matches(run, 0, Certain);
        var shifted = Matches(run, run.Doubt, Certain);
        return asDated == shifted || Math.Max(asDated, shifted) < MatchesToAlign
            ? (0, true)
            : (shifted > asDated ? run.Doubt : 0, false);
    }
}
