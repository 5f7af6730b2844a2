using System.Text.RegularExpressions;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Readers;

namespace Tracker.Background.Sending;

/// <param name="random">From 0 to 1.</param>
public sealed class Backoff(double firstMs, double longestMs, Func<double> random)
{
    private const double LongestAskedMs = 7 * Days.DayMs;
    private const string Months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec";

    private static readonly Regex HttpDate = new("([0-9]{1,2}) ([A-Za-z]{3}) ([0-9]{4}) ([0-9:]{8}) GMT");

    /// <summary>Doubles with each failure, adds up to half again at random, and is never sooner than the server asks.</summary>
    public double NextAt(int failures, WebReply? reply, double now)
    {
        var wait = Enumerable.Range(1, Math.Max(0, Math.Min(failures, 30) - 1)).Aggregate(firstMs, (shorter, _) => Math.Min(shorter * 2, longestMs));
        return Math.Floor(Math.Max(now + wait * (1 + random() / 2), Math.Min(Asked(reply?.RetryAfter?.Trim() ?? "", now) ?? 0, now + LongestAskedMs)));
    }

    private static double? Asked(string retryAfter, double now)
    {
        var date = HttpDate.Match(retryAfter);
        var month = Months.Split(' ').Select((name, index) => name == date.Groups[2].Value ? index + 1 : 0).FirstOrDefault(number => number > 0);
        return now + Digits.Parse(retryAfter) * 1000 ?? PrintedValues.UnixSeconds($"{date.Groups[3].Value}-{Digits.Pad(month, 2)}-{date.Groups[1].Value.PadLeft(2, '0')}T{date.Groups[4].Value}Z") * 1000;
    }
}
