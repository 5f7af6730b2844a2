using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;

namespace Tracker.Background.Sending;

/// <summary>Reads <c>X-Sentry-Rate-Limits</c>: a list of <c>seconds:category;category:…</c>.</summary>
public static class RateLimits
{
    private const double DefaultSeconds = 60;

    /// <summary>How long errors are not to be sent.</summary>
    public static Duration PauseIn(string? header) =>
        (header ?? "")
            .Split(',')
            .Select(limit => limit.Trim().Split(':'))
            .Where(parts => parts[0] != "" && CoversErrors(parts.Length > 1 ? parts[1] : ""))
            .Select(parts => Duration.FromSeconds(Digits.Parse(parts[0].Split('.')[0]) ?? DefaultSeconds))
            .Append(Duration.Zero)
            .Max();

    private static bool CoversErrors(string categories) => categories == "" || categories.Split(';').Contains("error");
}
