using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Posts;

namespace Tracker.Metrics.Alerts;

/// <summary>
/// When rules fire. Each takes the end of a rounded count's range that speaks against firing, so rounding never does
/// it.
/// </summary>
public static class Conditions
{
    public const int RecentPosts = 5;

    private const double FewestLost = 5;
    private const double FewestViewsToTakeOff = 500;

    // After a longer gap a crossing is old news. This is also what keeps the first visit after an import quiet.
    private static Duration LongestGap => Duration.FromDays(14);

    private static Duration DropWindow => Duration.FromDays(7);

    public static bool IsPast(Count? count, double threshold) => count?.Least >= threshold;

    /// <summary>
    /// Whether a count has just come to be wholly past a threshold, by growing rather than by being read more finely.
    /// </summary>
    public static bool HasCrossed(List<TrackPoint> track, double threshold)
    {
        if (track is not [.., var last] || !IsPast(last.Count, threshold))
            return false;

        bool WasBelow(Count count) =>
            count.Most < threshold || (!IsPast(count, threshold) && !count.AgreesWith(last.Count));
        return track.Any(point => last.At - point.At <= LongestGap && WasBelow(point.Count));
    }

    /// <summary>1, 2 and 5 times each power of ten.</summary>
    public static IEnumerable<double> RoundNumbers(double from) =>
        Enumerable
            .Range(0, 12)
            .Select(Digits.PowerOfTen)
            .SelectMany(power => new[] { power, 2 * power, 5 * power })
            .Where(number => number >= from);

    /// <summary>The week's highest count, if the last lies a share below it.</summary>
    public static Count? DroppedFrom(List<TrackPoint> track, double percent)
    {
        if (track is not [.., var last])
            return null;
        var ofWeek = track.Where(point => last.At - point.At <= DropWindow).Select(point => point.Count);
        var peak = ofWeek.MaxBy(count => count.Least)!;
        var lost = peak.Least - last.Count.Most;
        return lost >= Math.Max(FewestLost, peak.Least * percent / 100) ? peak : null;
    }

    /// <summary>The typical views at an age, if a post has that many times as many.</summary>
    public static Derived? TypicalIfTakingOff(Count views, Duration age, IReadOnlyList<PostTrack> peers, double times)
    {
        var highest = Growth.TypicalAtMost(peers, age);
        return views.Least >= FewestViewsToTakeOff && highest.Value > 0 && views.Least >= highest.Value * times
            ? Growth.Typical(peers, age)
            : null;
    }

    /// <summary>
    /// The engagement of the latest settled posts against that of the 20 before them. Null with too few posts.
    /// </summary>
    public static EngagementLevel? Engagement(IReadOnlyList<Count?[]> newestFirst, double percent)
    {
        var rated = newestFirst
            .Where(counts => counts.Of(PostMetric.Views) is { Value: > 0 } && counts.Of(PostMetric.Likes) is not null)
            .Take(Outliers.Latest)
            .ToList();
        if (rated.Count < RecentPosts + Outliers.Fewest)
            return null;
        var recent = rated.Take(RecentPosts).ToList();
        var usual = rated.Skip(RecentPosts).ToList();
        var limit = Rate(usual, -1) * (1 - percent / 100);
        return new(
            Rate(recent, 0),
            Rate(usual, 0),
            usual.Count,
            Rate(recent, 1) < limit,
            Rate(recent, -1) >= (limit + Rate(usual, -1)) / 2
        );
    }

    /// <param name="lean">1 for the highest rate that the counts allow, -1 for the lowest.</param>
    private static double Rate(List<Count?[]> posts, int lean)
    {
        double Sum(PostMetric metric, int side) =>
            posts.Sum(counts => counts.Of(metric) is { } count ? count.Value + side * count.Margin : 0);
        var interactions = Sum(PostMetric.Likes, lean) + Sum(PostMetric.Comments, lean) + Sum(PostMetric.Shares, lean);
        return interactions / Sum(PostMetric.Views, -lean) * 100;
    }
}

/// <param name="HasRecovered">
/// Halfway back to the usual level, so that a rate which hovers at the limit fires once.
/// </param>
public sealed record EngagementLevel(double Recent, double Usual, int UsualPosts, bool IsLow, bool HasRecovered);
