using Tracker.Metrics.Calendar;

namespace Tracker.Metrics.Analysis;

/// <summary>A post's track for one count, from publication if its time is known.</summary>
public sealed record PostTrack(double PublishedAt, List<TrackPoint> Points);

/// <summary>
/// Daily gains for accounts without Studio data. The gain between two readings at most three days apart is spread evenly
/// over the time between them. A day is known if it is covered like that for most of the posts from the 30 days before it.
/// </summary>
public static class CollectedDays
{
    public const int LongestGapDays = 3;
    public const int RecentDays = 30;

    private const double NeededShare = 0.8;

    public static double?[] Gains(IReadOnlyList<PostTrack> posts, int firstDay, int length)
    {
        var (gains, covered, recent, recentCovered) = (new double[length], new int[length], new int[length], new int[length]);
        foreach (var post in posts)
        {
            var published = Days.Containing(post.PublishedAt) - firstDay;
            for (var index = Math.Max(published, 0); index < Math.Min(published + RecentDays, length); index++)
                recent[index]++;
            foreach (var (day, gain) in WholeDays(post).Where(entry => entry.Day >= firstDay && entry.Day < firstDay + length))
            {
                gains[day - firstDay] += gain;
                covered[day - firstDay]++;
                recentCovered[day - firstDay] += day - firstDay - published < RecentDays ? 1 : 0;
            }
        }

        return [.. gains.Select((gain, index) => covered[index] > 0 && recentCovered[index] >= recent[index] * NeededShare ? Math.Round(gain) : (double?)null)];
    }

    private static IEnumerable<(int Day, double Gain)> WholeDays(PostTrack post)
    {
        var days = new Dictionary<int, (double Gain, double CoveredMs)>();
        for (var index = 1; index < post.Points.Count; index++)
        {
            var (before, after) = (post.Points[index - 1], post.Points[index]);
            var gap = after.At - before.At;
            for (var day = Days.Containing(before.At); gap <= LongestGapDays * Days.DayMs && day * Days.DayMs < after.At; day++)
            {
                var overlap = Math.Min(after.At, (day + 1) * Days.DayMs) - Math.Max(before.At, day * Days.DayMs);
                var sum = days.GetValueOrDefault(day);
                days[day] = (sum.Gain + Track.Gain(before.Count, after.Count) * overlap / gap, sum.CoveredMs + overlap);
            }
        }

        return days.Where(day => day.Value.CoveredMs >= Math.Min(Days.DayMs, (day.Key + 1) * Days.DayMs - post.PublishedAt)).Select(day => (day.Key, day.Value.Gain));
    }
}
