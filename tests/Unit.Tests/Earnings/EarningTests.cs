using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Earnings;
using Tracker.Metrics.Export;
using Tracker.Metrics.Json;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Settings;
using Tracker.Tests.Collecting;
using Tracker.Tests.Doubles;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Earnings;

public sealed class EarningTests : WorkerFixture
{
    private RewardShapes Dollars => new(Worker.Clock.Now);

    private MadeUpPost Recent => new(PostA, 33_449, Likes: 900, Comments: 40) { PostedAt = SecondsAgo(days: 10) };

    [Test]
    public void Days_are_exact_and_add_up_without_drift()
    {
        Overview(Tab().SignIn(Kiln), 10, 20, 123_456_789);

        var report = Earnings();
        Assert.That(report.Currency, Is.EqualTo("USD"));
        Assert.That(report.Days.Select(day => day.Amount), Is.EqualTo(new[] { 0.1, 0.2, 1_234_567.89 }));
        Assert.That(report.Days[^1].Day, Is.EqualTo((Worker.Clock.Now.Day - 1).ToIso()));
        Assert.That(report.Sum(report.Days.Take(2)), Is.EqualTo(0.3));
    }

    [Test]
    public void A_later_revision_replaces_a_day_and_older_days_are_kept()
    {
        var tab = Overview(Tab().SignIn(Kiln), 100, 200);
        Worker.Clock.Advance(Duration.FromDays(1));
        Overview(tab, 150, 300);

        Assert.That(Earnings().Days.Select(day => day.Amount), Is.EqualTo(new[] { 1, 1.5, 3 }));
        var yesterday = (Worker.Clock.Now.Day - 1).ToIso();
        Assert.That(Earnings().Programmes.Single().SixtyDays, Is.EqualTo(new EarnedDay(yesterday, 4.5)));
    }

    [Test]
    public void Currencies_stay_apart_and_the_one_read_last_is_the_default()
    {
        Overview(Tab().SignIn(Kiln), 100)
            .Reply(RewardShapes.OverviewPath, new RewardShapes(Worker.Clock.Now, "JPY").Overview((9, [15_000])));

        Assert.That((Earnings().Currency, Earnings().Days.Single().Amount), Is.EqualTo(("JPY", 150)));
        Assert.That(Earnings("USD").Days.Single().Amount, Is.EqualTo(1));
        Assert.That(Earnings().Currencies, Is.EqualTo(new[] { "JPY", "USD" }));
    }

    [Test]
    public void The_false_zeros_overwrite_no_likes_or_comments()
    {
        Tab().SignIn(Kiln, Recent).Reply(RewardShapes.ListPath, Dollars.List((Recent with { Views = 34_000 }, 141)));

        var earned = Earnings().Posts.Single();
        Assert.That((earned.Amount, earned.AtLeast), Is.EqualTo((1.41, false)));
        Assert.That((earned.Video.Views, earned.Video.Likes, earned.Video.Comments), Is.EqualTo((34_000, 900, 40)));
    }

    [Test]
    public void A_list_that_may_miss_an_old_post_s_first_days_does_not_lower_its_total()
    {
        var old = Recent with { PostedAt = SecondsAgo(days: 200) };
        var tab = Tab().SignIn(Kiln).Reply(RewardShapes.ListPath, Dollars.List((old, 20)));
        Assert.That(Earnings().Posts.Single().AtLeast);

        tab.Reply(RewardShapes.PostUrl(PostA), Dollars.OfPost(old, 500, rpmCents: 6))
            .Reply(RewardShapes.ListPath, Dollars.List((old, 20)));
        var earned = Earnings().Posts.Single();
        Assert.That((earned.Amount, earned.AtLeast, earned.Rpm), Is.EqualTo((5, false, 0.06)));
    }

    [Test]
    public void An_rpm_of_zero_is_unknown()
    {
        Tab().SignIn(Kiln).Reply(RewardShapes.PostUrl(PostA), Dollars.OfPost(Recent, 8, rpmCents: 0));

        Assert.That(Earnings().Posts.Single().Rpm, Is.Null);
    }

    [Test]
    public void A_reply_in_a_tab_of_the_account_before_overwrites_nothing()
    {
        var first = Overview(Tab().SignIn(Kiln), 100);
        Tab().SignIn(Loom);
        Overview(first, 999);

        Assert.That(Earnings().Days.Single().Amount, Is.EqualTo(1));
    }

    [Test]
    public void The_export_has_the_programmes_beside_the_total()
    {
        Tab().SignIn(Kiln).Reply(RewardShapes.OverviewPath, Dollars.Overview((9, [85]), (7, [250]), (99, [1])));

        Assert.That(
            Worker.Get(new GetExportRows("earnings", [Kiln.Handle])).Rows.Single()[3..],
            Is.EqualTo(new[] { "USD", "3.36", "0.85", null, "2.5", null, null, "0.01" })
        );
    }

    [Test]
    public void Money_reaches_neither_diagnostics_nor_a_webhook()
    {
        AlertRule[] rules = [new(RuleKinds.Views, AlertRule.AllAccounts, 1000, true)];
        Worker.Get(new SetSettings(new() { AlertRules = rules, WebhookUrl = "https://hooks.test/" }));
        var tab = Tab().SignIn(Kiln, Recent with { Views = 10 });
        Overview(tab, 765_432).Reply(RewardShapes.ListPath, Dollars.List((Recent, 765_432)));
        Worker.Pass(Duration.FromMinutes(1));

        object[] told = [Worker.Web.Requests, Worker.Get(new GetDiagnostics()), Worker.Get(new GetStatus())];
        Assert.That(Worker.Web.Requests, Is.Not.Empty);
        Assert.That(
            JsonValue.Write(told),
            Does.Not.Contain("7654.32").And.Not.Contain("765432").And.Not.Contain("USD")
        );
    }

    private long SecondsAgo(int days) => (long)UnixTime.Of((Worker.Clock.Now.Day - days).Start).Seconds;

    private TestTab Overview(TestTab tab, params long[] cents) =>
        tab.Reply(RewardShapes.OverviewPath, Dollars.Overview((9, cents)));

    private EarningReport Earnings(string? currency = null) => Worker.Get(new GetEarnings(Kiln.Handle, currency));
}
