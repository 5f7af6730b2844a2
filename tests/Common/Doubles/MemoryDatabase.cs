using System.Collections.Immutable;
using Tracker.Background.Storing;
using Tracker.Metrics.Json;

namespace Tracker.Tests.Doubles;

/// <summary>Keeps rows as JSON, so that nothing is shared with the caller, as in IndexedDB.</summary>
internal sealed class MemoryDatabase : IStore, IRows
{
    public ImmutableSortedDictionary<string, string> Rows { get; set; } = ImmutableSortedDictionary.Create<string, string>(StringComparer.Ordinal);

    public bool FailsToCommit { get; set; }

    /// <summary>How many characters have been read and written.</summary>
    public int Traffic { get; set; }

    public Task<T> Read<T>(Func<IRows, Task<T>> work) => work(this);

    public async Task Write(Func<IRows, Task> work)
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

    public Task<JsonValue?> Get(string table, string key) => Task.FromResult(Rows.TryGetValue($"{table}|{key}", out var row) ? Load(row) : null);

    public Task<JsonValue?[]> StartingWith(string table, string prefix) => Task.FromResult(KeysOf(table, prefix).Select(key => Load(Rows[key])).ToArray());

    public Task<JsonValue?[]> Scan(string table, string index, string prefix, int offset, int? limit) => Task.FromResult(
        KeysOf(table, "").Select(key => (Row: Rows[key], Order: JsonValue.Parse(Rows[key]).Text(index)))
            .Where(entry => entry.Order?.StartsWith(prefix, StringComparison.Ordinal) == true)
            .OrderBy(entry => entry.Order, StringComparer.Ordinal).Skip(offset).Take(limit ?? int.MaxValue).Select(entry => Load(entry.Row)).ToArray());

    public async Task<JsonValue?[]> PostsReadSince(string account, double since) =>
        [.. (await StartingWith(Tables.Posts.Name, "")).Where(post => post.At("claim").Text("account") == account && post.At("timeline").Number("lastAt") >= since).OrderBy(post => post.At("timeline").Number("lastAt"))];

    public Task<string[]> KeysAfter(string table, string after, int limit) =>
        Task.FromResult(KeysOf(table, "").Select(key => key[(table.Length + 1)..]).Where(key => string.CompareOrdinal(key, after) > 0).Take(limit).ToArray());

    public async Task<JsonValue?[]> RowsAfter(string table, string after, int limit) => [.. (await KeysAfter(table, after, limit)).Select(key => Load(Rows[$"{table}|{key}"]))];

    public Task<int> Count(string table) => Task.FromResult(KeysOf(table, "").Count());

    public void Put(string table, string key, object row)
    {
        var json = JsonValue.Write(row);
        Traffic += json.Length;
        Rows = Rows.SetItem($"{table}|{key}", json);
    }

    public void Delete(string table, string key) => Rows = Rows.Remove($"{table}|{key}");

    public void DeleteStartingWith(string table, string prefix) => Rows = Rows.RemoveRange(KeysOf(table, prefix));

    private IEnumerable<string> KeysOf(string table, string prefix) => Rows.Keys.Where(key => key.StartsWith($"{table}|{prefix}", StringComparison.Ordinal));

    private JsonValue? Load(string row)
    {
        Traffic += row.Length;
        return JsonValue.Parse(row);
    }
}
