using Tracker.Background.Accounts;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Posts;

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
        var lines = new List<string>();
        foreach (var account in accounts.OfType<AccountRecord>().DistinctBy(account => account.Key).Take(MostAccounts))
            lines.Add(await Line(account));
        if (lines.Count > 0)
        {
            alerts.Raise(
                new("", Alert.Digest, alerts.Now, null, null, "Your week on TikTok", string.Join("\n", lines), null)
            );
        }
    }

    private async Task<string> Line(AccountRecord account)
    {
        var week = Period.LastDays(7, alerts.Now.Day);
        var trend = await new TrendQuery(alerts.History).Trend(account.Key, week.Previous.First, week.Last + 1);
        var views = week.Sum(trend.ViewsOn, trend.IsEstimated);
        var followers = week.Followers(trend).Change;
        string Signed(double value, Derived figure) =>
            $"{(figure.IsApproximate ? "≈" : "")}{(value > 0 ? "+" : "")}{alerts.Number(value)}";

        // Two counts a day apart must not pass for the week's change.
        var span = followers.Basis < week.Length ? $" in {followers.Basis} of its {week.Length} days" : "";
        string?[] parts =
        [
            views.Figure.Value is { } sum
                ? $"{(trend.IsEstimated ? "≈" : "")}{alerts.Number(sum)} views in {views.Figure.Basis} known days"
                : null,
            views.Change.Value is { } change
                ? $"{Signed(Math.Round(change * 100), views.Change)}% on the week before"
                : null,
            followers.Value is { } gain ? $"{Signed(gain, followers)} followers{span}" : null,
        ];
        var measured = string.Join(", ", parts.OfType<string>());
        return $"{AlertWriter.NameOf(account)}: {(measured == "" ? "nothing was measured" : measured)}";
    }
}
