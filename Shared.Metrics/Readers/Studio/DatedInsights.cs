using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;

namespace Tracker.Metrics.Readers.Studio;

/// <summary>Reads the second analytics endpoint, whose points carry their own dates.</summary>
public static class DatedInsights
{
    // The other endpoint uses 0 for this.
    private const double Ready = 1;
    private const int LongestRun = 5000;

    private static readonly Dictionary<string, string> MetricByKey = new()
    {
        ["analytics_overview_views"] = "views",
        ["analytics_overview_profile_views"] = "profileViews",
        ["analytics_overview_likes"] = "likes",
        ["analytics_overview_comments"] = "comments",
        ["analytics_overview_shares"] = "shares",
        ["analytics_follower_total_followers"] = "followers",
    };

    public static void Read(Reply reply)
    {
        var findings = reply.Findings;
        if (StudioStatus.RecordFailure(reply.Body, findings))
            return;

        foreach (var (key, metric) in MetricByKey)
        {
            var points = reply.Body.At(key).At("list").Items("value");
            if (points.Length > 0 && points.All(point => point.At("message") is null))
                findings.Outcome = Outcome.NotUnderstood;
            if (ReadSeries(metric, points, findings.At) is not { } series)
                continue;
            findings.Daily.Add(series);

            // Dated at the end of its day, so that it never displaces a live count.
            var dayEnd = (series.FirstDay + series.Values.Length) * Days.DayMs;
            if (metric == "followers")
                findings.Accounts.Add(new(null, Math.Min(dayEnd, findings.At), Encounter.Studio, CountArrays.ForAccount(Count.Exact(series.Values[^1]))));
        }
    }

    private static DailySeries? ReadSeries(string metric, JsonValue?[] points, double at)
    {
        var byDay = new Dictionary<int, double?>();
        foreach (var point in points)
        {
            if (point.At("message").Number("status") == Ready && point.At("message").UnixSeconds("timestamp") is { } seconds && point.Number("value") is { } value)
                byDay[Days.Containing(seconds * 1000)] = value;
        }

        var days = byDay.Keys.OrderBy(day => day).ToList();
        return days.Count == 0 || days[^1] - days[0] >= LongestRun
            ? null
            : new(metric, days[0], 0, [.. Enumerable.Range(days[0], days[^1] - days[0] + 1).Select(day => byDay.GetValueOrDefault(day))], at);
    }
}
