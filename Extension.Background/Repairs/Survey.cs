using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;

namespace Tracker.Background.Repairs;

/// <summary>
/// The first pass of a repair: sets aside the rows of the wrong shape, and notes what the sound ones say. The store
/// changes meanwhile, so these notes only tell the later passes where to look again.
/// </summary>
public sealed class Survey(RepairSteps steps, Schema schema)
{
    /// <summary>How many readings the sound rows hold of each subject.</summary>
    public Dictionary<string, int> Readings { get; } = [];

    public Dictionary<string, string[]> Holders { get; } = [];

    public HashSet<string> WithDailyFigures { get; } = [];

    /// <summary>False if it is not sound, and is now out of its table.</summary>
    public bool KeepIfSound(Transaction transaction, string table, RawRow row)
    {
        if (row.Value is not null && schema.IsSound(table, row.Key, row.Value))
            return true;
        new SetAsideRow(table, row.Key, transaction.Present.Now, row.Value).Keep(transaction);
        transaction.Rows.Delete(table, row.Key);
        return false;
    }

    public async Task Run(IEnumerable<string> tables)
    {
        foreach (var table in tables)
        {
            var atOnce = schema.RowsAtOnce(table);
            await steps.ForEachRow(table, (transaction, rows) => Check(transaction, table, rows), atOnce);
        }
    }

    private Task Check(Transaction transaction, string table, RawRow[] rows)
    {
        // Noted only after the writes, since a step that tries to write is run again.
        foreach (var row in rows.Where(row => KeepIfSound(transaction, table, row)).ToList())
            Note(table, row.Key, row.Value!);
        return Task.CompletedTask;
    }

    private void Note(string table, string key, JsonValue row)
    {
        var subject = key.Split('/')[0];
        if (table == HistoryTables.Readings.Name)
            CountReadings(subject, row.Trusted<ReadingPage>());
        else if (table == HistoryTables.Journal.Name)
            CountJournal(row.Trusted<JournalRow>());
        else if (table == HistoryTables.Handles.Name)
            Holders[key] = row.Trusted<HandleHolders>().Keys;
        else if (table == HistoryTables.Daily.Name)
            WithDailyFigures.Add(subject);
    }

    private void CountJournal(JournalRow row)
    {
        foreach (var entry in row.Entries)
            CountReadings(entry.Subject, entry.Readings);
    }

    private void CountReadings(string subject, ReadingPage page) =>
        Readings[subject] = Readings.GetValueOrDefault(subject) + page.Length;
}
