using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Posts;
using static Tracker.Tests.Analysis.Made;

namespace Tracker.Tests.Analysis;

public sealed class GrowthTests
{
    [TestCase(25, 90)]
    [TestCase(18, 60)]
    [TestCase(36, 120)]
    [TestCase(2, null)]
    [TestCase(16, null)]
    [TestCase(40, null)]
    public void The_typical_post_is_the_median_of_those_read_near_that_age(double hours, double? typical)
    {
        // Peer n was published at hour 100n, and has 20n views at 20 hours and 40n at 30.
        var peers = Enumerable
            .Range(1, 5)
            .Select(n => Published(100 * n, (100 * n + 20, 20 * n), (100 * n + 30, 40 * n)))
            .ToList();
        var foundLate = Published(0, (5000, 9000));
        Assert.That(Growth.Typical([.. peers, foundLate], Duration.FromHours(hours)).Value, Is.EqualTo(typical));
        Assert.That(Growth.Typical(peers[1..], Duration.FromHours(hours)).Value, Is.Null);
    }

    [TestCase(0.1, 6, 1)]
    [TestCase(24, 168, 72)]
    [TestCase(240, 600, 400)]
    public void Nothing_is_read_off_a_line_between_distant_readings(double first, double second, double hours) =>
        Assert.That(
            Growth.Typical(Five(Published(0, (first, 10), (second, 900))), Duration.FromHours(hours)).Value,
            Is.Null
        );

    [Test]
    public void Ages_count_from_publication_when_a_post_was_read_while_it_was_scheduled()
    {
        var peers = Five(Published(48, (0, 0), (47, 0), (54, 600)));
        Assert.That(Growth.Typical(peers, Duration.FromHours(6)).Value, Is.EqualTo(600));
        Assert.That(Growth.Typical(peers, Duration.FromHours(1)).Value, Is.Null);
    }

    [TestCase(1200, false)]
    [TestCase(1400, true)]
    public void Being_read_a_little_later_than_the_others_is_no_take_off(double views, bool fires)
    {
        var found = Conditions.TypicalIfTakingOff(
            new(views, 1),
            Duration.FromHours(12),
            Five(Published(0, (10, 1000))),
            1.1
        );
        Assert.That(found is not null, Is.EqualTo(fires));
    }

    [Test]
    public void A_curve_marks_its_gaps_and_keeps_their_ends_when_it_is_thinned()
    {
        var everyMinute = Enumerable.Range(0, 1000).Select(minute => (10 + minute / 60.0, (double)minute));
        var curve = Growth.Curve(Published(0, [(1, 0), .. everyMinute, (500, 2000), (510, 2001)]), true, []);
        var gaps = Enumerable
            .Range(1, curve.Length - 1)
            .Where(index => curve[index].FollowsGap)
            .Select(index => (curve[index - 1].Views, curve[index].AgeMs.TotalHours));
        Assert.That(gaps, Is.EqualTo(new[] { (0, 1), (0, 10), (999, 500) }));
        Assert.That(curve, Has.Length.LessThan(210));
    }

    [Test]
    public void A_young_post_whose_hour_is_unknown_is_compared_with_nothing()
    {
        var post = Published(0, (6, 100), (240, 500));
        Assert.That(
            Growth.Curve(post, isHourKnown: false, Five(post)).Select(point => point.Typical.Value),
            Is.EqualTo(new double?[] { null, null, 500 })
        );
    }

    private static PostTrack Published(double hour, params (double Hour, double Views)[] readings) =>
        PostTrack.SincePublication(Hour(hour), Views(readings));

    private static List<PostTrack> Five(PostTrack post) => [.. Enumerable.Repeat(post, 5)];
}
