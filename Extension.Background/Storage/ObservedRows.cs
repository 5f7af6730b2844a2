using Tracker.Metrics.Json;

namespace Tracker.Background.Storage;

/// <summary>Tells of each write before it is made.</summary>
/// <param name="writing">Gets the table and the key, which is null for a range of keys.</param>
public sealed class ObservedRows(IRows rows, Action<string, string?> writing) : IRows
{
    public Task<JsonValue?> Get(string table, string key) => rows.Get(table, key);

    public Task<JsonValue?[]> StartingWith(string table, string prefix) => rows.StartingWith(table, prefix);

    public Task<JsonValue?[]> Scan(string table, string index, string prefix, int offset, int? limit) =>
        rows.Scan(table, index, prefix, offset, limit);

    public Task<JsonValue?[]> ScanFrom(string table, string index, string first, double least) =>
        rows.ScanFrom(table, index, first, least);

    public Task<string[]> KeysAfter(string table, string after, int limit) => rows.KeysAfter(table, after, limit);

    public Task<JsonValue?[]> RowsAfter(string table, string after, int limit) => rows.RowsAfter(table, after, limit);

    public Task<int> Count(string table) => rows.Count(table);

    public Task<int> CountBetween(string table, string index, string first, string last) =>
        rows.CountBetween(table, index, first, last);

    public void Put(string table, string key, object row)
    {
        writing(table, key);
        rows.Put(table, key, row);
    }

    public void Delete(string table, string key)
    {
        writing(table, key);
        rows.Delete(table, key);
    }

    public void DeleteStartingWith(string table, string prefix)
    {
        writing(table, null);
        rows.DeleteStartingWith(table, prefix);
    }
}
