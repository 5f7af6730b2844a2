using Tracker.Background.Storage;
using Tracker.Metrics.History;
using Tracker.Metrics.Observations;

namespace Tracker.Background.History;

/// <summary>The stored daily series and insights. A subject is a post's id or an account's key.</summary>
public sealed class StudioFigures(Transaction transaction)
{
    public Task<DailyRun[]> Runs(string account) => transaction.StartingWith(HistoryTables.Daily, account + "/");

    public Task<DailyRun?> Run(string account, string name) =>
        transaction.Get(HistoryTables.Daily, $"{account}/{name}");

    public async Task<List<DailyValue>> Days(string account, string metric)
    {
        var runs = await transaction.StartingWith(HistoryTables.Daily, $"{account}/{metric}/");
        return DailyValues.Resolve(
            runs.Where(run => !run.IsMisplaced(transaction.Present)).Select(run => run.AsOf(transaction.Present))
        );
    }

    public async Task<Insight[]> Insights(string subject) =>
        (await transaction.Get(HistoryTables.Insights, subject))?.Insights ?? [];

    public async Task AddRun(string account, DailyRun run)
    {
        var key = $"{account}/{run.Name}";
        var stored = await transaction.Get(HistoryTables.Daily, key);
        transaction.Put(
            HistoryTables.Daily,
            key,
            run.AsOf(transaction.Present).Merge(stored?.AsOf(transaction.Present))
        );
    }

    /// <summary>Keeps what was read under a clock that ran ahead from winning once that time has come.</summary>
    public async Task UndateRuns(string account)
    {
        foreach (var run in (await Runs(account)).Where(run => run.ReadAt.Any(transaction.Present.IsAhead)))
            await AddRun(account, run);
    }

    public async Task AddInsights(string subject, Insight[] insights)
    {
        if (insights.Length == 0)
            return;
        var merged = new InsightSet(await Insights(subject)).Merge(insights, transaction.Present);
        transaction.Put(HistoryTables.Insights, subject, merged);
    }

    public void DeleteInsights(string subject) => transaction.Delete(HistoryTables.Insights, subject);

    public void DeleteRun(string account, string name) => transaction.Delete(HistoryTables.Daily, $"{account}/{name}");

    public void DeleteRuns(string account) => transaction.DeleteStartingWith(HistoryTables.Daily, account + "/");
}
