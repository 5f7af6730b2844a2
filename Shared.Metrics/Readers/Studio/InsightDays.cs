using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Readers.Parsing;

namespace Tracker.Metrics.Readers.Studio;

/// <summary>Puts the insight endpoint's undated arrays on calendar days: entry i is today − days + i.</summary>
public static class InsightDays
{
    private const int LongestReach = 5000;

    private static readonly Dictionary<string, string> MetricByKey = new()
    {
        ["vv_history"] = "views",
        ["pv_history"] = "profileViews",
        ["like_history"] = "likes",
        ["comment_history"] = "comments",
        ["share_history"] = "shares",
        ["reached_audience_history"] = "reachedAudience",
        ["follower_num_history"] = "followers",
        ["net_follower_history"] = "netFollowers",
        ["unique_viewer"] = "uniqueViewers",
        ["new_viewer"] = "newViewers",
        ["returning_viewer"] = "returningViewers",
    };

    public static IEnumerable<string> Keys => MetricByKey.Keys;

    public static void Read(Reply reply, List<InsightRequest> requests)
    {
        var today = reply.ServerTime.Day;
        var zoneOffset = Duration.FromSeconds(Digits.Parse(reply.Query.GetValueOrDefault("tz_offset") ?? "") ?? 0);
        var doubt = Math.Sign((reply.ServerTime + zoneOffset).Day - today);
        foreach (var (key, metric) in MetricByKey)
        {
            var asked = requests.Where(request => request.Type == key).ToList();
            if (
                InsightCells.Series(reply.Body.At(key)) is not { } values
                || asked.Any(request => request.PostId is not null)
            )
            {
                continue;
            }

            if (
                DaysBack(reply.Body.Items(key), asked) is { } back and >= 0 and <= LongestReach
                && back - values.Length >= -1
            )
            {
                reply.Findings.Daily.Add(new(metric, today - (int)back, doubt, values, reply.Findings.At));
            }
            else
            {
                reply.Findings.Skipped++;
            }
        }
    }

    /// <summary>How many days before today the first cell lies. Null when nothing says so.</summary>
    private static double? DaysBack(JsonValue?[] cells, List<InsightRequest> asked)
    {
        if (
            cells[0].Number("days_before_today") is { } first
            && cells.Index().All(cell => cell.Item.Number("days_before_today") == first + cell.Index)
        )
        {
            return 0 - first;
        }

        if (asked.FirstOrDefault(request => request.Days - request.EndDays + 1 == cells.Length) is { } fitting)
            return fitting.Days;

        // Whatever its length, a series asked to end one day back is known to end yesterday.
        return asked.Count > 0 && asked.All(request => request.EndDays == 1) ? cells.Length : null;
    }
}
