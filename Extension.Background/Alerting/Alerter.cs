using Tracker.Background.Configuring;
using Tracker.Metrics.Messages;

namespace Tracker.Background.Alerting;

/// <summary>Runs the rules. Imports and restores do not come by here, so they fire nothing.</summary>
public sealed class Alerter(Platform platform, SettingsStore settings, Action announce)
{
    /// <summary>Runs work and the rules on what it changed in one transaction, and then has any alerts announced.</summary>
    public async Task Write(Settings current, bool countsPosts, Func<AlertBook, Task> work)
    {
        var raised = 0;
        await platform.Database.Write(async transaction =>
        {
            var alerts = new AlertBook(new(transaction), current, platform.Clock.Now, platform.FormatNumber);
            await work(alerts);
            var (posts, accounts) = (new PostAlerts(alerts), new AccountAlerts(alerts));
            foreach (var (before, after) in alerts.Books.MergedPosts)
                await posts.Check(before, after);
            foreach (var changes in alerts.Books.MergedAccounts.GroupBy(change => change.Key))
                await accounts.Check(changes.Key, changes.First().Before, countsPosts);
            raised = alerts.Raised;
        });
        if (raised > 0)
            announce();
    }

    public async Task CheckHourly() => await Write(await settings.Get(), countsPosts: false, async alerts =>
    {
        await new HourlyAlerts(alerts).Check();
        await new WeeklyDigest(alerts).Check(platform.Clock.ZoneMs);
    });
}
