using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;

namespace Tracker.Background.Storage;

public sealed class IndexedRows(IdbTransaction transaction) : IRows
{
    private const string AfterAnyKey = "\uffff";

    private readonly Dictionary<string, IdbStore> _stores = [];

    public async Task<JsonValue?> Get(string table, string key) => await Store(table).Get(key) is { } row ? row : null;

    public Task<JsonValue?[]> StartingWith(string table, string prefix) => Store(table).GetAll(Range(prefix, prefix));

    public async Task<JsonValue?[]> Scan(string table, string index, string prefix, int offset, int? limit)
    {
        // IndexedDB takes a count of 0 for "all".
        if (limit == 0)
            return [];
        var source = Store(table).Index(index);
        var first = offset == 0 ? prefix : await KeyAt(source, prefix, offset);
        return first is null ? [] : await source.GetAll(Range(first, prefix), limit ?? 0);
    }

    public Task<JsonValue?[]> ScanFrom(string table, string index, string first, double least) =>
        Store(table).Index(index).GetAll(KeyRange.BoundOfPairs((first, least), (first, double.MaxValue)));

    public Task<string[]> KeysAfter(string table, string after, int limit) =>
        Store(table).GetAllKeys(KeyRange.Bound(after, AfterAnyKey, true), limit);

    public Task<JsonValue?[]> RowsAfter(string table, string after, int limit) =>
        Store(table).GetAll(KeyRange.Bound(after, AfterAnyKey, true), limit);

    public Task<int> Count(string table) => Store(table).Count();

    public Task<int> CountBetween(string table, string index, string first, string last) =>
        Store(table).Index(index).Count(KeyRange.Bound(first, last));

    public void Put(string table, string key, object row) => Idb.Unwrap(Store(table)).Put(row, key);

    public void Delete(string table, string key) => Idb.Unwrap(Store(table)).Delete(key);

    public void DeleteStartingWith(string table, string prefix) =>
        Idb.Unwrap(Store(table)).Delete(Range(prefix, prefix));

    private static KeyRange Range(string first, string prefix) => KeyRange.Bound(first, prefix + AfterAnyKey);

    private static async Task<string?> KeyAt(IdbSource source, string prefix, int offset) =>
        await source.OpenKeyCursor(Range(prefix, prefix)) is { } cursor ? (await cursor.Advance(offset))?.Key : null;

    private IdbStore Store(string table) =>
        _stores.GetValueOrDefault(table) ?? (_stores[table] = transaction.ObjectStore(table));
}
