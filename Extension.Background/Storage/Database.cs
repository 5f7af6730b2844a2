using Tracker.Browser.Adapters;

namespace Tracker.Background.Storage;

/// <summary>Goes through the store and mends it, while others go on using it.</summary>
public interface IRepair
{
    /// <summary>True if anything was wrong.</summary>
    Task<bool> Run();

    /// <summary>The rows for another's write, so that a repair under way learns what changes behind it.</summary>
    Task<IRows> Follow(IRows rows);
}

/// <summary>Runs transactions. When one meets damage, the store is repaired and the work is run once more.</summary>
/// <param name="newKey">Gives a key that no row has.</param>
public sealed class Database(IStore store, IClock clock, IRepair repair, Func<string> newKey)
{
    private readonly Turns _repairs = new();

    public event Action? Repaired;

    public event Action? Committed;

    public Task<T> Read<T>(Func<Transaction, Task<T>> work) => Healing(() => store.Read(rows => work(On(rows))));

    /// <summary>Completes after the commit. If the work throws, nothing is written.</summary>
    public Task Write(Func<Transaction, Task> work) =>
        Healing(async () =>
        {
            List<Action> following = [];
            await store.Write(async rows =>
            {
                var transaction = On(await repair.Follow(rows));
                following = transaction.AfterCommit;
                _ = transaction.Changes.ReadAhead();
                await work(transaction);
                await transaction.Changes.Save(newKey);
            });
            Committed?.Invoke();
            foreach (var action in following)
                action();
            return true;
        });

    /// <summary>A write that reads nothing.</summary>
    public Task Change(Action<Transaction> change) =>
        Write(transaction =>
        {
            change(transaction);
            return Task.CompletedTask;
        });

    /// <summary>Goes through every row and total, and repairs what is wrong.</summary>
    public Task Check() => _repairs.Take(Repair);

    private Transaction On(IRows rows) => new(rows, new(clock.Now));

    private async Task<bool> Repair()
    {
        var wasDamaged = await repair.Run();
        if (wasDamaged)
            Repaired?.Invoke();
        return wasDamaged;
    }

    private async Task<T> Healing<T>(Func<Task<T>> work)
    {
        try
        {
            return await work();
        }
        catch (DamageException)
        {
            return await _repairs.Take(() => AfterRepair(work));
        }
    }

    // The repair that went before may have mended this damage too.
    private async Task<T> AfterRepair<T>(Func<Task<T>> work)
    {
        try
        {
            return await work();
        }
        catch (DamageException)
        {
            await Repair();
            return await work();
        }
    }
}
