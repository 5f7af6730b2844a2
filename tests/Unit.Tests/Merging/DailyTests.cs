using Tracker.Metrics.Accounts;
using Tracker.Metrics.History;
using Tracker.Tests.Doubles;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Merging;

public sealed class DailyTests
{
    [Test]
    public void A_later_reading_revises_a_day_and_no_data_does_not()
    {
        var worker = new TestWorker();
        new TestTab(worker).SignIn(Kiln).DailyViews(5, 6, null).DailyViews(null, 8, null);
        Assert.That(
            worker.Get(new GetDaily(Kiln.Handle, "views")).Days,
            Is.EqualTo(new DayValue[] { new("2026-09-18", 5), new("2026-09-19", 8) })
        );
    }

    [Test]
    public void All_accounts_are_summed_on_the_days_that_all_have()
    {
        var worker = new TestWorker();
        new TestTab(worker).SignIn(Kiln).DailyViews(5, 6);
        new TestTab(worker).SignIn(Loom).DailyViews(null, 10);
        Assert.That(worker.Get(new GetDaily(null, "views")).Days, Is.EqualTo(new DayValue[] { new("2026-09-20", 16) }));
    }

    [TestCase(new double[] { 20, 30, 40 }, "1:10 2:20 3:30 4:40")]
    [TestCase(new double[] { 10, 20, 30, 40 }, "1:10 2:20 3:30 4:40")]
    [TestCase(new double[] { 7, 8, 9, 6 }, "1:10 2:20 3:30 4:6?")]
    public void A_run_of_doubtful_date_is_aligned_with_known_days_or_only_fills_gaps(double[] doubtful, string expected)
    {
        DailyRun[] runs =
        [
            DailyRun.Of(new("views", new(1), 1, [.. doubtful.Cast<double?>()], new(2))),
            DailyRun.Of(new("views", new(1), 0, [10, 20, 30], new(1))),
        ];
        Assert.That(
            string.Join(
                ' ',
                DailyValues.Resolve(runs).Select(day => $"{day.Day}:{day.Value}{(day.IsProvisional ? "?" : "")}")
            ),
            Is.EqualTo(expected)
        );
    }
}
