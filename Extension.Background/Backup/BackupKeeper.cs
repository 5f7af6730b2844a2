using Tracker.Background.Adapters;
using Tracker.Background.History;
using Tracker.Background.Notices;
using Tracker.Background.Scheduling;
using Tracker.Background.Settings;
using Tracker.Background.Storage;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Notices;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Backup;

/// <summary>Knows when the last backup was made, and makes the weekly one.</summary>
public sealed class BackupKeeper(
    Database database,
    IKeyValueStore store,
    SettingsStore settings,
    IBackupFolder folder,
    NoticeBoard notices,
    IClock clock
)
{
    private const string Key = "backups";
    private const string PauseKey = "backupPause";

    private static readonly string Cancelled = Relay(
        "It was cancelled, so the next try is in a week. To save it without a dialog, turn off "
            + "“Ask where to save each file” in your browser's settings."
    );

    private readonly Turns _turns = new();

    private static Duration Week => Duration.FromDays(7);

    // Just short of the hourly alarm.
    private static Duration RetryAfter => Duration.FromMinutes(55);

    public async Task<BackupStatus> Status()
    {
        var stored = await store.Get(Key);
        return new(stored.Time("lastAt"), stored.Text("failure"));
    }

    public async Task<BackupStatus> NoteMade()
    {
        await store.Set(Key, new BackupStatus(clock.Now, null));
        await notices.Dismiss(Notice.NoBackup);
        return await Status();
    }

    public Task SaveIfDue() =>
        _turns.Take(async () =>
        {
            if (!(await settings.Get()).WeeklyBackup)
                await ForgetFailure();
            else if (await IsDue() && await HasData())
                await Save();
        });

    private async Task<bool> IsDue()
    {
        var now = clock.Now;
        var stored = await store.Get(PauseKey);
        var pause = Wait.From(stored, "until", now).AsOf(now);
        if (stored is not null && pause.Until != stored.Time("until"))
            await Store(pause);
        var lastAt = new Present(now).IfPast((await Status()).LastAt);
        return pause.Until <= now && (lastAt is null || now - lastAt >= Week);
    }

    // After a loss, the newest file in the folder has to stay the one that is worth restoring.
    private async Task<bool> HasData() =>
        await database.Read(rows => rows.HasAny(HistoryTables.Accounts)) && !await notices.Has(Notice.DataLost);

    // Any try can open a Save dialog, whatever Tracker asks for, so each is followed by a pause.
    private async Task Save()
    {
        // This one stands if the browser is closed with the dialog open.
        await Pause(Duration.FromDays(1));
        try
        {
            if (await folder.Save())
            {
                await NoteMade();
                await Store(Wait.None);
            }
            else
            {
                await NoteFailure(Cancelled, Week);
            }
        }
        catch (Exception failure)
        {
            await NoteFailure(failure.Message, RetryAfter);
        }
    }

    private async Task NoteFailure(string reason, Duration pause)
    {
        var status = await Status();
        await Pause(pause);
        await store.Set(Key, status with { Failure = reason });
        if (status.Failure is null || reason == Cancelled)
            await notices.Post(Notice.NoBackup);
    }

    // Turning weekly backups off and on again is the way to try at once.
    private async Task ForgetFailure()
    {
        if ((await store.Get(PauseKey)).Number("until") > 0)
            await Store(Wait.None);
        if (await Status() is { Failure: not null } status)
        {
            await store.Set(Key, status with { Failure = null });
            await notices.Dismiss(Notice.NoBackup);
        }
    }

    private async Task Pause(Duration length)
    {
        var now = clock.Now;
        await Store(Wait.From(await store.Get(PauseKey), "until", now).Next(now, now + length));
    }

    private Task Store(Wait pause) => store.Set(PauseKey, pause);
}
