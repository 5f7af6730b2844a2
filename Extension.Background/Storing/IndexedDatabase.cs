using Tracker.Browser.Bindings;

namespace Tracker.Background.Storing;

public sealed class IndexedDatabase : IDatabase
{
    private Task<IdbDatabase>? _opening;

    public async Task<T> Read<T>(Func<ITransaction, Task<T>> work) =>
        await work(new IndexedTransaction((await Open()).Transaction(Tables.Names, "readonly")));

    public async Task Write(Func<ITransaction, Task> work)
    {
        var transaction = (await Open()).Transaction(Tables.Names, "readwrite");
        List<Task> parts = [AbortOnFailure(transaction, work), transaction.Done];
        await Task.WhenAll(parts);
    }

    private static async Task AbortOnFailure(IdbTransaction transaction, Func<ITransaction, Task> work)
    {
        try
        {
            await work(new IndexedTransaction(transaction));
        }
        catch (Exception)
        {
            Abort(transaction);
            throw;
        }
    }

    private static void Abort(IdbTransaction transaction)
    {
        try
        {
            transaction.Abort();
        }
        catch (Exception)
        {
            // A failed request has aborted it already, and that failure is the one to report.
        }
    }

    private static void Upgrade(IdbDatabase database, int from)
    {
        foreach (var step in Migrations.Steps.Skip(from))
            step(database);
    }

    private async Task<IdbDatabase> Open()
    {
        try
        {
            return await (_opening ??= Idb.Open("tracker", Migrations.Steps.Length, new(Upgrade, () => _ = Close(), () => _opening = null)));
        }
        catch (Exception)
        {
            _opening = null;
            throw;
        }
    }

    private async Task Close()
    {
        var opening = _opening;
        _opening = null;
        if (opening is not null)
            (await opening).Close();
    }
}
