using Tracker.Metrics.Analysis;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Numbers;

namespace Tracker.Tests.Analysis;

internal static class Made
{
    public const double Now = 20_000 * Days.DayMs;

    public static Video Post(double? views, double daysOld) => new(
        $"{daysOld}", "a", "id:1", "", "", views, 0, 0, 0, 0, [], (Now - daysOld * Days.DayMs) / 1000, null, [], null, 20, false, false, false, false, false, 0, Now);

    /// <summary>Views as a public page would state them, at hours since 1970.</summary>
    public static List<TrackPoint> Views(params (double Hour, double Views)[] readings) =>
        Track.Of(readings.Select(reading => new Metrics.History.Reading(reading.Hour * Days.HourMs, [Count.MaybeRounded(reading.Views)])), 0);
}
