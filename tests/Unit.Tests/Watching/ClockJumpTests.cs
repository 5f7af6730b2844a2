using Tracker.Background.Refresh;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Refresh;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Watching;

/// <summary>The clock is wrong by some days for a few minutes, and is then put right.</summary>
[TestFixture(30, true)]
[TestFixture(30, false)]
[TestFixture(-30, true)]
[TestFixture(-30, false)]
public sealed class ClockJumpTests(int days, bool restarts) : RefreshFixture
{
    [Test]
    public void Refresh_goes_on_at_its_pace()
    {
        See(Loom, Aged(PostA, 1));
        Set(new() { Refresh = true });
        WithWrongClock(() => Worker.Get(new KeepLive(PostA)));
        Times.Clear();
        Worker.Web.Requests.Clear();
        Worker.Pass(Duration.FromHours(7));
        Assert.That(Paths.Count(path => path.Contains(PostA)), Is.InRange(6, 8));
        Assert.That(Paths.Count(path => path == "/@loom.room"), Is.InRange(1, 2));
        Assert.That(Gaps, Is.All.AtLeast(Duration.FromSeconds(30)));
    }

    [Test]
    public void The_daily_cap_is_neither_reset_nor_prolonged()
    {
        See(Loom, Aged(PostA, 1));
        Set(new() { Refresh = true });
        StayLive(50);
        WithWrongClock(() => StayLive(5));
        Assert.That(Status.RequestsToday, Is.EqualTo(Times.Count));
        StayLive(260);
        Assert.That(Times, Has.Count.EqualTo(RefreshGate.DailyCap));
        Worker.Pass(Duration.FromDays(1) / 2);
        Assert.That(Times, Has.Count.GreaterThan(RefreshGate.DailyCap));
    }

    [Test]
    public void A_wait_that_tiktok_asked_for_still_holds()
    {
        Answer(url => Times.Count == 1 ? new(429, url, "", "7200") : Page(url));
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromSeconds(1));
        WithWrongClock(() => { });
        var before = Times.Count;
        Worker.Pass(Duration.FromHours(1));
        Assert.That(Times, Has.Count.EqualTo(before));
        Worker.Pass(Duration.FromHours(1.2));
        Assert.That(Times, Has.Count.EqualTo(before + 2));
    }

    [Test]
    public void The_hourly_alarm_and_the_weekly_backup_go_on()
    {
        Set(new() { WeeklyBackup = true });
        WithWrongClock(() => { });
        Worker.Pass(Duration.FromHours(2));
        var before = Worker.BackupFolder.Saved;
        Worker.Pass(Duration.FromDays(8));
        Assert.That(Worker.BackupFolder.Saved, Is.EqualTo(before + 1));
    }

    [Test]
    public void Quiet_hours_end_the_same_night()
    {
        // 23:14 local time.
        Worker.Clock.ZoneOffset = Duration.FromHours(9);
        Set(new() { QuietHours = true });
        SeeViews(9000, 11_000);
        WithWrongClock(() => { });
        Worker.Pass(Duration.FromHours(8));
        Assert.That(Worker.Notifications.Shown, Is.Empty);
        Worker.Pass(Duration.FromHours(0.8));
        Assert.That(Worker.Notifications.Shown, Has.Count.EqualTo(1));
    }

    [Test]
    public void A_notice_ends_when_its_cause_does()
    {
        WithWrongClock(() => Tab().Reply(StudioShapes.PostListPath, StudioShapes.LoginExpired));
        Assert.That(Worker.NoticeKinds(), Has.Length.EqualTo(1));
        Tab().SignIn(Kiln);
        Assert.That(Worker.NoticeKinds(), Is.Empty);
    }

    private void StayLive(int pings)
    {
        for (var ping = 0; ping < pings; ping++)
        {
            Worker.Get(new KeepLive(PostA));
            Worker.Pass(Duration.FromSeconds(40));
        }
    }

    private void WithWrongClock(Action visit)
    {
        Jump(days);
        visit();
        Worker.Pass(Duration.FromMinutes(2));
        Jump(-days);
    }

    private void Jump(int by)
    {
        Worker.Clock.Advance(Duration.FromDays(by));
        if (restarts)
            Worker.Restart();
        else
            Worker.Get(new GetStatus());
    }
}
