using Tracker.Background.Posts;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Alerts;

/// <summary>The rules that time alone can set off, and those too costly to check at each write.</summary>
public sealed class HourlyAlerts(AlertWriter alerts)
{
    private const int MostRecentAccounts = 100;
    private const int PostsRead = 64;

    /// <summary>
    /// Returns the keys of the accounts that were seen since the last check, and have an engagement rule.
    /// </summary>
    public async Task<List<string>> CheckAbsence()
    {
        // Only what has happened since the last check counts, which keeps restored and imported accounts quiet.
        var lastCheck = (await alerts.MarkOf(MarkKind.Clock, "checked"))?.At ?? alerts.Now;
        alerts.SetMark(MarkKind.Clock, "checked");
        var accounts = await Candidates();
        foreach (var account in alerts.Settings.Paused ? [] : accounts)
            CheckUnseen(account, lastCheck);
        return
        [
            .. accounts
                .Where(account => account.LastSeen >= lastCheck - Duration.FromHours(1))
                .Where(account => alerts.Thresholds(RuleKinds.Engagement, account).Count > 0)
                .Select(account => account.Key),
        ];
    }

    /// <summary>It fires on a fall that Tracker sees, not on a level that it finds at the first look.</summary>
    public async Task CheckEngagement(string key)
    {
        if (await alerts.History.Accounts.Get(key) is not { } account)
            return;
        var percent = alerts.Thresholds(RuleKinds.Engagement, account).FirstOrDefault();
        var posts = await alerts.History.NewestPostsOf(key, PostsRead);
        var settled = posts.Where(post => PostQueries.Describe(post, null).IsSettled());
        if (Conditions.Engagement([.. settled.Select(post => post.Timeline.Current)], percent) is not { } level)
            return;

        var wasLow = (await alerts.MarkOf(key, RuleKinds.Engagement))?.IsRaised;
        alerts.SetMark(key, RuleKinds.Engagement, level.IsLow || (wasLow == true && !level.HasRecovered));
        if (!level.IsLow || wasLow != false)
            return;

        var facts = new AlertFacts
        {
            Recent = Math.Round(level.Recent * 10) / 10,
            Usual = Math.Round(level.Usual * 10) / 10,
            Basis = level.UsualPosts,
        };
        alerts.RaiseOfAccount(RuleKinds.Engagement, account, facts);
    }

    private async Task<List<AccountRecord>> Candidates()
    {
        var stored = alerts.History.Accounts;
        var watched = alerts.Settings.WatchList.Select(account => account.Name);
        var inRules = alerts.Settings.AlertRules.Select(rule => rule.Accounts).Where(AccountKeys.IsKey);
        List<AccountRecord?> accounts = [.. await stored.Own(), .. await stored.Recent(MostRecentAccounts)];
        foreach (var name in watched.Concat(inRules))
            accounts.Add(await stored.Find(name));
        return [.. accounts.OfType<AccountRecord>().DistinctBy(account => account.Key)];
    }

    private void CheckUnseen(AccountRecord account, Moment lastCheck)
    {
        var deadlines = alerts
            .Thresholds(RuleKinds.Unseen, account)
            .Select(days => account.LastSeen + Duration.FromDays(days));
        if (!deadlines.Any(due => due > lastCheck && due <= alerts.Now))
            return;
        var days = Math.Floor((alerts.Now - account.LastSeen).TotalDays);
        alerts.RaiseOfAccount(RuleKinds.Unseen, account, new() { Days = days });
    }
}
