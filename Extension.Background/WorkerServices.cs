using Tracker.Background.BackingUp;
using Tracker.Background.Configuring;
using Tracker.Background.Messaging;
using Tracker.Background.Warning;

namespace Tracker.Background;

/// <summary>The service worker's services, wired together.</summary>
public sealed class WorkerServices
{
    private const string HourlyAlarm = "hourly";

    private readonly Platform _platform;
    private readonly BackupKeeper _backups;

    public WorkerServices(Platform platform)
    {
        _platform = platform;
        var settings = new SettingsStore(platform.Local);
        Notices = new(platform.Session, settings, platform.Badge, platform.Clock);
        _backups = new(platform.Database, platform.Local, settings, platform.BackupFolder, Notices, platform.Clock);
        Router = new(platform.Changes, platform.Log);
        new Routes(platform.Database, settings, Notices, platform.Clock).AddTo(Router);
        new TransferRoutes(platform.Database, settings, _backups, Notices).AddTo(Router);
        platform.Alarms.Listen(_ => Run(_backups.SaveIfDue));
        settings.Changed = () => Run(_backups.SaveIfDue);
        Run(async () =>
        {
            if (await platform.Alarms.NextAt(HourlyAlarm) is null)
                await platform.Alarms.Set(HourlyAlarm, platform.Clock.Now + 60_000, 60);
        });
    }

    public Router Router { get; }

    public NoticeBoard Notices { get; }

    /// <summary>Runs work that nobody waits for, and tells open views afterwards.</summary>
    public void Run(Func<Task> work) => _ = Attempt(work);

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
