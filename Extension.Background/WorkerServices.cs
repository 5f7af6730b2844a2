using Tracker.Background.Alerting;
using Tracker.Background.BackingUp;
using Tracker.Background.Collecting;
using Tracker.Background.Configuring;
using Tracker.Background.Messaging;
using Tracker.Background.Refreshing;
using Tracker.Background.Warning;

namespace Tracker.Background;

/// <summary>The service worker's services, wired together and to the browser's events.</summary>
public sealed class WorkerServices
{
    private const string HourlyAlarm = "hourly";

    private readonly Platform _platform;
    private readonly BackupKeeper _backups;
    private readonly Announcer _announcer;
    private readonly Alerter _alerter;
    private readonly Refresher _refresher;

    public WorkerServices(Platform platform)
    {
        _platform = platform;
        var settings = new SettingsStore(platform.Local) { Changed = FollowSettings };
        var notices = new NoticeBoard(platform.Session, settings, platform.Badge, platform.Clock);
        var webhook = new WebhookSender(platform, settings);
        _backups = new(platform.Database, platform.Local, settings, platform.BackupFolder, notices, platform.Clock);
        _announcer = new(platform, settings, notices, webhook);
        _alerter = new(platform, settings, () => Run(_announcer.Announce));
        var collector = new Collector(_alerter, settings, notices);
        _refresher = new(platform, settings, collector, _alerter, notices);

        Router = new(platform.Changes, platform.Log);
        new Routes(platform.Database, settings, notices, collector, platform.Clock, FollowSettings).AddTo(Router);
        new TransferRoutes(platform.Database, settings, _backups, FollowSettings).AddTo(Router);
        new WatchRoutes(_announcer, webhook, _refresher).AddTo(Router);

        platform.Alarms.Listen(Ring);
        platform.Notifications.Listen(id => Run(() => _announcer.Open(id)));
        platform.Tabs.ListenForClosing(tabId => Run(() => notices.ForgetTab(tabId)));
        Run(Resume);
    }

    public Router Router { get; }

    private void Ring(string alarm)
    {
        Run(alarm == Refresher.AlarmName ? _refresher.Step : _announcer.Announce);
        if (alarm != HourlyAlarm)
            return;
        Run(_alerter.CheckHourly);
        Run(_backups.SaveIfDue);
    }

    /// <summary>At each start: sets the alarms that are missing, and finishes what the last worker left.</summary>
    private async Task Resume()
    {
        if (await _platform.Alarms.NextAt(HourlyAlarm) is null)
            await _platform.Alarms.Set(HourlyAlarm, _platform.Clock.Now + 60_000, 60);
        await _refresher.Reschedule();
        await _announcer.Announce();
    }

    private void FollowSettings()
    {
        Run(_refresher.Reschedule);
        Run(_announcer.Announce);
        Run(_backups.SaveIfDue);
    }

    /// <summary>Runs work that nobody waits for, and tells open views afterwards.</summary>
    private void Run(Func<Task> work) => _ = Attempt(work);

    private async Task Attempt(Func<Task> work)
    {
        try
        {
            await work();
            _platform.Changes.Raise();
        }
        catch (Exception failure)
        {
            _platform.Log(failure);
        }
    }
}
