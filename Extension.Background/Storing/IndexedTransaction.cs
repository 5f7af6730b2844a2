using Tracker.Browser.Bindings;

namespace Tracker.Background.Storing;

public sealed class IndexedTransaction(IdbTransaction transaction) : ITransaction
{
    private const string AfterAnyKey = "\uffff";

    public async Task<T?> Get<T>(Table<T> table, string key)
        where T : class => await transaction.ObjectStore(table.Name).Get<T>(key) is { } row ? row : null;

    public Task<T[]> StartingWith<T>(Table<T> table, string prefix)
        where T : class => transaction.ObjectStore(table.Name).GetAll<T>(Range(prefix, prefix));

    public async Task<T[]> Scan<T>(Index<T> index, string prefix, int offset, int? limit)
        where T : class
    {
        // IndexedDB takes a count of 0 for "all".
        if (limit == 0)
            return [];
        var source = transaction.ObjectStore(index.Table.Name).Index(index.Name);
        var first = offset == 0 ? prefix : await KeyAt(source, prefix, offset);
        return first is null ? [] : await source.GetAll<T>(Range(first, prefix), limit ?? 0);
    }

    public Task<string[]> KeysAfter(string tableName, string after, int limit) => transaction.ObjectStore(tableName).GetAllKeys(KeyRange.Bound(after, AfterAnyKey, true), limit);

    public void Put<T>(Table<T> table, string key, T row)
        where T : class => Writer(table.Name).Put(row, key);

    public void Delete<T>(Table<T> table, string key)
        where T : class => Writer(table.Name).Delete(key);

    public void DeleteStartingWith(string tableName, string prefix) => Writer(tableName).Delete(Range(prefix, prefix));

    private static KeyRange Range(string first, string prefix) => KeyRange.Bound(first, prefix + AfterAnyKey);

    private static async Task<string?> KeyAt(IdbSource source, string prefix, int offset) =>
        await source.OpenKeyCursor(Range(prefix, prefix)) is { } cursor ? (await cursor.Advance(offset))?.Key : null;

    private IdbWriter Writer(string tableName) => Idb.Unwrap(transaction.ObjectStore(tableName));
}
