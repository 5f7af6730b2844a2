using Tracker.Background.Configuring;
using Tracker.Background.Storing;
using Tracker.Background.Warning;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messages;

namespace Tracker.Background.BackingUp;

/// <summary>Saves a backup to the Downloads folder, or throws with the reason.</summary>
public interface IBackupFolder
{
    Task Save();
}

/// <summary>Knows when the last backup was made, and makes the weekly one.</summary>
public sealed class BackupKeeper(Database database, IKeyValueStore store, SettingsStore settings, IBackupFolder folder, NoticeBoard notices, IClock clock)
{
    private const string Key = "backups";
    private const double WeekMs = 7 * Days.DayMs;

    private readonly Turns _turns = new();

    public async Task<BackupStatus> Status()
    {
        var stored = await store.Get(Key);
        return new(stored.Number("lastAt"), stored.Text("failure"));
    }

    public async Task<BackupStatus> NoteMade()
    {
        await store.Set(Key, new BackupStatus(clock.Now, null));
        await notices.Dismiss(Notice.NoBackup);
        return await Status();
    }

    public Task SaveIfDue() => _turns.Take(async () =>
    {
        var status = await Status();
        if (!(await settings.Get()).WeeklyBackup || clock.Now - status.LastAt is >= 0 and < WeekMs || (await database.Read(rows => rows.Rows.KeysAfter(Tables.Accounts.Name, "", 1))).Length == 0)
            return status;
        try
        {
            await folder.Save();
            return await NoteMade();
        }
        catch (Exception failure)
        {
            await store.Set(Key, status with { Failure = failure.Message });

            // It is tried again each hour, and once is enough to say so.
            if (status.Failure is null)
                await notices.Post(Notice.NoBackup);
            return status;
        }
    });
}
