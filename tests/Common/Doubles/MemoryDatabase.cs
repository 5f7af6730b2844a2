using System.Collections.Immutable;
using Tracker.Background;
using Tracker.Background.Storage;
using Tracker.Metrics.Json;

namespace Tracker.Tests.Doubles;

/// <summary>Keeps rows as JSON, so that nothing is shared with the caller, as in IndexedDB.</summary>
internal sealed class MemoryDatabase : IStore, IRows
{
    public ImmutableSortedDictionary<string, string> Rows { get; set; } =
        ImmutableSortedDictionary.Create<string, string>(StringComparer.Ordinal);

    public bool FailsToCommit { get; set; }

    /// <summary>How many characters have been read and written.</summary>
    public int Traffic { get; set; }

    /// <summary>Runs before each read, where IndexedDB would let other transactions in. Not before its own.</summary>
    public Action? Meanwhile { get; set; }

    public Task<T> Read<T>(Func<IRows, Task<T>> work)
    {
        var others = Meanwhile;
        Meanwhile = null;
        others?.Invoke();
        Meanwhile = others;
        return work(this);
    }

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

    public Task<JsonValue?> Get(string table, string key) =>
        Task.FromResult(Rows.TryGetValue($"{table}|{key}", out var row) ? Load(row) : null);

    public Task<JsonValue?[]> StartingWith(string table, string prefix) =>
        Task.FromResult(KeysOf(table, prefix).Select(key => Load(Rows[key])).ToArray());

    public Task<JsonValue?[]> Scan(string table, string index, string prefix, int offset, int? limit) =>
        Task.FromResult(
            KeysOf(table, "")
                .Select(key => (Row: Rows[key], Order: JsonValue.Parse(Rows[key]).Text(index)))
                .Where(entry => entry.Order?.StartsWith(prefix, StringComparison.Ordinal) == true)
                .OrderBy(entry => entry.Order, StringComparer.Ordinal)
                .Skip(offset)
                .Take(limit ?? int.MaxValue)
                .Select(entry => Load(entry.Row))
                .ToArray()
        );

    public async Task<JsonValue?[]> ScanFrom(string table, string index, string first, double least)
    {
        var definitions = StoredKinds.All.SelectMany(kind => kind.Tables).Where(known => known.Name == table);
        var paths = definitions.Single().Indexes.Single(known => known.Name == index).Paths!;
        JsonValue? Part(JsonValue? row, int part) => paths[part].Split('.').Aggregate(row, JsonPaths.At);
        var rows = (await StartingWith(table, "")).Where(row => Part(row, 0)?.AsText == first);
        return [.. rows.Where(row => Part(row, 1)?.AsNumber >= least).OrderBy(row => Part(row, 1)?.AsNumber)];
    }

    public Task<string[]> KeysAfter(string table, string after, int limit) =>
        Task.FromResult(
            KeysOf(table, "")
                .Select(key => key[(table.Length + 1)..])
                .Where(key => string.CompareOrdinal(key, after) > 0)
                .Take(limit)
                .ToArray()
        );

    public async Task<JsonValue?[]> RowsAfter(string table, string after, int limit) =>
        [.. (await KeysAfter(table, after, limit)).Select(key => Load(Rows[$"{table}|{key}"]))];

    public Task<int> Count(string table) => Task.FromResult(KeysOf(table, "").Count());

    public Task<int> CountBetween(string table, string index, string first, string last)
    {
        var values = KeysOf(table, "").Select(key => JsonValue.Parse(Rows[key]).Text(index));
        bool IsBetween(string? value) =>
            string.CompareOrdinal(value, first) >= 0 && string.CompareOrdinal(value, last) <= 0;
        return Task.FromResult(values.Count(IsBetween));
    }

    public void Put(string table, string key, object row)
    {
        var json = JsonValue.Write(row);
        Traffic += json.Length;
        Rows = Rows.SetItem($"{table}|{key}", json);
    }

    public void Delete(string table, string key) => Rows = Rows.Remove($"{table}|{key}");

    public void DeleteStartingWith(string table, string prefix) => Rows = Rows.RemoveRange(KeysOf(table, prefix));

    private IEnumerable<string> KeysOf(string table, string prefix)
    {
        var start = $"{table}|{prefix}";
        return Rows
            .Keys.SkipWhile(key => string.CompareOrdinal(key, start) < 0)
            .TakeWhile(key => key.StartsWith(start, StringComparison.Ordinal));
    }

    private JsonValue? Load(string row)
    {
        Traffic += row.Length;
        return JsonValue.Parse(row);
    }
}
