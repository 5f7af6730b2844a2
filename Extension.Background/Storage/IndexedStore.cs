using Tracker.Background.Messaging;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Notices;

namespace Tracker.Background.Storage;

public sealed class IndexedStore(string name, Schema schema) : IStore
{
    private Task<IdbDatabase>? _opening;

    public async Task<T> Read<T>(Func<IRows, Task<T>> work) =>
        await work(new IndexedRows((await Open()).Transaction(schema.Names, "readonly")));

    public async Task Write(Func<IRows, Task> work)
    {
        var transaction = (await Open()).Transaction(schema.Names, "readwrite");
        List<Task> parts = [AbortOnFailure(transaction, work), transaction.Done];
        await Task.WhenAll(parts);
    }

    private static async Task AbortOnFailure(IdbTransaction transaction, Func<IRows, Task> work)
    {
        try
        {
            await work(new IndexedRows(transaction));
            transaction.Commit();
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

    private void Upgrade(IdbDatabase database, int from, int to, IdbTransaction transaction) =>
        schema.Upgrade(database, from, transaction);

    private async Task<IdbDatabase> Open()
    {
        try
        {
            return await (
                _opening ??= Idb.Open(name, schema.Version, new(Upgrade, () => _ = Close(), () => _opening = null))
            );
        }
        catch (Exception failure)
        {
            _opening = null;
            if (Globals.NameOf(failure) == "VersionError")
                throw new RefusedException(NoticeTexts.NewerDatabase);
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
