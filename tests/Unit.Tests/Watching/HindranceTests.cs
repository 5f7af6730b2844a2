using Tracker.Metrics.Alerts;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Refresh;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Watching;

/// <summary>What the user's choices in Chrome, or a lasting failure, do to the background work.</summary>
public sealed class HindranceTests : RefreshFixture
{
    [Test]
    public void Withheld_site_access_is_told_holds_refresh_and_ends_when_it_is_given_back()
    {
        See(Loom, Aged(PostA, 1));
        Worker.Web.SetAccess(TikTokAddress.Origin, false);
        Set(new() { Refresh = true });
        Worker.RestartBrowser();
        Worker.Pass(Duration.FromHours(1));
        Assert.That((Worker.NoticeKinds().Single(), Worker.Button.Text), Is.EqualTo((Notice.NoSiteAccess, "!")));
        Assert.That(Worker.Get(new KeepLive(PostA)).Failure, Does.Contain("no access"));
        Assert.That(Paths, Is.Empty);

        var injections = Worker.Tabs.Injections;
        Worker.Web.SetAccess(TikTokAddress.Origin, true);
        Worker.Pass(Duration.FromMinutes(2));
        Assert.That((Worker.NoticeKinds().Length, Worker.Tabs.Injections), Is.EqualTo((0, injections + 1)));
        Assert.That(Paths, Is.Not.Empty);
    }

    [Test]
    public void A_cancelled_weekly_backup_is_not_counted_and_not_offered_again_for_a_week()
    {
        Worker.BackupFolder.IsCancelled = true;
        Set(new() { WeeklyBackup = true });
        Set(new() { Theme = "dark" });
        Worker.RestartBrowser();
        Worker.Pass(Duration.FromDays(6.9));
        Assert.That((Worker.BackupFolder.Tries, Worker.NoticeKinds().Single()), Is.EqualTo((1, Notice.NoBackup)));
        Assert.That(Worker.Get(new GetBackupStatus()).LastAt, Is.Null);
        Worker.Pass(Duration.FromDays(0.2));
        Assert.That(Worker.BackupFolder.Tries, Is.EqualTo(2));

        Worker.BackupFolder.IsCancelled = false;
        Set(new() { WeeklyBackup = false });
        Set(new() { WeeklyBackup = true });
        Assert.That((Worker.BackupFolder.Saved, Worker.NoticeKinds().Length), Is.EqualTo((1, 0)));
    }

    [Test]
    public void A_failed_weekly_backup_is_not_tried_at_each_change_of_a_setting()
    {
        Worker.BackupFolder.Failure = "FILE_NO_SPACE";
        Set(new() { WeeklyBackup = true });
        Set(new() { Theme = "dark" });
        Assert.That(Worker.BackupFolder.Tries, Is.EqualTo(1));
    }

    [Test]
    public void An_alert_is_given_up_after_seven_days_of_failing()
    {
        Worker.Web.Answer = url => new(404, url, "", null);
        Set(new() { WebhookUrl = "https://hooks.invalid/a", AlertRules = [new("views", "all", 10_000, true)] });
        SeeViews(9000, 11_000);
        Worker.Pass(Duration.FromDays(6.9));
        Assert.That(Worker.Get(new GetAlerts()).Webhook.Waiting, Is.EqualTo(1));
        Worker.Pass(Duration.FromDays(1));
        Assert.That(Worker.Get(new GetAlerts()).Webhook.Waiting, Is.Zero);
        Assert.That(Worker.Web.Requests, Has.Count.LessThan(30));
    }
}
