using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;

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
            var dayEnd = (series.FirstDay + series.Values.Length).Start;
            if (metric == "followers")
            {
                var counts = CountArrays.ForAccount(Count.Exact(series.Values[^1]));
                findings.Accounts.Add(new(null, Moment.Min(dayEnd, findings.At), Encounter.Studio, counts));
            }
        }
    }

    private static DailySeries? ReadSeries(string metric, JsonValue?[] points, Moment at)
    {
        var byDay = new Dictionary<Day, double?>();
        foreach (var point in points)
        {
            if (
                point.At("message").Number("status") == Ready
                && point.At("message").Timestamp("timestamp") is { } time
                && point.Number("value") is { } value
            )
            {
                byDay[time.ToMoment().Day] = value;
            }
        }

        if (byDay.Count == 0)
            return null;
        var first = byDay.Keys.Min();
        var length = byDay.Keys.Max() - first + 1;
        if (length > LongestRun)
            return null;
        var values = Enumerable.Range(0, length).Select(index => byDay.GetValueOrDefault(first + index));
        return new(metric, first, 0, [.. values], at);
    }
}
