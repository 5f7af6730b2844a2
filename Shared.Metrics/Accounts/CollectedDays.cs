using Tracker.Metrics.Calendar;
using Tracker.Metrics.Posts;

namespace Tracker.Metrics.Accounts;

/// <summary>
/// Daily gains for accounts without Studio data. The gain between two near readings is spread evenly over the time
/// between them. A day is known if it is covered like that for every new post, and for most of the recent ones.
/// </summary>
public static class CollectedDays
{
    public const int LongestGapDays = PostTrack.LongestGapDays;
    public const int RecentDays = 30;

    // A post gets most of its views in these days, so a sum without one such post says little.
    private const int NewDays = 3;
    private const double NeededShare = 0.8;

    public static double?[] Gains(IReadOnlyList<PostTrack> posts, Day firstDay, int length)
    {
        var tallies = Enumerable.Range(0, length).Select(_ => new Tally()).ToList();
        foreach (var post in posts)
        {
            var gains = WholeDays(post);
            foreach (var (day, gain) in gains)
            {
                if (day >= firstDay && day < firstDay + length)
                    tallies[day - firstDay].Gain = (tallies[day - firstDay].Gain ?? 0) + gain;
            }

            var published = post.PublishedAt.Day;
            var end = Day.Min(published + RecentDays, firstDay + length);
            for (var day = Day.Max(published, firstDay); day < end; day++)
                tallies[day - firstDay].CountRecent(gains.ContainsKey(day), isNew: day - published < NewDays);
        }

        return [.. tallies.Select(tally => tally.KnownGain)];
    }

    /// <summary>The gain of each day that near readings cover from start to end.</summary>
    private static Dictionary<Day, double> WholeDays(PostTrack post)
    {
        var days = new Dictionary<Day, (double Gain, Duration Covered)>();
        foreach (var (before, after) in post.Points.Zip(post.Points.Skip(1)))
        {
            if (!PostTrack.TellsDailyGain(post.AgeAt(before), post.AgeAt(after)))
                continue;
            var gain = Track.Gain(before.Count, after.Count);
            var gap = after.At - before.At;
            for (var day = before.At.Day; day.Start < after.At; day++)
            {
                var overlap = Moment.Min(after.At, day.End) - Moment.Max(before.At, day.Start);
                var sum = days.GetValueOrDefault(day);
                days[day] = (sum.Gain + gain * overlap / gap, sum.Covered + overlap);
            }
        }

        Duration TimeOut(Day day) => day.End - Moment.Max(day.Start, post.PublishedAt);
        return days.Where(day => day.Value.Covered >= TimeOut(day.Key))
            .ToDictionary(day => day.Key, day => day.Value.Gain);
    }

    private sealed class Tally
    {
        private int _recent;
        private int _recentCovered;
        private bool _lacksNewPost;

        public double? Gain { get; set; }

        public double? KnownGain =>
            Gain is { } gain && !_lacksNewPost && _recentCovered >= _recent * NeededShare ? Math.Round(gain) : null;

        public void CountRecent(bool isCovered, bool isNew)
        {
            _recent++;
            _recentCovered += isCovered ? 1 : 0;
            _lacksNewPost |= isNew && !isCovered;
        }
    }
}
