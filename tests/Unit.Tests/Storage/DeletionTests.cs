using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Refresh;
using Tracker.Metrics.Settings;
using Tracker.Tests.Watching;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Storage;

public sealed class DeletionTests : AlertFixture
{
    [TestCase("loom.room")]
    [TestCase("id:6900000000000000002")]
    [TestCase(null)]
    public void A_deleted_account_is_not_watched_refreshed_or_named_again(string? account)
    {
        AlertRule[] rules =
        [
            new(RuleKinds.Views, AccountKeys.OfId(Loom.Id), 100, true),
            new(RuleKinds.Views, AlertRule.OwnAccounts, 5, true),
        ];
        Set(new() { AlertRules = rules, Refresh = true });
        See(Loom, Aged(PostB, 2, 50));
        See(Loom, Aged(PostB, 2, 150));
        Assert.That(Worker.Notifications.Shown, Is.Not.Empty);

        Worker.Get(new DeleteData(account));
        Worker.Web.Requests.Clear();
        Worker.Pass(Duration.FromDays(2));

        var settings = Worker.Get(new GetSettings()).Settings;
        Assert.That(settings.WatchList, Is.Empty);
        Assert.That(settings.AlertRules, Is.EqualTo(rules[1..]));
        Assert.That(Worker.Web.Requests, Is.Empty);
        Assert.That(Worker.Notifications.Shown, Is.Empty);
        Assert.That(string.Concat(Worker.Database.Rows), Does.Not.Contain(Loom.Id).And.Not.Contain(Loom.Handle));
    }

    [Test]
    public void A_watched_account_that_was_never_seen_can_be_deleted_and_the_others_stay()
    {
        Worker.Get(new WatchAccount("other", true));
        Worker.Get(new DeleteData("@Loom.Room"));

        Assert.That(
            Worker.Get(new GetRefreshStatus()).Accounts.Select(account => account.Handle),
            Is.EqualTo(new[] { "other" })
        );
    }

    [Test]
    public void A_page_that_was_loading_during_the_deletion_is_dropped()
    {
        Worker.Web.Answer = url =>
        {
            Worker.Get(new DeleteData(Loom.Handle));
            return new(
                200,
                url,
                PublicShapes.Page(PublicShapes.Hydration(null, "webapp.user-detail", PublicShapes.UserDetail(Loom))),
                null
            );
        };
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromHours(1));

        Assert.That(Worker.Web.Requests, Has.Count.EqualTo(1));
        Assert.That(string.Concat(Worker.Database.Rows), Does.Not.Contain(Loom.Handle));
    }

    [Test]
    public void An_alert_does_not_fire_again_once_the_account_s_id_is_learnt()
    {
        Only(RuleKinds.Followers, 100);
        foreach (var (id, followers) in new[] { (null, 90), (null, 110), (Loom.Id, 95), (Loom.Id, 120) })
        {
            var at = Worker.Clock.Advance();
            Worker.Submit(
                new Findings("test", at)
                {
                    Accounts = [new(new(id, Loom.Handle), at, Encounter.Opened, [new(followers, 1)])],
                }
            );
        }

        Assert.That(Titles, Is.EqualTo(new[] { "@loom.room passed 100 followers" }));
    }
}
