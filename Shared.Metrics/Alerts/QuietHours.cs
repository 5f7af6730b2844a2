using System.Text.RegularExpressions;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Settings;

namespace Tracker.Metrics.Alerts;

public static class QuietHours
{
    private static readonly Regex Time = new(@"^([01][0-9]|2[0-3]):([0-5][0-9])\z");

    /// <summary>The time since midnight that text such as <c>22:00</c> names.</summary>
    public static Duration? TimeOf(string text)
    {
        var parts = Time.Match(text).Groups;
        var minutes = Digits.Parse(parts[1].Value) * 60 + Digits.Parse(parts[2].Value);
        return minutes is { } known ? Duration.FromMinutes(known) : null;
    }

    /// <summary>When the quiet hours end. Null outside them.</summary>
    /// <param name="zoneOffset">What local time is ahead of UTC.</param>
    public static Moment? End(UserSettings settings, Moment now, Duration zoneOffset)
    {
        var local = now + zoneOffset;
        Moment Next(string time)
        {
            var today = local.Day.Start + (TimeOf(time) ?? Duration.Zero);
            return today > local ? today : today + Duration.FromDays(1);
        }

        var end = Next(settings.QuietTo);
        return settings.QuietHours && end < Next(settings.QuietFrom) ? end - zoneOffset : null;
    }
}
