using System.Collections.Immutable;
using Tracker.Background.Storing;
using Tracker.Metrics.Json;

namespace Tracker.Tests.Doubles;

/// <summary>Keeps rows as JSON, so that nothing is shared with the caller, as in IndexedDB.</summary>
internal sealed class MemoryDatabase : IDatabase, ITransaction
{
    public ImmutableSortedDictionary<string, string> Rows { get; private set; } = ImmutableSortedDictionary.Create<string, string>(StringComparer.Ordinal);

    public bool FailsToCommit { get; set; }

    /// <summary>How many characters have been read and written.</summary>
    public int Traffic { get; set; }

    public Task<T> Read<T>(Func<ITransaction, Task<T>> work) => work(this);

    public async Task Write(Func<ITransaction, Task> work)
    {
        var before = Rows;
        try
        {
            await work(this);
            if (FailsToCommit)
                throw new InvalidOperationException("The disk is full.");
        }
        catch
        {
            Rows = before;
            throw;
        }
    }

    public Task<T?> Get<T>(Table<T> table, string key)
        where T : class => Task.FromResult(Rows.TryGetValue($"{table.Name}|{key}", out var row) ? Load<T>(row) : null);

    public Task<T[]> StartingWith<T>(Table<T> table, string prefix)
        where T : class => Task.FromResult(KeysOf(table.Name, prefix).Select(key => Load<T>(Rows[key])).ToArray());

    public Task<T[]> Scan<T>(Index<T> index, string prefix, int offset, int? limit)
        where T : class => Task.FromResult(KeysOf(index.Table.Name, "").Select(key => (Row: Rows[key], Order: JsonValue.Parse(Rows[key]).Text(index.Name)))
            .Where(entry => entry.Order?.StartsWith(prefix, StringComparison.Ordinal) == true)
            .OrderBy(entry => entry.Order, StringComparer.Ordinal).Skip(offset).Take(limit ?? int.MaxValue).Select(entry => Load<T>(entry.Row)).ToArray());

    public Task<string[]> KeysAfter(string tableName, string after, int limit) =>
        Task.FromResult(KeysOf(tableName, "").Select(key => key[(tableName.Length + 1)..]).Where(key => string.CompareOrdinal(key, after) > 0).Take(limit).ToArray());

    public void Put<T>(Table<T> table, string key, T row)
        where T : class
    {
        var json = JsonValue.Write(row);
        Traffic += json.Length;
        Rows = Rows.SetItem($"{table.Name}|{key}", json);
    }

    public void Delete<T>(Table<T> table, string key)
        where T : class => Rows = Rows.Remove($"{table.Name}|{key}");

    public void DeleteStartingWith(string tableName, string prefix) => Rows = Rows.RemoveRange(KeysOf(tableName, prefix));

    private IEnumerable<string> KeysOf(string table, string prefix) => Rows.Keys.Where(key => key.StartsWith($"{table}|{prefix}", StringComparison.Ordinal));

    private T Load<T>(string row)
    {
        Traffic += row.Length;
        return JsonValue.Parse(row)!.Trusted<T>();
    }
}
