using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;
using Tracker.Tests.Doubles;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Collecting;

/// <summary>Kiln's Studio tab stays open while the browser's session changes.</summary>
public sealed class SwitchingTests : WorkerFixture
{
    private TestTab _old = null!;

    private int InDoubt => Worker.Get(new GetStatus()).Sources.Sum(source => source.OwnerInDoubt ?? 0);

    [SetUp]
    public void OpenStudio() => _old = Tab().SignIn(Kiln, new MadeUpPost(PostA, 100)).DailyViews(5, 6);

    [TestCase(70, 80)]
    [TestCase(0, 0)]
    public void A_switch_while_paused_is_followed_across_a_restart(double first, double second)
    {
        WhilePaused(() => Tab().SignIn(Loom, new MadeUpPost(PostB, 1)));
        Assert.That((Worker.Accounts().Length, IdsOf(null)), Is.EqualTo((1, new[] { PostA })));
        Worker.Restart();
        _old.DailyViews(first, second);
        Assert.That((ViewsOf(Kiln), ViewsOf(Loom)), Is.EqualTo(("5 6", $"{first} {second}")));
        Assert.That(Worker.Accounts().Count(account => account.Own), Is.EqualTo(2));
    }

    [Test]
    public void A_reply_that_could_be_either_accounts_is_dropped_and_counted_once()
    {
        Tab().SignIn(Loom);
        var list = Reading.Read.Reply(
            StudioShapes.PostListPath,
            StudioShapes.PostList(new MadeUpPost(PostC, 1)),
            Worker.Clock.Advance()
        );
        _old.Deliver(list).Deliver(list);
        Assert.That((IdsOf(null), InDoubt, Worker.NoticeKinds().Length), Is.EqualTo((new[] { PostA }, 1, 0)));
    }

    [Test]
    public void A_reply_that_continues_the_old_accounts_data_is_still_its_own()
    {
        Tab().SignIn(Loom);
        _old.DailyViews(4, 5, 6).StudioList(new(PostA, 101), new(PostC, 1));
        Assert.That((ViewsOf(Kiln), IdsOf(Kiln.Handle), InDoubt), Is.EqualTo(("4 5 6", new[] { PostA, PostC }, 0)));
    }

    [Test]
    public void A_reply_that_contradicts_both_accounts_goes_to_neither()
    {
        Tab().SignIn(Loom).DailyViews(70, 80);
        _old.DailyViews(900, 901);
        Assert.That((ViewsOf(Kiln), ViewsOf(Loom), InDoubt), Is.EqualTo(("5 6", "70 80", 1)));
    }

    [Test]
    public void After_a_sign_out_strange_days_reach_the_account_through_no_tab()
    {
        WhilePaused(() => Tab().Reply(StudioShapes.PostListPath, StudioShapes.LoginExpired));
        _old.DailyViews(70, 80);
        Tab().DailyViews(70, 80);
        Worker.Clock.Advance();
        Tab().SignIn(Kiln);
        Assert.That((ViewsOf(Kiln), InDoubt), Is.EqualTo(("5 6", 2)));
    }

    [Test]
    public void A_tab_that_names_nobody_may_add_to_the_last_account_but_not_contradict_it()
    {
        Tab().DailyViews(70, 80).DailyViews(4, 5, 6);
        Worker.Clock.Advance();
        Assert.That((ViewsOf(Kiln), InDoubt), Is.EqualTo(("4 5 6", 1)));
    }

    [Test]
    public void A_tab_that_learns_a_name_much_later_does_not_give_it_its_old_replies()
    {
        var silent = Tab().DailyViews(4, 5, 6);
        Worker.Clock.Advance(Duration.FromHours(1));
        silent.Reply(StudioShapes.UserPath, StudioShapes.User(Loom));
        Assert.That((ViewsOf(Kiln), ViewsOf(Loom)), Is.EqualTo(("4 5 6", "")));
    }

    [Test]
    public void An_old_statement_that_arrives_again_does_not_undo_a_switch()
    {
        var before = Worker.Clock.Now;
        WhilePaused(() => Tab().SignIn(Loom));
        _old.Deliver(Statement(Kiln, before)).DailyViews(70, 80);
        Assert.That(ViewsOf(Kiln), Is.EqualTo("5 6"));
    }

    [Test]
    public void A_sign_in_dated_in_the_future_does_not_hide_the_next()
    {
        _old.Deliver(Statement(Kiln, Worker.Clock.Now + Duration.FromDays(30)));
        Tab().SignIn(Loom);
        _old.DailyViews(70, 80);
        Assert.That(ViewsOf(Kiln), Is.EqualTo("5 6"));
    }

    private static Findings Statement(MadeUpAccount account, Moment at) =>
        Reading.Read.Reply(StudioShapes.UserPath, StudioShapes.User(account), at);

    private void WhilePaused(Action act)
    {
        Worker.Get(new SetSettings(new() { Paused = true }));
        act();
        Worker.Get(new SetSettings(new() { Paused = false }));
    }

    private string ViewsOf(MadeUpAccount account) =>
        string.Join(' ', Worker.Get(new GetDaily(account.Handle, "views")).Days.Select(day => day.Value));
}
