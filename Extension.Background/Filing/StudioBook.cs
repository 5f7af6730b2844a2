using Tracker.Background.Storing;
using Tracker.Metrics.History;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Records;

namespace Tracker.Background.Filing;

/// <summary>The stored daily series and insights. A subject is a post's id or an account's key.</summary>
public sealed class StudioBook(Transaction transaction)
{
    public Task<DailyRun[]> Runs(string account) => transaction.StartingWith(Tables.Daily, account + "/");

    public async Task<List<DailyValue>> Days(string account, string metric) => DailyValues.Resolve(await transaction.StartingWith(Tables.Daily, $"{account}/{metric}/"));

    public async Task<Insight[]> Insights(string subject) => (await transaction.Get(Tables.Insights, subject))?.Insights ?? [];

    public async Task AddRun(string account, DailyRun run)
    {
        var key = $"{account}/{run.Name}";
        transaction.Put(Tables.Daily, key, run.Merge(await transaction.Get(Tables.Daily, key)));
    }

    public async Task AddInsights(string subject, Insight[] insights)
    {
        if (insights.Length > 0)
            transaction.Put(Tables.Insights, subject, new InsightSet(await Insights(subject)).Merge(insights));
    }

    public void DeleteInsights(string subject) => transaction.Delete(Tables.Insights, subject);

    public void DeleteRuns(string account) => transaction.Rows.DeleteStartingWith(Tables.Daily.Name, account + "/");
}
