using Tracker.Background.Querying;
using Tracker.Background.Storing;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Analysis;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Records;

namespace Tracker.Background.Alerting;

/// <summary>The rules that time alone can set off, and those too costly to check at each write.</summary>
public sealed class HourlyAlerts(AlertBook alerts)
{
    private const int MostRecentAccounts = 100;
    private const int PostsRead = 64;

    public async Task Check()
    {
        // Only what has happened since the last check counts, which keeps restored and imported accounts quiet.
        var lastCheck = (await alerts.MarkOf(AlertBook.Clock, "checked"))?.At ?? alerts.Now;
        alerts.SetMark(AlertBook.Clock, "checked");
        var rows = alerts.Books.Transaction;
        var named = alerts.Settings.WatchList.Select(watched => watched.Name).Concat(alerts.Settings.AlertRules.Select(rule => rule.Accounts).Where(AccountKeys.IsKey));
        List<AccountRecord?> accounts = [.. await rows.Scan(Tables.OwnAccounts, ""), .. await rows.Scan(Tables.AccountsByRecency, "", limit: MostRecentAccounts)];
        foreach (var name in named)
            accounts.Add(await alerts.Books.Accounts.Find(name));
        foreach (var account in accounts.OfType<AccountRecord>().GroupBy(account => account.Key).Select(same => same.First()))
        {
            if (!alerts.Settings.Paused)
                CheckUnseen(account, lastCheck);
            if (account.LastSeen >= lastCheck - Days.HourMs && alerts.Thresholds(RuleKinds.Engagement, account) is { Count: > 0 } shares)
                await CheckEngagement(account, shares[0]);
        }
    }

    private void CheckUnseen(AccountRecord account, double lastCheck)
    {
        if (alerts.Thresholds(RuleKinds.Unseen, account).Any(days => account.LastSeen + days * Days.DayMs is var due && due > lastCheck && due <= alerts.Now))
        {
            var title = $"No new numbers for {AlertBook.NameOf(account)} in {Math.Floor((alerts.Now - account.LastSeen) / Days.DayMs)} days";
            alerts.RaiseOfAccount(RuleKinds.Unseen, account, title, "Open it on TikTok to keep its history going.");
        }
    }

    // It fires on a fall that Tracker sees, not on a level that it finds at the first look.
    private async Task CheckEngagement(AccountRecord account, double percent)
    {
        var posts = await alerts.Books.Transaction.Scan(Tables.PostsByDate, account.Key + "/", limit: PostsRead);
        if (Conditions.Engagement([.. posts.Where(post => PostQueries.Describe(post, null).IsSettled()).Select(post => post.Timeline.Current)], percent) is not { } level)
            return;
        var wasLow = (await alerts.MarkOf(account.Key, RuleKinds.Engagement))?.IsRaised;
        alerts.SetMark(account.Key, RuleKinds.Engagement, level.IsLow || (wasLow == true && !level.HasRecovered));
        string Rate(double rate) => $"≈{alerts.Number(Math.Round(rate * 10) / 10)}%";
        if (level.IsLow && wasLow == false)
        {
            var text = $"(likes + comments + shares) ÷ views is {Rate(level.Recent)} over its latest {Conditions.RecentPosts} posts, and {Rate(level.Usual)} over the {level.UsualPosts} before.";
            alerts.RaiseOfAccount(RuleKinds.Engagement, account, $"Engagement of {AlertBook.NameOf(account)} has fallen", text);
        }
    }
}
