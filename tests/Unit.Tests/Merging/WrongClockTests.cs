using CsCheck;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using Tracker.Tests.Doubles;
using Tracker.Tests.Watching;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Merging;

public sealed class WrongClockTests : AlertFixture
{
    private static Duration Month => Duration.FromDays(30);

    [Test]
    public void A_visit_with_the_clock_ahead_freezes_nothing_and_never_returns_as_a_dip()
    {
        See(Kiln, new MadeUpPost(PostA, 100));
        WithClockOff(Month, () => See(Kiln with { Followers = 50 }, new MadeUpPost(PostA, 150) { Caption = "old" }));
        Assert.That(Worker.History(PostA).Select(point => point.At), Is.All.LessThanOrEqualTo(Now));

        See(Kiln with { Followers = 60 }, new MadeUpPost(PostA, 200) { Caption = "new" });

        foreach (var wait in new[] { Duration.Zero, 2 * Month })
        {
            Worker.Clock.Advance(wait);
            var (post, account) = (Worker.Videos().Single(), Worker.Accounts().Single());
            Assert.That((post.Views, post.Caption, account.Followers), Is.EqualTo((200, "new", 60)));
            Assert.That(Views(), Is.EqualTo(new[] { 100, 200 }));
            Assert.That(new[] { post.LastSeen, account.LastSeen }, Is.All.LessThanOrEqualTo(Now));
        }

        Worker.Get(new CheckStore());
        Assert.That(Worker.NoticeKinds(), Is.Empty);
    }

    [Test]
    public void Nothing_is_shown_as_seen_in_the_future_even_before_the_next_visit()
    {
        WithClockOff(Month, () => See(Loom, new MadeUpPost(PostA, 150)));

        var summary = Worker.Get(new GetAnalytics(null));
        Moment?[] times =
        [
            summary.LastUpdated,
            Worker.Videos().Single().LastSeen,
            .. Worker.Accounts().Select(account => account.LastSeen),
        ];
        Assert.That(times, Is.All.LessThanOrEqualTo(Now));
        Assert.That(summary.TotalViews, Is.EqualTo(150));
    }

    [Test]
    public void A_visit_with_the_clock_behind_costs_no_history()
    {
        for (var views = 100; views < 105; views++)
        {
            Worker.Clock.Advance(Duration.FromDays(1));
            See(Kiln, new MadeUpPost(PostA, views));
        }

        var before = Worker.History(PostA).Select(point => (point.At, point.Views)).ToList();
        WithClockOff(-Month, () => See(Kiln, new MadeUpPost(PostA, 110)));

        Assert.That(Worker.History(PostA).Select(point => (point.At, point.Views)), Is.EqualTo(before));
        Assert.That(Worker.Videos().Single().Views, Is.EqualTo(110));
    }

    [Test]
    public void Studio_s_days_and_who_is_signed_in_follow_the_present()
    {
        var tab = Tab().SignIn(Kiln);
        WithClockOff(Month, () => tab.SignIn(Kiln).DailyViews(7, 8));
        Tab().SignIn(Kiln).DailyViews(5, 6);
        Tab().SignIn(Loom).DailyViews(1, 2);

        Assert.That(DailyViews(Kiln), Is.EqualTo(new[] { 5, 6 }));
        Assert.That(DailyViews(Loom), Is.EqualTo(new[] { 1, 2 }));
    }

    [Test]
    public void A_threshold_passed_after_the_clock_is_right_again_fires()
    {
        Only(RuleKinds.Views, 1000);
        WithClockOff(Month, () => SeeViews(900));

        SeeViews(1100, 1200);

        Assert.That(Titles, Is.EqualTo(new[] { "A post by @kiln.room passed 1,000 views" }));
    }

    [Test]
    public void An_alert_under_the_wrong_clock_neither_holds_its_rule_back_nor_stays_on_top()
    {
        Only(RuleKinds.FollowerDrop, 2);
        void Fall(int from, int to)
        {
            See(Kiln with { Followers = from }, new MadeUpPost(PostA, 1));
            See(Kiln with { Followers = to }, new MadeUpPost(PostA, 1));
        }

        WithClockOff(Month, () => Fall(1000, 900));
        Fall(900, 800);

        var texts = Worker.Get(new GetAlerts()).Alerts.Select(alert => alert.Text);
        Assert.That(texts, Is.EqualTo(new[] { "From 900 to 800 within a week.", "From 1,000 to 900 within a week." }));
    }

    [Test]
    public void Readings_from_the_future_merge_alike_in_any_order()
    {
        var scenarios = Gen.Select(AnyFindings.One.Array[1, 12], AnyFindings.One.Array[1, 12])
            .Select(pair =>
                pair.Item1.Concat(pair.Item2.Where(findings => findings.Daily.Count == 0).Select(InTheFuture)).ToArray()
            )
            .SelectMany(findings =>
                Gen.Shuffle(findings.Concat(findings).ToArray()).Select(shuffled => (findings, shuffled))
            );
        foreach (var (findings, shuffled) in scenarios.Values(150))
        {
            var (first, second) = (new TestWorker(), new TestWorker());
            // Whether a threshold is seen to be crossed does depend on what had arrived before.
            Array.ForEach([first, second], worker => worker.Get(new SetSettings(new() { AlertRules = [] })));
            first.Submit(findings);
            Array.ForEach(shuffled, one => second.Submit(one));
            Assert.That(second.SettledRows().ToList(), Is.EqualTo(first.SettledRows().ToList()));
        }
    }

    // Accounts are named by id, since who held a bare handle at an unknown time cannot be told.
    private Findings InTheFuture(Findings findings)
    {
        var shift = Now - Moment.Epoch + Month;
        return findings with
        {
            At = findings.At + shift,
            Posts = [.. findings.Posts.Select(post => post with { At = post.At + shift, Author = new("1", null) })],
            Accounts =
            [
                .. findings.Accounts.Select(seen => seen with { At = seen.At + shift, Account = new("1", null) }),
            ],
        };
    }

    private IEnumerable<double?> Views() => Worker.History(PostA).Select(point => point.Views);

    private IEnumerable<double> DailyViews(MadeUpAccount account) =>
        Worker.Get(new GetDaily(account.Handle, "views")).Days.Select(day => day.Value);

    private void WithClockOff(Duration offset, Action act)
    {
        Worker.Clock.Advance(offset);
        act();
        Worker.Clock.Advance(-offset);
    }
}
