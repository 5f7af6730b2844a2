using Tracker.Metrics.Json;
using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

[External]
[Import("idb")]
public static class Idb
{
    [Name("openDB")]
    public static extern Task<IdbDatabase> Open(string name, int version, IdbCallbacks callbacks);

    /// <summary>The native store, whose writes make no promise that would have to be awaited.</summary>
    public static extern IdbWriter Unwrap(IdbStore store);
}

/// <param name="Upgrade">Gets the database, the version that it had, the new one, and the transaction.</param>
/// <param name="Blocking">Another connection wants to upgrade or delete the database.</param>
[ObjectLiteral]
public sealed record IdbCallbacks(
    Action<IdbDatabase, int, int, IdbTransaction> Upgrade,
    Action Blocking,
    Action Terminated
);

[External]
public sealed class IdbDatabase
{
    public extern IdbStore CreateObjectStore(string name);

    public extern IdbTransaction Transaction(string[] stores, string mode);

    public extern void Close();
}

[External]
public sealed class IdbTransaction
{
    public extern Task Done { get; }

    public extern IdbStore ObjectStore(string name);

    /// <summary>Spares waiting for each write to be confirmed first.</summary>
    public extern void Commit();

    public extern void Abort();
}

/// <summary>An object store or an index.</summary>
[External]
public class IdbSource
{
    public extern Task<JsonValue?[]> GetAll(KeyRange range, int? count = null);

    public extern Task<string[]> GetAllKeys(KeyRange range, int count);

    public extern Task<IdbCursor?> OpenKeyCursor(KeyRange range);

    public extern Task<int> Count(KeyRange? range = null);
}

[External]
public sealed class IdbStore : IdbSource
{
    public extern Task<JsonValue?> Get(string key);

    public extern IdbSource Index(string name);

    public extern void CreateIndex(string name, object keyPath);
}

[External]
public sealed class IdbWriter
{
    public extern void Put(object value, string key);

    public extern void Delete(string key);

    public extern void Delete(KeyRange range);
}

[External]
public sealed class IdbCursor
{
    public extern string Key { get; }

    public extern Task<IdbCursor?> Advance(int count);
}

[External]
[Name("IDBKeyRange")]
public sealed class KeyRange
{
    public static extern KeyRange Bound(string lower, string upper, bool isLowerOpen = false);

    [Name("bound")]
    public static extern KeyRange BoundOfPairs((string, double) lower, (string, double) upper);
}
