using System.Text.RegularExpressions;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Alerts;

public static class QuietHours
{
    private const double MinuteMs = 60_000;
    private const double DayMinutes = 1440;

    private static readonly Regex Time = new(@"^([01][0-9]|2[0-3]):([0-5][0-9])\z");

    public static double? MinuteOf(string text) => Digits.Parse(Time.Match(text).Groups[1].Value) * 60 + Digits.Parse(Time.Match(text).Groups[2].Value);

    /// <summary>When the quiet hours end. Null outside them.</summary>
    /// <param name="zoneMs">What local time is ahead of UTC.</param>
    public static double? End(Settings settings, double now, double zoneMs)
    {
        var minute = Math.Floor((now + zoneMs) / MinuteMs);
        double Until(string time) => ((MinuteOf(time) ?? 0) - minute % DayMinutes + DayMinutes - 1) % DayMinutes + 1;
        return settings.QuietHours && Until(settings.QuietTo) < Until(settings.QuietFrom) ? (minute + Until(settings.QuietTo)) * MinuteMs - zoneMs : null;
    }
}
