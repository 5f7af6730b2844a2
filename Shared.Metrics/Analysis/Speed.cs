using Tracker.Metrics.Calendar;
using Transpiler.Interop;

namespace Tracker.Metrics.Analysis;

/// <summary>Views gained ÷ hours, between two readings.</summary>
[ObjectLiteral]
public sealed record Speed(double PerHour, double From, double To, bool IsApproximate)
{
    private const double ShortestMs = Days.HourMs;
    private const double LongestMs = 7 * Days.DayMs;

    /// <summary>From the last reading back to the nearest that is an hour to a week older, and whose difference is not just rounding.</summary>
    public static Speed? Measure(IReadOnlyList<TrackPoint> views)
    {
        for (var index = views.Count - 2; index >= 0 && views[^1].At - views[index].At <= LongestMs; index--)
        {
            var (earlier, last) = (views[index], views[^1]);
            var (gain, doubt) = (last.Stated.Value - earlier.Stated.Value, last.Stated.Margin + earlier.Stated.Margin);
            if (last.At - earlier.At >= ShortestMs && (doubt == 0 || Math.Abs(gain) > doubt))
                return new(gain / ((last.At - earlier.At) / Days.HourMs), earlier.At, last.At, doubt > 0);
        }

        return null;
    }
}
