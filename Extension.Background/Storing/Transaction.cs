using Tracker.Metrics.Json;
using Tracker.Metrics.Records;

namespace Tracker.Background.Storing;

/// <summary>Rows of one type, and the shape that each must have.</summary>
public sealed record Table<T>(string Name, Func<JsonValue?, bool> Shape)
    where T : class;

/// <summary>A second order of a table, by the unique text in the property <paramref name="Name"/>. Rows where it is null are left out.</summary>
public sealed record Index<T>(Table<T> Table, string Name)
    where T : class;

/// <summary>Stored data is not what Tracker wrote.</summary>
public sealed class DamageException(string table) : Exception($"Stored data is damaged, in {table}.");

/// <summary>Typed rows. Each is checked as it is read, and one of the wrong shape throws <see cref="DamageException"/>.</summary>
public sealed class Transaction(IRows rows)
{
    public IRows Rows => rows;

    public async Task<T?> Get<T>(Table<T> table, string key)
        where T : class => await rows.Get(table.Name, key) is { } row ? Checked(table, row) : null;

    public async Task<T[]> StartingWith<T>(Table<T> table, string prefix)
        where T : class => [.. (await rows.StartingWith(table.Name, prefix)).Select(row => Checked(table, row))];

    public async Task<T[]> Scan<T>(Index<T> index, string prefix, int offset = 0, int? limit = null)
        where T : class => [.. (await rows.Scan(index.Table.Name, index.Name, prefix, offset, limit)).Select(row => Checked(index.Table, row))];

    public async Task<PostRecord[]> PostsReadSince(string account, double since) => [.. (await rows.PostsReadSince(account, since)).Select(row => Checked(Tables.Posts, row))];

    public void Put<T>(Table<T> table, string key, T row)
        where T : class => rows.Put(table.Name, key, row);

    public void Delete<T>(Table<T> table, string key)
        where T : class => rows.Delete(table.Name, key);

    public void DeleteAll<T>(Table<T> table, IEnumerable<string> keys)
        where T : class
    {
        foreach (var key in keys)
            Delete(table, key);
    }

    private static T Checked<T>(Table<T> table, JsonValue? row)
        where T : class => row is not null && table.Shape(row) ? row.Trusted<T>() : throw new DamageException(table.Name);
}
