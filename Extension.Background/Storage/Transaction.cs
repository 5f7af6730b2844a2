using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Storage;

/// <summary>Stored data is not what Tracker wrote.</summary>
public sealed class DamageException(string table) : Exception(Relay("Stored data is damaged, in {table}.", table));

/// <summary>
/// Typed rows. Each is checked as it is read, and one of the wrong shape throws <see cref="DamageException"/>.
/// </summary>
public sealed class Transaction(IRows rows, Present present)
{
    public IRows Rows => rows;

    public Present Present => present;

    public ChangeNotes Changes { get; } = new(rows);

    /// <summary>What is to follow, but only if the transaction commits.</summary>
    public List<Action> AfterCommit { get; } = [];

    public async Task<T?> Get<T>(Table<T> table, string key)
        where T : class => await rows.Get(table.Name, key) is { } row ? Checked(table, row) : null;

    public Task<T?> Get<T>(Slot<T> slot)
        where T : class => Get(slot.Table, slot.Key);

    public async Task<T[]> StartingWith<T>(Table<T> table, string prefix)
        where T : class => AllChecked(table, await rows.StartingWith(table.Name, prefix));

    public async Task<T[]> Scan<T>(Order<T> order, string prefix, int offset = 0, int? limit = null)
        where T : class =>
        AllChecked(order.Table, await rows.Scan(order.Table.Name, order.Index, prefix, offset, limit));

    /// <summary>
    /// By an index of two properties: the rows whose first is a text, and whose second is at least a number.
    /// </summary>
    public async Task<T[]> ScanFrom<T>(Order<T> order, string first, double least)
        where T : class => AllChecked(order.Table, await rows.ScanFrom(order.Table.Name, order.Index, first, least));

    public Task<int> CountBetween<T>(Order<T> order, string first, string last)
        where T : class => rows.CountBetween(order.Table.Name, order.Index, first, last);

    public async Task<bool> HasAny(ITable table) => (await rows.KeysAfter(table.Name, "", 1)).Length > 0;

    public void Put<T>(Table<T> table, string key, T row)
        where T : class
    {
        rows.Put(table.Name, key, row);
        Changes.Note(table.Name, key);
    }

    public void Put<T>(Slot<T> slot, T row)
        where T : class => rows.Put(slot.Name, slot.Key, row);

    public void Delete(ITable table, string key) => rows.Delete(table.Name, key);

    public void DeleteStartingWith(ITable table, string prefix) => rows.DeleteStartingWith(table.Name, prefix);

    public void DeleteAll(ITable table, IEnumerable<string> keys)
    {
        foreach (var key in keys)
            Delete(table, key);
    }

    private static T[] AllChecked<T>(Table<T> table, JsonValue?[] found)
        where T : class => [.. found.Select(row => Checked(table, row))];

    private static T Checked<T>(Table<T> table, JsonValue? row)
        where T : class =>
        row is not null && table.Shape(row) ? row.Trusted<T>() : throw new DamageException(table.Name);
}
