using Tracker.Background.Storage;
using Tracker.Metrics.History;
using Tracker.Metrics.Numbers;
using Transpiler.Interop;

namespace Tracker.Background.History;

/// <summary>Readings that follow the first <paramref name="Position"/> of their subject.</summary>
[ObjectLiteral]
public sealed record JournalEntry(string Subject, int Position, ReadingPage Readings);

[ObjectLiteral]
public sealed record JournalRow(JournalEntry[] Entries);

/// <summary>
/// The readings that are not on their pages yet. IndexedDB charges by the request, so a batch stores all of its
/// readings as one row here, and pages are rewritten once for many batches.
/// </summary>
public sealed class Journal(Transaction transaction)
{
    private const int MostRows = 16;
    private const int MostReadingsInRow = 200;

    private readonly Dictionary<string, List<JournalEntry>> _added = [];
    private readonly HashSet<string> _dropped = [];
    private Task<Dictionary<string, List<JournalEntry>>>? _stored;
    private Task<string[]>? _keys;
    private int _addedReadings;

    public async Task<List<JournalEntry>> Of(string subject) =>
        [
            .. (await Stored()).GetValueOrDefault(subject) is { } stored && !_dropped.Contains(subject) ? stored : [],
            .. _added.GetValueOrDefault(subject) ?? [],
        ];

    public void Add(JournalEntry entry)
    {
        File(_added, entry);
        _addedReadings += entry.Readings.Length;
    }

    public Task<string[]> Keys() => _keys ??= transaction.Rows.KeysAfter(HistoryTables.Journal.Name, "", MostRows);

    public void Drop(string subject)
    {
        _added.Remove(subject);
        _dropped.Add(subject);
    }

    /// <summary>It is full, or holds readings that were dropped.</summary>
    public async Task<bool> MustBeEmptied() =>
        (_added.Count > 0 && (_addedReadings > MostReadingsInRow || (await Keys()).Length >= MostRows))
        || (_dropped.Count > 0 && (await Stored()).Keys.Any(subject => _dropped.Contains(subject)));

    /// <summary>Empties the journal, and returns each subject's entries in order.</summary>
    public async Task<List<List<JournalEntry>>> TakeAll()
    {
        var taken = await Task.WhenAll((await Stored()).Keys.Concat(_added.Keys).Distinct().Select(Of));
        transaction.DeleteStartingWith(HistoryTables.Journal, "");
        Forget();
        return [.. taken.Where(entries => entries.Count > 0)];
    }

    public async Task Save()
    {
        if (_added.Count > 0)
        {
            var number = (Digits.Parse((await Keys()).LastOrDefault() ?? "") ?? 0) + 1;
            transaction.Put(
                HistoryTables.Journal,
                Digits.Pad(number, 5),
                new([.. _added.Values.SelectMany(entries => entries)])
            );
        }

        Forget();
    }

    private static void File(Dictionary<string, List<JournalEntry>> bySubject, JournalEntry entry) =>
        (bySubject.GetValueOrDefault(entry.Subject) ?? (bySubject[entry.Subject] = [])).Add(entry);

    private Task<Dictionary<string, List<JournalEntry>>> Stored() => _stored ??= Load();

    private async Task<Dictionary<string, List<JournalEntry>>> Load()
    {
        var bySubject = new Dictionary<string, List<JournalEntry>>();
        var rows = await transaction.StartingWith(HistoryTables.Journal, "");
        foreach (var entry in rows.SelectMany(row => row.Entries))
            File(bySubject, entry);
        return bySubject;
    }

    private void Forget()
    {
        _added.Clear();
        _dropped.Clear();
        _stored = null;
        _keys = null;
        _addedReadings = 0;
    }
}
