using Tracker.Metrics.Json;

namespace Tracker.Background.Storage;

/// <summary>
/// Unchecked rows under text keys. The work may await nothing but its rows, or IndexedDB commits early.
/// </summary>
public interface IStore
{
    Task<T> Read<T>(Func<IRows, Task<T>> work);

    /// <summary>Completes after the commit. If the work throws, nothing is written.</summary>
    Task Write(Func<IRows, Task> work);
}

/// <summary>Lists are in key order.</summary>
public interface IRows
{
    Task<JsonValue?> Get(string table, string key);

    Task<JsonValue?[]> StartingWith(string table, string prefix);

    Task<JsonValue?[]> Scan(string table, string index, string prefix, int offset, int? limit);

    /// <summary>
    /// By an index of two properties: the rows whose first is a text, and whose second is at least a number.
    /// </summary>
    Task<JsonValue?[]> ScanFrom(string table, string index, string first, double least);

    Task<string[]> KeysAfter(string table, string after, int limit);

    Task<JsonValue?[]> RowsAfter(string table, string after, int limit);

    Task<int> Count(string table);

    /// <summary>How many rows have an indexed value from one text to another, both included.</summary>
    Task<int> CountBetween(string table, string index, string first, string last);

    void Put(string table, string key, object row);

    void Delete(string table, string key);

    void DeleteStartingWith(string table, string prefix);
}
