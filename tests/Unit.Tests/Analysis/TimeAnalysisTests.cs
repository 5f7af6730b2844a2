using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Posts;
using static Tracker.Tests.Analysis.Made;

namespace Tracker.Tests.Analysis;

public sealed class TimeAnalysisTests
{
    [Test]
    public void Speed_is_measured_over_the_nearest_hour_or_more()
    {
        Assert.That(
            Speed.Measure(Views((0, 100), (8, 500), (9.5, 560), (10, 700))),
            Is.EqualTo(new Speed(100, Hour(8), Hour(10), false))
        );
        Assert.That(Speed.Measure(Views((0, 100), (0.5, 700))), Is.Null);
        Assert.That(Speed.Measure(Views((0, 100), (200, 700))), Is.Null);
    }

    [Test]
    public void One_step_of_rounding_is_no_speed()
    {
        Assert.That(Speed.Measure(Views((0, 1_300_000), (2, 1_400_000))), Is.Null);
        Assert.That(Speed.Measure(Views((0, 1_354_097), (2, 1_400_000))), Is.Null);
        Assert.That(
            Speed.Measure(Views((0, 1_200_000), (8, 1_300_000), (10, 1_400_000))),
            Is.EqualTo(new Speed(20_000, Hour(0), Hour(10), true))
        );
    }

    [Test]
    public void Gains_are_spread_between_near_readings_and_a_long_absence_is_a_gap()
    {
        // Published at noon of day 1, then read at noon of days 2 and 4, and at the start of days 9 and 10.
        var post = new PostTrack(
            Hour(36),
            Track.FromPublication(Views((60, 240), (108, 336), (216, 900), (240, 910)), UnixTime.Of(Hour(36)))
        );
        Assert.That(
            CollectedDays.Gains([post], new Day(0), 11),
            Is.EqualTo(new double?[] { null, 120, 144, 48, null, null, null, null, null, 10, null })
        );
    }

    [TestCase(5, 4, 80)]
    [TestCase(5, 3, null)]
    [TestCase(1, 4, null)]
    public void A_day_needs_most_recent_posts_and_every_new_one(int day, int postsRead, double? gain)
    {
        var read = new PostTrack(Hour(0), Views((24 * day, 10), (24 * day + 24, 30)));
        PostTrack[] posts = [.. Enumerable.Repeat(read, postsRead), new(Hour(0), [])];
        Assert.That(CollectedDays.Gains(posts, new(day), 1), Is.EqualTo(new[] { gain }));
    }

    [Test]
    public void A_new_posts_first_days_are_not_made_up_from_one_late_reading()
    {
        var old = new PostTrack(new Day(-1000).Start, Views((0, 0), (72, 30), (96, 40)));
        var foundLate = new PostTrack(Hour(0), Track.FromPublication(Views((72, 9000), (96, 9100)), new UnixTime(0)));
        Assert.That(
            CollectedDays.Gains([old, foundLate], new Day(0), 4),
            Is.EqualTo(new double?[] { null, null, null, 110 })
        );
    }

    [Test]
    public void A_change_compares_only_days_known_in_both_periods()
    {
        var trend = new Trend(
            Day.Epoch,
            [100, 100, 100, 900, 150, 150, 150, null],
            [10, 10, 10, 10, 6, 6, 6, 6],
            [],
            [0, 0, 0, 0, 3, 3, 3],
            [],
            null
        );
        Assert.That(
            new Period(new(4), new(7)).Sum(trend.ViewsOn, false),
            Is.EqualTo(new Compared(new(450, 3, false), new(0.5, 3, false)))
        );
        Assert.That(
            new Period(new(4), new(7)).Engagement(trend),
            Is.EqualTo(new Compared(new(6, 3, false), new(-4, 3, false)))
        );
        Assert.That(
            new Period(new(6), new(9)).Sum(trend.ViewsOn, false),
            Is.EqualTo(new Compared(new(150, 1, false), new(null, 1, false)))
        );
        Assert.That(new Period(new(20), new(29)).Sum(trend.ViewsOn, false).Figure.Value, Is.Null);
    }

    [TestCase(15_955, 0)]
    [TestCase(15_500, 500)]
    public void Follower_growth_is_not_made_of_rounding(double before, double gain)
    {
        var trend = new Trend(
            Day.Epoch,
            [],
            [],
            [],
            [],
            [new(1, 1), new Count(before, 1), null, new(16_000, 100)],
            null
        );
        Assert.That(
            new Period(new(2), new(5)).Followers(trend),
            Is.EqualTo(new Compared(new(16_000, 2, true) { Margin = 50 }, new(gain, 2, true)))
        );
    }
}
