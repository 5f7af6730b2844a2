using Tracker.Background.Storage;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;

namespace Tracker.Background.History;

/// <summary>How a kind travels in a backup: as a line for each key of one table.</summary>
/// <param name="Name">The property that only its lines have. A new one raises the version of backups.</param>
/// <param name="LineOf">Its JSON. Null for a key that has no line.</param>
/// <param name="Merge">Takes sound lines, in any order and with any repeats.</param>
public sealed record BackupForm(
    string Name,
    ITable Table,
    Func<JsonValue?, bool> IsLine,
    Func<StoredHistory, string, Task<string?>> LineOf,
    Func<StoredHistory, List<JsonValue>, Task> Merge
)
{
    /// <summary>It describes one browser, so sync leaves it out.</summary>
    public bool IsOfThisBrowser { get; init; }

    /// <summary>For sync: its line with only the readings from some time on, or none.</summary>
    public Func<StoredHistory, string, Moment?, Task<string?>>? NewsOf { get; init; }

    /// <summary>For sync: the accounts that a row is deleted with, where its key does not start with one.</summary>
    public Func<StoredHistory, string, Task<string[]>>? SubjectsOf { get; init; }

    /// <summary>For a kind whose line is one row as it is stored, under the kind's name.</summary>
    public static BackupForm OfRows<T>(string name, Table<T> table, Func<StoredHistory, T, Task> mergeRow)
        where T : class
    {
        async Task<string?> LineOfRow(StoredHistory history, string key) =>
            await history.Transaction.Get(table, key) is { } row ? $"{{\"{name}\":{JsonValue.Write(row)}}}" : null;

        async Task MergeRows(StoredHistory history, List<JsonValue> lines)
        {
            foreach (var line in lines)
                await mergeRow(history, line.At(name)!.Trusted<T>());
        }

        return new(name, table, Shapes.With((name, table.Shape)), LineOfRow, MergeRows);
    }
}
