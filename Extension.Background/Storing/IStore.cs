using Tracker.Metrics.Json;

namespace Tracker.Background.Storing;

/// <summary>Unchecked rows under text keys. The work may await nothing but its rows, or IndexedDB commits early.</summary>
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

    /// <summary>The posts of an account whose counts were last read at or after a moment.</summary>
    Task<JsonValue?[]> PostsReadSince(string account, double since);

    Task<string[]> KeysAfter(string table, string after, int limit);

    Task<JsonValue?[]> RowsAfter(string table, string after, int limit);

    Task<int> Count(string table);

    void Put(string table, string key, object row);

    void Delete(string table, string key);

    void DeleteStartingWith(string table, string prefix);
}
