using Tracker.Metrics.Calendar;
using Transpiler.Interop;

namespace Tracker.Metrics.Posts;

/// <summary>Views gained ÷ hours, between two readings.</summary>
[ObjectLiteral]
public sealed record Speed(double PerHour, Moment From, Moment To, bool IsApproximate)
{
    private static Duration Shortest => Duration.FromHours(1);

    private static Duration Longest => Duration.FromDays(7);

    /// <summary>
    /// From the last reading back to the nearest that is an hour to a week older, and whose difference is not just
    /// rounding.
    /// </summary>
    public static Speed? Measure(IReadOnlyList<TrackPoint> views)
    {
        for (var index = views.Count - 2; index >= 0 && views[^1].At - views[index].At <= Longest; index--)
        {
            var earlier = views[index];
            var last = views[^1];
            var gain = last.Stated.Value - earlier.Stated.Value;
            var doubt = last.Stated.Margin + earlier.Stated.Margin;
            if (last.At - earlier.At >= Shortest && (doubt == 0 || Math.Abs(gain) > doubt))
                return new(gain / (last.At - earlier.At).TotalHours, earlier.At, last.At, doubt > 0);
        }

        return null;
    }
}
