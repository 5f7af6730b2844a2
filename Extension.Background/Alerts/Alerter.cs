using Tracker.Background.Collecting;
using Tracker.Background.History;
using Tracker.Background.Settings;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Alerts;

/// <summary>Runs the rules. Imports and restores do not come by here, so they fire nothing.</summary>
/// <param name="announce">Follows the commit of a transaction that raised alerts.</param>
public sealed class Alerter(HistoryDatabase database, SettingsStore settings, IClock clock, Action announce)
    : IMergeRule
{
    public Task Check(StoredHistory history, MergedBatch batch) => Raising(history, batch.Settings, async alerts =>
        {
            foreach (var (account, post) in history.Vanished)
                await new AbsenceAlerts(alerts).Check(await history.Accounts.Get(account.Key) ?? account, post);

            var posts = new PostAlerts(alerts);
            foreach (var (before, after) in history.MergedPosts)
                await posts.Check(before, after);
            foreach (var changes in history.MergedAccounts.GroupBy(change => change.Key))
            {
                await new AccountAlerts(alerts).Check(
                    changes.Key,
                    changes.First().Before,
                    countsPosts: batch.IsRefresh
                );
            }
        });

    /// <summary>Runs work that may raise alerts, in a transaction of its own.</summary>
    public async Task Write(Func<AlertWriter, Task> work)
    {
        var current = await settings.Get();
        await database.Write(history => Raising(history, current, work));
    }

    /// <summary>In many short transactions, so that collecting and the views get their turn in between.</summary>
    public async Task CheckHourly()
    {
        List<string> seenLately = [];
        await Write(async alerts => seenLately = await new HourlyAlerts(alerts).CheckAbsence());
        foreach (var key in seenLately)
            await Write(alerts => new HourlyAlerts(alerts).CheckEngagement(key));
        await Write(alerts => new WeeklyDigest(alerts).Check(clock.ZoneOffsetAt(alerts.Now)));
    }

    private async Task Raising(StoredHistory history, UserSettings current, Func<AlertWriter, Task> work)
    {
        var alerts = new AlertWriter(history, current);
        await work(alerts);
        if (alerts.Raised > 0)
            history.Transaction.AfterCommit.Add(announce);
    }
}
