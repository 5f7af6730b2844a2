using Tracker.Background.Messaging;
using Tracker.Background.Storing;
using Tracker.Background.Warning;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messages;

namespace Tracker.Background.Healing;

/// <summary>Checks the store each day, keeps corrupt settings, and tells the user of what it finds.</summary>
public sealed class Doctor(Platform platform, NoticeBoard notices)
{
    private const string Key = "checkedAt";

    public async Task<double?> LastCheck() => (await platform.Local.Get(Key)).ToNumber();

    public async Task CheckIfDue()
    {
        if (platform.Clock.Now - await LastCheck() is not (>= 0 and < Days.DayMs))
            await Check();
    }

    public async Task<Done> Check()
    {
        await platform.Database.Check();
        await platform.Local.Set(Key, platform.Clock.Now);
        return new();
    }

    public Task KeepSettings(JsonValue corrupt) => platform.Database.Change(transaction => new SetAsideRow("settings", "settings", platform.Clock.Now, corrupt).Keep(transaction.Rows));

    /// <summary>The only refusal that opening the store can meet is a database from a newer version.</summary>
    public async Task<bool> CanOpen()
    {
        try
        {
            await platform.Database.Read(transaction => transaction.Rows.KeysAfter(Tables.Sources.Name, "", 1));
            return true;
        }
        catch (RefusedException)
        {
            await notices.Post(Notice.NewerDatabase);
            return false;
        }
    }
}
