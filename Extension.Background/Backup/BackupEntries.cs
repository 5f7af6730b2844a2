using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Json;

namespace Tracker.Background.Backup;

/// <param name="Next">Null after the last.</param>
public sealed record KeyPage(BackupForm Form, string[] Keys, string? Next);

/// <summary>Reads, checks and merges the lines of a backup, each by its kind.</summary>
/// <param name="forms">In the order of a backup: accounts go first, so that a restore has them for their posts.</param>
public sealed class BackupEntries(List<BackupForm> forms)
{
    private const int RowsInPiece = 100;

    public List<BackupForm> Forms => forms;

    /// <summary>Null for a line that is no sound entry.</summary>
    public BackupForm? FormOf(JsonValue? line)
    {
        var named = forms.Where(form => line.At(form.Name) is not null).ToList();
        return named.Count == 1 && named[0].IsLine(line) ? named[0] : null;
    }

    /// <param name="from">Empty, or a table and the last key that was read of it.</param>
    public async Task<KeyPage> KeysFrom(StoredHistory history, string from)
    {
        var slash = from.IndexOf('/');
        var position = slash < 0 ? 0 : forms.FindIndex(form => form.Table.Name == from[..slash]);
        if (position < 0)
            throw new RefusedException("'from' must be empty, or the 'next' of the last reply.");

        var form = forms[position];
        var limit = form.Table.RowsAtOnce ?? RowsInPiece;
        var keys = await history.Transaction.Rows.KeysAfter(
            form.Table.Name,
            slash < 0 ? "" : from[(slash + 1)..],
            limit
        );
        var nextTable = position + 1 < forms.Count ? forms[position + 1].Table.Name + "/" : null;
        return new(form, keys, keys.Length == limit ? $"{form.Table.Name}/{keys[^1]}" : nextTable);
    }

    public async Task<BackupPiece> Read(StoredHistory history, string from)
    {
        var (form, keys, next) = await KeysFrom(history, from);
        var entries = (await Task.WhenAll(keys.Select(key => form.LineOf(history, key)))).OfType<string>().ToList();
        return new(string.Concat(entries.Select(entry => entry + "\n")), entries.Count, next);
    }

    /// <summary>Refuses all if one is not sound.</summary>
    public async Task Merge(StoredHistory history, IEnumerable<JsonValue?> lines)
    {
        var entries = lines
            .Select(line =>
                (Line: line!, Form: FormOf(line) ?? throw new RefusedException("A line is not an entry of a backup."))
            )
            .ToList();
        foreach (var form in forms)
        {
            var ofForm = entries.Where(entry => entry.Form.Name == form.Name).Select(entry => entry.Line).ToList();
            if (ofForm.Count > 0)
                await form.Merge(history, ofForm);
        }
    }
}
