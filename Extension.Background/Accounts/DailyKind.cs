using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.Export;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Background.Accounts;

/// <param name="Of">The key of its account.</param>
[ObjectLiteral]
public sealed record DailyLine(DailyRun Daily, string Of);

/// <summary>Studio's daily series.</summary>
public sealed class DailyKind : IStoredKind
{
    private static readonly Func<JsonValue?, bool> IsLine = With(("daily", DailyRun.Shape), ("of", AccountKeys.Shape));

    public ITable[] Tables => [HistoryTables.Daily];

    public BackupForm Backup => new("daily", HistoryTables.Daily, IsLine, LineOf, Merge);

    public ExportSource[] Exports => [new(ExportTables.Daily, RowsOf)];

    public void DeletePost(StoredHistory history, string id) { }

    public Task DeleteAccount(StoredHistory history, AccountRecord account)
    {
        history.Studio.DeleteRuns(account.Key);
        return Task.CompletedTask;
    }

    public async Task Move(StoredHistory history, AccountRecord source, string targetKey)
    {
        foreach (var run in await history.Studio.Runs(source.Key))
            await history.Studio.AddRun(targetKey, run);
        history.Studio.DeleteRuns(source.Key);
    }

    private static async Task<string?> LineOf(StoredHistory history, string key) =>
        await history.Transaction.Get(HistoryTables.Daily, key) is { } run
            ? JsonValue.Write(new DailyLine(run, key[..(key.Length - run.Name.Length - 1)]))
            : null;

    private static async Task Merge(StoredHistory history, List<JsonValue> lines)
    {
        foreach (var line in lines.Select(line => line.Trusted<DailyLine>()))
        {
            var key = await history.Accounts.KeyHereOrAdded(line.Of, line.Daily.FirstDay.Start);
            await history.Studio.AddRun(key, line.Daily);
        }
    }

    private static async Task<List<string?[]>> RowsOf(StoredHistory history, string name)
    {
        if (await history.Accounts.Find(name) is not { } account)
            return [];
        var series = await Task.WhenAll(DailySeries.Metrics.Select(metric => history.Studio.Days(account.Key, metric)));
        return [.. ExportRows.OfDays(account, series)];
    }
}
