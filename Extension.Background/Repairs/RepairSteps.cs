using Tracker.Background.Storage;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Json;

namespace Tracker.Background.Repairs;

public sealed record RawRow(string Key, JsonValue? Value);

/// <summary>
/// Runs a repair as short transactions, so that collecting and the views get their turn in between. Each step runs
/// first without the right to write: a sound store needs none, so an attempt shows damage, and it runs again to mend
/// it.
/// </summary>
public sealed class RepairSteps(IStore store, IClock clock)
{
    private const int RowsInStep = 200;

    public bool HasMended { get; private set; }

    public async Task Run(Func<Transaction, Task> step)
    {
        try
        {
            await store.Read(async rows =>
            {
                await step(new(new ObservedRows(rows, (table, _) => throw new DamageException(table)), new(clock.Now)));
                return true;
            });
        }
        catch (DamageException)
        {
            await store.Write(rows => step(new(rows, new(clock.Now))));
            HasMended = true;
        }
    }

    public async Task ForEach(IEnumerable<string> keys, Func<Transaction, string[], Task> step)
    {
        foreach (var some in keys.ToList().Chunk(RowsInStep))
            await Run(transaction => step(transaction, some));
    }

    public async Task ForEachRow(string table, Func<Transaction, RawRow[], Task> step, int? atOnce = null)
    {
        var limit = atOnce ?? RowsInStep;
        string[] keys = [];
        for (string? after = ""; after is not null; after = keys.Length < limit ? null : keys[^1])
        {
            var start = after;
            await Run(async transaction =>
            {
                keys = await transaction.Rows.KeysAfter(table, start, limit);
                var values = await transaction.Rows.RowsAfter(table, start, limit);
                await step(transaction, [.. keys.Select((key, index) => new RawRow(key, values[index]))]);
            });
        }
    }
}
