namespace Tracker.Metrics.History;

/// <param name="IsProvisional">The value may belong to the day before or after.</param>
public sealed record DailyValue(int Day, double Value, double ReadAt, bool IsProvisional);

/// <summary>Lays the stored runs of one metric on the calendar.</summary>
public static class DailyValues
{
    // One equal value may be chance.
    private const int MatchesToAlign = 2;

    /// <summary>Oldest first, without the unknown days.</summary>
    public static List<DailyValue> Resolve(IEnumerable<DailyRun> runs)
    {
        var days = new Dictionary<int, DailyValue>();
        foreach (var run in runs.OrderBy(run => run.Doubt != 0).ThenBy(run => run.FirstDay).ThenBy(run => run.Name, StringComparer.Ordinal))
        {
            var (shift, isProvisional) = run.Doubt == 0 ? (0, false) : Align(run, days);
            for (var index = 0; index < run.Values.Length; index++)
            {
                if (run.Values[index] is not { } value)
                    continue;
                var seen = new DailyValue(run.FirstDay + shift + index, value, run.ReadAt[index], isProvisional);
                var known = days.GetValueOrDefault(seen.Day);
                if (known is null || (known.IsProvisional == isProvisional ? Supersedes(value, seen.ReadAt, known.Value, known.ReadAt) : known.IsProvisional))
                    days[seen.Day] = seen;
            }
        }

        return [.. days.Values.OrderBy(day => day.Day)];
    }

    /// <summary>How many days of a run hold the value already known for them. Zeros match by chance too often to count.</summary>
    public static int Matches(DailyRun run, int shift, Func<int, double?> known) =>
        Enumerable.Range(0, run.Values.Length).Count(index => run.Values[index] is { } value and not 0 && known(run.FirstDay + shift + index) == value);

    public static bool Supersedes(double? value, double readAt, double? knownValue, double knownAt) =>
        value is not null && (knownValue is null || readAt > knownAt || (readAt == knownAt && value > knownValue));

    private static (int Shift, bool IsProvisional) Align(DailyRun run, Dictionary<int, DailyValue> days)
    {
        double? Certain(int day) => days.GetValueOrDefault(day) is { IsProvisional: false } known ? known.Value : null;
        var (asDated, shifted) = (Matches(run, 0, Certain), Matches(run, run.Doubt, Certain));
        return asDated == shifted || Math.Max(asDated, shifted) < MatchesToAlign ? (0, true) : (shifted > asDated ? run.Doubt : 0, false);
    }
}
