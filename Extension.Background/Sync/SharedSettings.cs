using Tracker.Background.History;
using Tracker.Background.Settings;
using Tracker.Background.Storage;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Background.Sync;

/// <summary>A shared setting, or one entry of the watch list. The newest statement wins.</summary>
/// <param name="Value">As JSON. Null for an account that is no longer watched.</param>
[ObjectLiteral]
public sealed record SharedSetting(string Key, string? Value, Moment At);

/// <param name="Applied">What this browser's settings held when they were last compared.</param>
[ObjectLiteral]
public sealed record SharedSettingRow(SharedSetting Setting, string? Applied);

[ObjectLiteral]
public sealed record SharedSettingLine(SharedSetting Setting);

/// <summary>Keeps the shared settings in step with their rows, which are what travels.</summary>
public sealed class SharedSettings(HistoryDatabase database, SettingsStore settings)
{
    public static readonly Table<SharedSettingRow> Table = new(
        "sharedSettings",
        since: 5,
        With(("setting", SettingShape), ("applied", Optional(Text)))
    );

    public static BackupForm Form =>
        new("setting", Table, With(("setting", SettingShape)), LineOf, Merge)
        {
            SubjectsOf = (_, _) => Task.FromResult<string[]>([]),
        };

    private static Func<JsonValue?, bool> SettingShape =>
        Where(With(("key", Text), ("value", Optional(Text)), ("at", Time)), setting =>
            SharedValues.IsSound(setting.Text("key")!, setting.Text("value"))
        );

    /// <summary>Stamps what the user has changed here, and applies what has come from the others.</summary>
    /// <param name="isJoining">What it has then gives way to whatever the others have said.</param>
    public async Task Reconcile(bool isJoining = false)
    {
        var own = SharedValues.Of(await settings.Get());
        var arrived = new List<SharedSetting>();
        await database.Write(async history =>
        {
            arrived.Clear();
            if (await history.Transaction.Changes.AreOn())
                arrived.AddRange(await Compare(history, own, isJoining));
        });
        if (arrived.Count == 0)
            return;

        var applied = SharedValues.Of(
            await settings.Update(current =>
                arrived.Aggregate(current, (all, one) => SharedValues.With(all, one.Key, one.Value))
            )
        );
        await database.Write(history =>
        {
            history.Transaction.Changes.KeepQuiet();
            foreach (var setting in arrived)
                history.Transaction.Put(Table, setting.Key, new(setting, applied.GetValueOrDefault(setting.Key)));
            return Task.CompletedTask;
        });
    }

    private static async Task<List<SharedSetting>> Compare(
        StoredHistory history,
        Dictionary<string, string> own,
        bool isJoining
    )
    {
        var rows = (await history.Transaction.StartingWith(Table, "")).ToDictionary(row => row.Setting.Key);
        var keptOff = (await Tombstones.All(history)).Where(tombstone => !tombstone.IsEverywhere).ToList();
        var arrived = new List<SharedSetting>();
        foreach (var key in own.Keys.Concat(rows.Keys).Distinct())
        {
            var (row, value) = (rows.GetValueOrDefault(key), own.GetValueOrDefault(key));
            if (value is null && IsKeptOff(key, keptOff))
            {
                // The others go on watching it.
                if (row?.Applied is not null)
                    history.Transaction.Put(Table, key, row with { Applied = null });
            }
            else if (value != (row is null ? SharedValues.DefaultOf(key) : row.Applied))
            {
                var after = history.Present.Rank(row?.Setting.At ?? Moment.Epoch) + Duration.FromMilliseconds(1);
                var at = isJoining ? after : Moment.Max(history.Present.Now, after);
                history.Transaction.Put(Table, key, new(new(key, value, at), value));
            }
            else if (row is not null && row.Setting.Value != value)
            {
                arrived.Add(row.Setting);
            }
        }

        return [.. arrived.OrderBy(setting => setting.At)];
    }

    private static bool IsKeptOff(string key, List<Tombstone> keptOff) =>
        SharedValues.WatchedIn(key) is { } handle
        && keptOff.Any(tombstone => tombstone.Covers([AccountKeys.OfHandle(handle)]));

    private static async Task<string?> LineOf(StoredHistory history, string key) =>
        await history.Transaction.Get(Table, key) is { } row
            ? JsonValue.Write(new SharedSettingLine(row.Setting))
            : null;

    private static async Task Merge(StoredHistory history, List<JsonValue> lines)
    {
        var present = history.Present;
        foreach (var setting in lines.Select(line => line.Trusted<SharedSettingLine>().Setting))
        {
            var row = await history.Transaction.Get(Table, setting.Key);
            if (row is null)
                history.Transaction.Put(Table, setting.Key, new(setting, SharedValues.DefaultOf(setting.Key)));
            else if (Facts.Outranks(setting, present.Rank(setting.At), row.Setting, present.Rank(row.Setting.At)))
                history.Transaction.Put(Table, setting.Key, row with { Setting = setting });
        }
    }
}
