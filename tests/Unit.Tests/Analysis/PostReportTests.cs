using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Tests.Collecting;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Analysis;

public sealed class PostReportTests : WorkerFixture
{
    private PostReport Report => Worker.Get(new GetPost(PostA));

    [Test]
    public void A_forecast_carries_the_pace_on_over_the_logarithm_of_age()
    {
        Record(PostA, daysOld: 3, (2, 800), (3, 1000));
        var gain = (200 / Math.Log(1.5) + 20) * Math.Log(10);
        Assert.That(Report.Forecast.Select(forecast => forecast.Day), Is.EqualTo(new[] { 7, 30 }));
        Assert.That(
            Report.Forecast[1],
            Is.EqualTo(
                new Forecast(
                    30,
                    Math.Round(1000 + 0.75 * gain),
                    Math.Floor(1000 + 0.25 * gain),
                    Math.Ceiling(1000 + 2.5 * gain),
                    0
                )
            )
        );
    }

    [TestCase(1, 1.9, 0)]
    [TestCase(1, 2, 2)]
    [TestCase(0.2, 2.5, 0)]
    [TestCase(2.9, 3, 0)]
    [TestCase(1, 6, 0)]
    [TestCase(4.3, 9.1, 1)]
    [TestCase(20, 31, 0)]
    public void It_is_withheld_before_day_two_and_where_readings_are_too_close_or_too_sparse(
        double first,
        double last,
        int days
    )
    {
        Record(PostA, daysOld: last, (first, 500), (last, 900));
        Assert.That(Report.Forecast, Has.Length.EqualTo(days));
    }

    [Test]
    public void A_burst_of_readings_changes_nothing()
    {
        Record(PostA, daysOld: 3, (2, 800), (3, 1000));
        var before = Report.Forecast;
        Record(PostA, daysOld: 3, (2.95, 900), (2.99, 995), (0.1, 5));
        Assert.That(Report.Forecast, Is.EqualTo(before));
    }

    [Test]
    public void Rounding_widens_the_range()
    {
        Record(PostA, daysOld: 3, (2, 1_300_000), (3, 1_400_000));
        Record(PostB, daysOld: 3, (2, 1_300_001), (3, 1_400_001));
        var (rounded, exact) = (Report.Forecast[1], Worker.Get(new GetPost(PostB)).Forecast[1]);
        Assert.That(rounded.Views, Is.EqualTo(exact.Views).Within(5));
        Assert.That(rounded.Low, Is.LessThan(exact.Low - 100_000));
        Assert.That(rounded.High, Is.GreaterThan(exact.High + 100_000));
    }

    [TestCase(19, 0)]
    [TestCase(20, 20)]
    public void With_enough_finished_posts_it_follows_the_account_s_own(int finished, int used)
    {
        // These go on gaining about 100 views a day, far longer than posts usually do.
        foreach (var other in Enumerable.Range(1, finished))
            Record($"{other}", daysOld: 40 + other, (2, 200), (3, 300), (30, 2900 + other * 10));

        Record(PostA, daysOld: 3, (2, 400), (3, 600));
        var forecast = Report.Forecast[1];
        Assert.That(forecast.OwnPosts, Is.EqualTo(used));
        Assert.That(forecast.Views, Is.EqualTo(used > 0 ? 6010 : 1473).Within(1));
    }

    [Test]
    public void A_post_is_ranked_among_its_own_account_s_and_equals_share_a_place()
    {
        Tab()
            .SignIn(
                Kiln,
                new MadeUpPost("1", 900),
                new MadeUpPost("2", 500),
                new MadeUpPost(PostA, 500),
                new MadeUpPost("3", 7)
            );
        Tab("/@loom.room").ProfileList(Loom, new MadeUpPost("4", 8000));
        Assert.That(
            "1 2 3".Split(' ').Append(PostA).Select(id => Worker.Get(new GetPost(id)).Rank),
            Is.EqualTo(new PostRank[] { new(1, 4), new(2, 4), new(4, 4), new(2, 4) })
        );
    }

    private void Record(string id, double daysOld, params (double Day, double Views)[] readings)
    {
        var published = Worker.Clock.Now - Duration.FromDays(daysOld).Rounded();
        PostObservation Seen(double day, double views) =>
            new(
                id,
                published + Duration.FromDays(day).Rounded(),
                Encounter.Opened,
                new(Kiln.Id, Kiln.Handle),
                [Count.MaybeRounded(views)]
            )
            {
                PostedAt = UnixTime.Of(published),
            };

        Worker.Submit(
            new Findings("test", Worker.Clock.Now)
            {
                Posts = [.. readings.Select(reading => Seen(reading.Day, reading.Views))],
            }
        );
    }
}
