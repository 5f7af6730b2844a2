using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Posts;

namespace Tracker.Tests.Analysis;

internal static class Made
{
    public static Moment Now => new Day(20_000).Start;

    public static Moment Hour(double since1970) => Moment.Epoch + Duration.FromHours(since1970);

    public static Video Post(double? views, double daysOld) =>
        new(
            $"{daysOld}",
            "a",
            "id:1",
            "",
            "",
            views,
            0,
            0,
            0,
            0,
            [],
            UnixTime.Of(Now - Duration.FromDays(daysOld)),
            null,
            [],
            null,
            20,
            false,
            false,
            false,
            false,
            false,
            Moment.Epoch,
            Now
        );

    /// <summary>Views as a public page would state them, at hours since 1970.</summary>
    public static List<TrackPoint> Views(params (double Hour, double Views)[] readings) =>
        Track.Of(
            readings.Select(reading => new Metrics.History.Reading(
                Hour(reading.Hour),
                [Count.MaybeRounded(reading.Views)]
            )),
            0
        );
}
