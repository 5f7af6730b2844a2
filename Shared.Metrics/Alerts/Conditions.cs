using Tracker.Metrics.Analysis;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Alerts;

/// <summary>When rules fire. Each takes the end of a rounded count's range that speaks against firing, so rounding never does it.</summary>
public static class Conditions
{
    public const int RecentPosts = 5;

    // After a longer gap a crossing is old news. This is also what keeps the first visit after an import quiet.
    private const double LongestGapMs = 14 * Days.DayMs;
    private const double DropWindowMs = 7 * Days.DayMs;
    private const double FewestLost = 5;
    private const double FewestViewsToTakeOff = 500;

    public static bool IsPast(Count? count, double threshold) => count?.Least >= threshold;

    /// <summary>Whether a count has just come to be wholly past a threshold, by growing rather than by being read more finely.</summary>
    public static bool HasCrossed(List<TrackPoint> track, double threshold) => track.LastOrDefault() is { } last && IsPast(last.Count, threshold) && track.Any(
        point => last.At - point.At <= LongestGapMs && (point.Count.Most < threshold || (!IsPast(point.Count, threshold) && !point.Count.AgreesWith(last.Count))));

    /// <summary>1, 2 and 5 times each power of ten.</summary>
    public static IEnumerable<double> RoundNumbers(double from) =>
        Enumerable.Range(0, 12).SelectMany(exponent => (double[])[Digits.PowerOfTen(exponent), 2 * Digits.PowerOfTen(exponent), 5 * Digits.PowerOfTen(exponent)]).Where(number => number >= from);

    /// <summary>The week's highest count, if the last lies a share below it.</summary>
    public static Count? DroppedFrom(List<TrackPoint> track, double percent) => track.LastOrDefault() is { } last
        && track.Where(point => last.At - point.At <= DropWindowMs).Select(point => point.Count).OrderByDescending(count => count.Least).First() is var peak
        && peak.Least - last.Count.Most >= Math.Max(FewestLost, peak.Least * percent / 100) ? peak : null;

    /// <summary>The typical views at an age, if a post has that many times as many.</summary>
    public static Derived? TypicalIfTakingOff(Count views, double ageMs, IReadOnlyList<List<TrackPoint>> peers, double times)
    {
        var highest = Growth.Typical([.. peers.Select(track => track.Select(point => point with { Count = new(point.Count.Most, 1) }).ToList())], ageMs);
        return views.Least >= FewestViewsToTakeOff && highest.Value > 0 && views.Least >= highest.Value * times ? Growth.Typical(peers, ageMs) : null;
    }

    /// <summary>The engagement of the latest settled posts against that of the 20 before them. Null with too few posts.</summary>
    public static EngagementLevel? Engagement(IReadOnlyList<Count?[]> newestFirst, double percent)
    {
        var rated = newestFirst.Where(counts => counts.Of(PostMetric.Views) is { Value: > 0 } && counts.Of(PostMetric.Likes) is not null).Take(Outliers.Latest).ToList();
        if (rated.Count < RecentPosts + Outliers.Fewest)
            return null;
        var (recent, usual) = (rated.Take(RecentPosts).ToList(), rated.Skip(RecentPosts).ToList());
        var limit = Rate(usual, -1) * (1 - percent / 100);
        return new(Rate(recent, 0), Rate(usual, 0), usual.Count, Rate(recent, 1) < limit, Rate(recent, -1) >= (limit + Rate(usual, -1)) / 2);
    }

    /// <param name="lean">1 for the highest rate that the counts allow, -1 for the lowest.</param>
    private static double Rate(List<Count?[]> posts, int lean)
    {
        double Sum(PostMetric metric, int side) => posts.Sum(counts => counts.Of(metric) is { } count ? count.Value + side * count.Margin : 0);
        return (Sum(PostMetric.Likes, lean) + Sum(PostMetric.Comments, lean) + Sum(PostMetric.Shares, lean)) / Sum(PostMetric.Views, -lean) * 100;
    }
}

/// <param name="HasRecovered">Halfway back to the usual level, so that a rate which hovers at the limit fires once.</param>
public sealed record EngagementLevel(double Recent, double Usual, int UsualPosts, bool IsLow, bool HasRecovered);
