using Tracker.Background.Storage;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Covers;
using Tracker.Metrics.Json;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Background.Covers;

/// <param name="ByWorth">Indexed: the first is the first to go when the budget is used up.</param>
[ObjectLiteral]
public sealed record CoverRow(string Id, string Picture, string ByWorth);

[ObjectLiteral]
public sealed record CoverTotals(int Covers, double Bytes)
{
    public static CoverTotals None => new(0, 0);

    public CoverTotals Add(CoverRow row, int sign) => new(Covers + sign, Bytes + sign * row.Picture.Length);
}

/// <summary>
/// Small copies of covers, in a database of their own. They can be fetched again, so history never waits for them,
/// backups leave them out, and damage is mended by starting afresh.
/// </summary>
public sealed class CoverStore(IStore store, IClock clock)
{
    public const double BudgetBytes = 50e6;

    private const int KeysInStep = 500;

    private static readonly Table<CoverRow> Covers = new(
        "covers",
        since: 1,
        With(("id", Text), ("picture", IsPicture), ("byWorth", Text))
    )
    {
        Indexes = [new("byWorth", Since: 1)],
    };

    private static readonly Order<CoverRow> ByWorth = new(Covers, "byWorth");
    private static readonly Slot<CoverTotals> Totals = new("totals", With(("covers", Number), ("bytes", Number)));

    public static Schema Schema => new([Covers, Totals]);

    public Task<CoverTotals> Size() => Read(async rows => await rows.Get(Totals) ?? CoverTotals.None);

    public Task<Cover[]> Of(string[] ids) =>
        Read(async rows =>
        {
            var found = await Task.WhenAll(ids.Select(id => rows.Get(Covers, id)));
            return found.OfType<CoverRow>().Select(row => new Cover(row.Id, row.Picture)).ToArray();
        });

    public Task Add(CoverRow row) =>
        Write(async rows =>
        {
            var totals = await rows.Get(Totals) ?? CoverTotals.None;
            totals = Without(rows, totals, await rows.Get(Covers, row.Id));
            rows.Put(Covers, row.Id, row);
            totals = totals.Add(row, 1);
            while (totals.Bytes > BudgetBytes && await rows.Scan(ByWorth, "", limit: 1) is [var least])
                totals = Without(rows, totals, least);

            rows.Put(Totals, totals);
        });

    /// <param name="unwanted">Picks from some ids those whose covers are to go.</param>
    public async Task Sweep(Func<string[], Task<string[]>> unwanted)
    {
        var last = "";
        while (await Read(rows => rows.Rows.KeysAfter(Covers.Name, last, KeysInStep)) is [_, ..] ids)
        {
            await Remove(await unwanted(ids));
            last = ids[^1];
        }
    }

    public Task Clear() =>
        store.Write(rows =>
        {
            rows.DeleteStartingWith(Covers.Name, "");
            rows.DeleteStartingWith(Totals.Name, "");
            return Task.CompletedTask;
        });

    private static bool IsPicture(JsonValue? value) =>
        value?.AsText?.StartsWith("data:image/", StringComparison.Ordinal) == true;

    private static CoverTotals Without(Transaction rows, CoverTotals totals, CoverRow? row)
    {
        if (row is null)
            return totals;

        rows.Delete(Covers, row.Id);
        return totals.Add(row, -1);
    }

    private Task Remove(string[] ids) =>
        Write(async rows =>
        {
            var totals = await rows.Get(Totals) ?? CoverTotals.None;
            foreach (var row in await Task.WhenAll(ids.Select(id => rows.Get(Covers, id))))
                totals = Without(rows, totals, row);

            rows.Put(Totals, totals);
        });

    private Task<T> Read<T>(Func<Transaction, Task<T>> work) => Healing(() => store.Read(rows => work(On(rows))));

    private async Task Write(Func<Transaction, Task> work) =>
        await Healing(async () =>
        {
            await store.Write(rows => work(On(rows)));
            return true;
        });

    private Transaction On(IRows rows) => new(rows, new(clock.Now));

    private async Task<T> Healing<T>(Func<Task<T>> work)
    {
        try
        {
            return await work();
        }
        catch (DamageException)
        {
            await Clear();
            return await work();
        }
    }
}
