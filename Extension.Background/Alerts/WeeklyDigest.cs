using Tracker.Background.Accounts;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;

namespace Tracker.Background.Alerts;

/// <summary>Last week's views and followers of the own and watched accounts, on Monday morning.</summary>
public sealed class WeeklyDigest(AlertWriter alerts)
{
    private const int MostAccounts = 6;

    // 9:00 on 5 January 1970, which was a Monday.
    private static Moment FirstMonday => new Day(4).Start + Duration.FromHours(9);

    public async Task Check(Duration zoneOffset)
    {
        double WeekOf(Moment at) => Math.Floor((at + zoneOffset - FirstMonday) / Duration.FromDays(7));
        var last = await alerts.MarkOf(MarkKind.Clock, Alert.Digest);
        alerts.SetMark(MarkKind.Clock, Alert.Digest);
        if (!alerts.Settings.WeeklyDigest || last is null || WeekOf(alerts.Now) <= WeekOf(last.At))
            return;
        List<AccountRecord?> accounts = [.. await alerts.History.Accounts.Own()];
        foreach (var watched in alerts.Settings.WatchList)
            accounts.Add(await alerts.History.Accounts.Find(watched.Name));
        var weeks = new List<AccountWeek>();
        foreach (var account in accounts.OfType<AccountRecord>().DistinctBy(account => account.Key).Take(MostAccounts))
            weeks.Add(await LastWeekOf(account));
        if (weeks.Count > 0)
            alerts.Raise(Alert.Digest, new() { Weeks = [.. weeks] });
    }

    private async Task<AccountWeek> LastWeekOf(AccountRecord account)
    {
        var week = Period.LastDays(7, alerts.Now.Day);
        var trend = await new TrendQuery(alerts.History).Trend(account.Key, week.Previous.First, week.Last + 1);
        var views = week.Sum(trend.ViewsOn, trend.IsEstimated);
        var sum = views.Figure with { IsApproximate = trend.IsEstimated };
        return new(account.Handle, sum, views.Change, week.Followers(trend).Change);
    }
}
