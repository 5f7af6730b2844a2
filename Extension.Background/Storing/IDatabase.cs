namespace Tracker.Background.Storing;

/// <summary>Rows of one type under text keys.</summary>
public sealed record Table<T>(string Name)
    where T : class;

/// <summary>A second order of a table, by the unique text in the property <paramref name="Name"/>. Rows where it is null are left out.</summary>
public sealed record Index<T>(Table<T> Table, string Name)
    where T : class;

/// <summary>The work may await nothing but its transaction, or IndexedDB commits early.</summary>
public interface IDatabase
{
    Task<T> Read<T>(Func<ITransaction, Task<T>> work);

    /// <summary>Completes after the commit. If the work throws, nothing is written.</summary>
    Task Write(Func<ITransaction, Task> work);
}

public interface ITransaction
{
    Task<T?> Get<T>(Table<T> table, string key)
        where T : class;

    /// <summary>In key order.</summary>
    Task<T[]> StartingWith<T>(Table<T> table, string prefix)
        where T : class;

    Task<T[]> Scan<T>(Index<T> index, string prefix, int offset = 0, int? limit = null)
        where T : class;

    /// <summary>In order, starting after a key.</summary>
    Task<string[]> KeysAfter(string tableName, string after, int limit);

    void Put<T>(Table<T> table, string key, T row)
        where T : class;

    void Delete<T>(Table<T> table, string key)
        where T : class;

    void DeleteStartingWith(string tableName, string prefix);
}

public static class DatabaseShortcuts
{
    /// <summary>A write that reads nothing.</summary>
    public static Task Change(this IDatabase database, Action<ITransaction> change) => database.Write(transaction =>
    {
        change(transaction);
        return Task.CompletedTask;
    });

    public static void DeleteAll<T>(this ITransaction transaction, Table<T> table, IEnumerable<string> keys)
        where T : class
    {
        foreach (var key in keys)
            transaction.Delete(table, key);
    }
}
