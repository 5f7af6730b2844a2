using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Sync;

namespace Tracker.Background.Sync;

/// <summary>
/// Writes what this browser has to say: all that it stores at first, and from then on what has changed.
/// </summary>
public sealed class Publisher(Link link)
{
    private const int NotesAtOnce = 500;
    private const int RowsAtOnce = 200;

    private List<string> _lines = [];
    private int _letters;

    // From before any line is read, so that no line counts as written after a deletion that it came before.
    private Tombstone[] _deleted = [];

    // So that the others can tell that it is still there.
    private static Duration LongestSilence => Duration.FromHours(6);

    private bool IsFull => _letters >= SyncFile.UsualLetters;

    public async Task Run()
    {
        _deleted = await link.SharedTombstones();
        await link.DeleteDoomed();
        if (link.State.SnapshotFrom is { } from)
            await WriteSnapshot(from);
        while (await WriteChanges() == NotesAtOnce) { }

        var state = link.State;
        var isOverdue = (link.Clock.Now - state.WroteAt).Abs() > LongestSilence;
        if (isOverdue || state.Own.Length == 0 || state.Announced != _deleted.Length || state.WroteAs != link.Name)
            await link.Save(await Upload());
    }

    private async Task WriteSnapshot(string from)
    {
        for (string? next = from; next is not null; )
        {
            var start = next;
            (var lines, next) = await link.Database.Read(async history =>
            {
                var page = await link.Entries.KeysFrom(history, start);
                var rows = page.Keys.Select(key => new Outgoing(page.Form, key, Moment.Epoch));
                return (await EntryWriter.Write(history, rows), page.Next);
            });
            Add(lines);
            if (IsFull && next is not null)
                await link.Save(await Upload() with { SnapshotFrom = next });
        }

        var state = await Upload();
        await link.Save(
            state with
            {
                SnapshotFrom = null,
                Superseded = [],
                Doomed = [.. state.Doomed, .. state.Superseded],
            }
        );
        await link.DeleteDoomed();
    }

    /// <summary>Returns how many notes it has dealt with.</summary>
    private async Task<int> WriteChanges()
    {
        var (keys, notes) = await link.Database.Read(async history =>
        {
            var found = await history.Transaction.Rows.KeysAfter(ChangeNotes.Unsent.Name, "", NotesAtOnce);
            return (found, await Task.WhenAll(found.Select(key => history.Transaction.Get(ChangeNotes.Unsent, key))));
        });
        if (keys.Length == 0)
            return 0;

        foreach (var ofForm in Changed([.. notes.OfType<ChangeRow>()]))
        {
            foreach (var rows in ofForm.Chunk(ofForm.FirstOrDefault()?.Form.Table.RowsAtOnce ?? RowsAtOnce))
            {
                if (IsFull)
                    await link.Save(await Upload());
                Add(await link.Database.Read(history => EntryWriter.Write(history, rows)));
            }
        }

        var state = _lines.Count > 0 ? await Upload() : link.State;
        await link.Save(state, history => history.Transaction.DeleteAll(ChangeNotes.Unsent, keys));
        return keys.Length;
    }

    /// <summary>Kind by kind, in the order of a backup.</summary>
    private IEnumerable<List<Outgoing>> Changed(List<ChangeRow> notes)
    {
        var since = notes
            .SelectMany(note => note.Readings)
            .GroupBy(readings => readings.Subject)
            .ToDictionary(same => same.Key, same => (Moment?)same.Min(readings => readings.Since));
        var keys = notes
            .SelectMany(note => note.Rows)
            .Select(RowOf)
            .Distinct()
            .ToLookup(row => row.Table, row => row.Key);
        return link.Entries.Forms.Select(form =>
            keys[form.Table.Name].Select(key => new Outgoing(form, key, since.GetValueOrDefault(key))).ToList()
        );
    }

    // Insights travel in the line of their post or account.
    private static (string Table, string Key) RowOf(string noted)
    {
        var (table, key) = (noted[..Math.Max(0, noted.IndexOf('/'))], noted[(noted.IndexOf('/') + 1)..]);
        if (table != HistoryTables.Insights.Name)
            return (table, key);
        return (AccountKeys.IsKey(key) ? HistoryTables.Accounts.Name : HistoryTables.Posts.Name, key);
    }

    private void Add(List<string> lines)
    {
        _lines.AddRange(lines);
        _letters += lines.Sum(line => line.Length);
    }

    private async Task<SyncState> Upload()
    {
        var state = await link.Upload(link.NextName(), _deleted, _lines);
        (_lines, _letters) = ([], 0);
        return state with { Announced = _deleted.Length, WroteAt = link.Clock.Now, WroteAs = link.Name };
    }
}
