using System.Text.RegularExpressions;
using Tracker.Background.Adapters;
using Tracker.Background.Scheduling;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Readers.Parsing;

namespace Tracker.Background.Sending;

/// <param name="random">From 0 to 1.</param>
public sealed class Backoff(Duration first, Duration longest, Func<double> random)
{
    private static readonly string[] Months =
    [
        "Jan",
        "Feb",
        "Mar",
        "Apr",
        "May",
        "Jun",
        "Jul",
        "Aug",
        "Sep",
        "Oct",
        "Nov",
        "Dec",
    ];

    private static readonly Regex HttpDate = new("([0-9]{1,2}) ([A-Za-z]{3}) ([0-9]{4}) ([0-9:]{8}) GMT");

    /// <summary>
    /// Doubles with each failure, adds up to half again at random, and is never sooner than the server asks.
    /// </summary>
    public Moment NextAt(int failures, WebReply? reply, Moment now)
    {
        var doubled = Duration.Min(first * Math.Pow(2, Math.Max(0, failures - 1)), longest);
        var ownChoice = now + doubled * (1 + random() / 2);
        var retryAt = Asked(reply?.RetryAfter?.Trim() ?? "", now) ?? now;
        var asked = Moment.Max(retryAt, now + RateLimits.PauseIn(reply?.RateLimits));
        return Moment.Max(ownChoice, Moment.Min(asked, now + Wait.Longest)).Floor();
    }

    private static Moment? Asked(string retryAfter, Moment now)
    {
        if (Digits.Parse(retryAfter) is { } seconds)
            return now + Duration.FromSeconds(seconds);
        var parts = HttpDate.Match(retryAfter).Groups;
        var month = Array.IndexOf(Months, parts[2].Value) + 1;
        var day = Day.FromDigits(parts[3].Value, $"{month}", parts[1].Value);
        return PrintedValues.Timestamp($"{day?.ToIso()}T{parts[4].Value}Z")?.ToMoment();
    }
}
