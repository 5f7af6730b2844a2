using Tracker.Background.Storage;

namespace Tracker.Background.History;

/// <summary>Runs transactions on <see cref="StoredHistory"/>.</summary>
public sealed class HistoryDatabase(Database database, IStoredKind[] kinds)
{
    public IStoredKind[] Kinds => kinds;

    public Task<T> Read<T>(Func<StoredHistory, Task<T>> work) =>
        database.Read(transaction => work(new(transaction, kinds)));

    /// <summary>Completes after the commit. If the work throws, nothing is written.</summary>
    public Task Write(Func<StoredHistory, Task> work) =>
        database.Write(async transaction =>
        {
            var history = new StoredHistory(transaction, kinds);
            await work(history);
            await history.Save();
        });
}
