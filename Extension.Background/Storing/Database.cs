using Tracker.Background.Healing;
using Tracker.Browser.Adapters;

namespace Tracker.Background.Storing;

/// <summary>Runs transactions. When one meets damage, the store is repaired and the work is run once more.</summary>
public sealed class Database(IStore store, IClock clock)
{
    public Action? Repaired { get; set; }

    public Task<T> Read<T>(Func<Transaction, Task<T>> work) => Healing(() => store.Read(rows => work(new(rows))));

    /// <summary>Completes after the commit. If the work throws, nothing is written.</summary>
    public Task Write(Func<Transaction, Task> work) => Healing(async () =>
    {
        await store.Write(rows => work(new(rows)));
        return true;
    });

    /// <summary>A write that reads nothing.</summary>
    public Task Change(Action<Transaction> change) => Write(transaction =>
    {
        change(transaction);
        return Task.CompletedTask;
    });

    /// <summary>Goes through every row and total, and repairs what is wrong. It only reads until it finds something, so views are not held up.</summary>
    public Task Check() => Read(transaction => new Repair(new NoWrites(transaction.Rows), clock.Now).Run());

    private async Task<T> Healing<T>(Func<Task<T>> work)
    {
        try
        {
            return await work();
        }
        catch (DamageException)
        {
            await store.Write(rows => new Repair(rows, clock.Now).Run());
            Repaired?.Invoke();
            return await work();
        }
    }
}
