using Tracker.Background.Storing;
using Tracker.Metrics.Json;

namespace Tracker.Background.Healing;

/// <summary>Lets a repair run without changing anything: a sound store needs no write, so the first one shows damage.</summary>
public sealed class NoWrites(IRows rows) : IRows
{
    public Task<JsonValue?> Get(string table, string key) => rows.Get(table, key);

    public Task<JsonValue?[]> StartingWith(string table, string prefix) => rows.StartingWith(table, prefix);

    public Task<JsonValue?[]> Scan(string table, string index, string prefix, int offset, int? limit) => rows.Scan(table, index, prefix, offset, limit);

    public Task<JsonValue?[]> PostsReadSince(string account, double since) => rows.PostsReadSince(account, since);

    public Task<string[]> KeysAfter(string table, string after, int limit) => rows.KeysAfter(table, after, limit);

    public Task<JsonValue?[]> RowsAfter(string table, string after, int limit) => rows.RowsAfter(table, after, limit);

    public Task<int> Count(string table) => rows.Count(table);

    public void Put(string table, string key, object row) => throw new DamageException(table);

    public void Delete(string table, string key) => throw new DamageException(table);

    public void DeleteStartingWith(string table, string prefix) => throw new DamageException(table);
}
