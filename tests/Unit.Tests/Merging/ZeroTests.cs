using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Export;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Tests.Watching;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Merging;

public sealed class ZeroTests : AlertFixture
{
    [Test]
    public void A_reply_of_zeros_changes_nothing_and_alerts_nobody()
    {
        SeeProfile(5231, 12, 90_001, 70);
        SeeProfile(0, 0, 0, 0);

        Assert.That(Followers(), Is.EqualTo(5231));
        Assert.That(Worker.Accounts().Single().Following, Is.EqualTo(12));
        SeeProfile(5240, 12, 90_001, 70);
        Assert.That(FollowerHistory(), Is.EqualTo(new[] { "5231", "5240" }));
        Assert.That(Titles, Is.Empty);
    }

    [Test]
    public void A_second_reading_of_zeros_is_believed()
    {
        SeeProfile(5231, 12, 90_001, 70);
        SeeProfile(0, 0, 0, 0);
        SeeProfile(0, 0, 0, 0);

        Assert.That(Followers(), Is.Zero);
        Assert.That(Titles, Is.EqualTo(new[] { "@kiln.room is losing followers" }));
    }

    [Test]
    public void Zeros_at_the_first_visit_make_no_growth_and_no_milestone()
    {
        SeeProfile(0, 0, 0, 0);
        SeeProfile(5231, 12, 90_001, 70);

        Assert.That(FollowerHistory(), Is.EqualTo(new[] { "5231" }));
        Assert.That(Titles, Is.Empty);
    }

    [Test]
    public void One_withheld_count_is_doubted_and_the_others_are_taken()
    {
        SeeProfile(5231, 12, 90_001, 70);
        SeeProfile(0, 13, 90_002, 71);

        var account = Worker.Accounts().Single();
        Assert.That((account.Followers, account.Videos), Is.EqualTo((5231, 71)));
    }

    [Test]
    public void A_post_keeps_its_counts_through_zeros_but_a_last_like_can_be_taken_back()
    {
        See(Kiln, new MadeUpPost(PostA, 900, 1, 3, 0));
        See(Kiln, new MadeUpPost(PostA, 0, 0, 0, 0) { Saves = 0 });
        See(Kiln, new MadeUpPost(PostA, 950, 1, 3, 0));
        See(Kiln, new MadeUpPost(PostA, 960, 0, 3, 0));

        var history = Worker.History(PostA).Select(point => $"{point.Views}/{point.Likes}");
        Assert.That(history, Is.EqualTo(new[] { "900/1", "950/1", "960/0" }));
    }

    [Test]
    public void A_daily_series_of_zeros_only_fills_unknown_days()
    {
        Tab().SignIn(Kiln).DailyViews(null, 5, 6).DailyViews(0, 0, 0);

        var days = Worker.Get(new GetDaily(Kiln.Handle, "views")).Days;
        Assert.That(days.Select(day => day.Value), Is.EqualTo(new[] { 0, 5, 6 }));
    }

    private double? Followers() => Worker.Accounts().Single().Followers;

    private IEnumerable<string?> FollowerHistory() =>
        Worker.Get(new GetExportRows("accounts", [Kiln.Handle])).Rows.Select(row => row[2]);

    private void SeeProfile(params double[] counts)
    {
        var at = Worker.Clock.Advance();
        Count?[] stated = [.. counts.Select(count => Count.Exact(count))];
        Worker.Submit(
            new Findings("test", at) { Accounts = [new(new(Kiln.Id, Kiln.Handle), at, Encounter.Opened, stated)] }
        );
    }
}
