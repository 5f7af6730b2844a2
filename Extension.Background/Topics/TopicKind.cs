using Tracker.Background.Collecting;
using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Export;
using Tracker.Metrics.History;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Topics;

namespace Tracker.Background.Topics;

/// <summary>Hashtags and sounds. They belong to no account.</summary>
public sealed class TopicKind : IStoredKind, IIntakeStep
{
    public static readonly Table<TopicRecord> Topics = new("topics", since: 4, TopicRecord.Shape)
    {
        KeyProperty = "key",
    };

    public ITable[] Tables => [Topics];

    public BackupForm Backup => BackupForm.OfRows("topic", Topics, Add);

    public ExportSource[] Exports => [new(ExportTables.Topics, RowsOf)];

    public static Task<TopicRecord[]> All(StoredHistory history) => history.Transaction.StartingWith(Topics, "");

    public static async Task<TopicRecord> Get(StoredHistory history, string key) =>
        await history.Transaction.Get(Topics, key) ?? TopicRecord.Unseen(key);

    public static async Task Add(StoredHistory history, TopicRecord topic) =>
        history.Transaction.Put(Topics, topic.Key, (await Get(history, topic.Key)).Merge(topic, history.Present));

    public async Task Take(StoredHistory history, Findings findings, IntakeContext context)
    {
        foreach (var seen in findings.Topics ?? [])
        {
            if (context.Settings.Scope != UserSettings.OwnScope || (await Get(history, seen.Key)).IsWatched)
            {
                await Add(history, TopicRecord.Of(seen, findings.At));
            }
        }
    }

    public Task Delete(StoredHistory history, Tombstone tombstone)
    {
        if (tombstone.Kind == Tombstone.Topic)
            history.Transaction.Delete(Topics, tombstone.Names[0]);
        return Task.CompletedTask;
    }

    public void DeletePost(StoredHistory history, string id) { }

    public Task DeleteAccount(StoredHistory history, AccountRecord account) => Task.CompletedTask;

    public Task Move(StoredHistory history, AccountRecord source, string targetKey) => Task.CompletedTask;

    private static async Task<List<string?[]>> RowsOf(StoredHistory history, string key)
    {
        var record = await Get(history, key);
        var topic = record.Describe(history.Present).Topic;
        string?[] RowOf(Reading reading) =>
            [
                topic.Kind,
                topic.Id,
                topic.Name,
                topic.Url,
                .. ExportRows.Counts(reading.Counts, TopicCounts.Names),
                reading.At.ToIso(),
            ];

        return [.. record.DatedReadings(history.Present).Select(RowOf)];
    }
}
