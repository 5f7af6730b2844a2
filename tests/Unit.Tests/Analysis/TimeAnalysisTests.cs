using Tracker.Metrics.Analysis;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using static Tracker.Tests.Analysis.Made;

namespace Tracker.Tests.Analysis;

public sealed class TimeAnalysisTests
{
    [Test]
    public void Speed_is_measured_over_the_nearest_hour_or_more()
    {
        Assert.That(Speed.Measure(Views((0, 100), (8, 500), (9.5, 560), (10, 700))), Is.EqualTo(new Speed(100, 8 * Days.HourMs, 10 * Days.HourMs, false)));
        Assert.That(Speed.Measure(Views((0, 100), (0.5, 700))), Is.Null);
        Assert.That(Speed.Measure(Views((0, 100), (200, 700))), Is.Null);
    }

    [Test]
    public void One_step_of_rounding_is_no_speed()
    {
        Assert.That(Speed.Measure(Views((0, 1_300_000), (2, 1_400_000))), Is.Null);
        Assert.That(Speed.Measure(Views((0, 1_354_097), (2, 1_400_000))), Is.Null);
        Assert.That(Speed.Measure(Views((0, 1_200_000), (8, 1_300_000), (10, 1_400_000))), Is.EqualTo(new Speed(20_000, 0, 10 * Days.HourMs, true)));
    }

    [Test]
    public void The_typical_post_is_the_median_at_the_same_age_of_those_read_near_it()
    {
        // Peer n was published at hour 100n, and has 20n views at 20 hours and 40n at 30.
        var peers = Enumerable.Range(1, 5).Select(n => Track.FromPublication(Views((100 * n + 20, 20 * n), (100 * n + 30, 40 * n)), 100 * n * 3600)).ToList();
        var foundLate = Track.FromPublication(Views((5000, 9000)), 0);
        Assert.That(Growth.Typical([.. peers, foundLate], 25 * Days.HourMs), Is.EqualTo(new Derived(90, 5, true)));
        Assert.That(Growth.Typical(peers, 2 * Days.HourMs).Value, Is.Null);
        Assert.That(Growth.Typical(peers, 31 * Days.HourMs).Value, Is.Null);
        Assert.That(Growth.Typical(peers[1..], 25 * Days.HourMs).Value, Is.Null);
    }

    [Test]
    public void Gains_are_spread_between_near_readings_and_a_long_absence_is_a_gap()
    {
        // Published at noon of day 1, then read at noon of days 2 and 4, and at the start of days 9 and 10.
        var post = new PostTrack(36 * Days.HourMs, Track.FromPublication(Views((60, 240), (108, 336), (216, 900), (240, 910)), 36 * 3600));
        Assert.That(CollectedDays.Gains([post], 0, 11), Is.EqualTo(new double?[] { null, 120, 144, 48, null, null, null, null, null, 10, null }));
    }

    [Test]
    public void A_day_on_which_most_recent_posts_were_not_read_is_a_gap()
    {
        PostTrack read = new(0, Views((24, 10), (48, 30))), unread = new(0, []);
        Assert.That(CollectedDays.Gains([read, read, read, read, unread], 1, 1), Is.EqualTo(new[] { 80 }));
        Assert.That(CollectedDays.Gains([read, read, read, unread], 1, 1), Is.EqualTo(new double?[] { null }));
    }

    [Test]
    public void A_change_compares_only_days_known_in_both_periods()
    {
        var trend = new Trend(0, [100, 100, 100, 900, 150, 150, 150, null], [10, 10, 10, 10, 6, 6, 6, 6], [], [0, 0, 0, 0, 3, 3, 3], [], null);
        Assert.That(new Period(4, 7).Sum(trend.ViewsOn, false), Is.EqualTo(new Compared(new(450, 3, false), new(0.5, 3, false))));
        Assert.That(new Period(4, 7).Engagement(trend), Is.EqualTo(new Compared(new(6, 3, false), new(-4, 3, false))));
        Assert.That(new Period(6, 9).Sum(trend.ViewsOn, false), Is.EqualTo(new Compared(new(150, 1, false), new(null, 1, false))));
        Assert.That(new Period(20, 29).Sum(trend.ViewsOn, false).Figure.Value, Is.Null);
    }

    [TestCase(15_955, 0)]
    [TestCase(15_500, 500)]
    public void Follower_growth_is_not_made_of_rounding(double before, double gain)
    {
        var trend = new Trend(0, [], [], [], [], [new(1, 1), new Count(before, 1), null, new(16_000, 100)], null);
        Assert.That(new Period(2, 5).Followers(trend), Is.EqualTo(new Compared(new(16_000, 2, true), new(gain, 2, true))));
    }
}
