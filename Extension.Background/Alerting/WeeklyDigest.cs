using Tracker.Background.Querying;
using Tracker.Background.Storing;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Analysis;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Records;

namespace Tracker.Background.Alerting;

/// <summary>Last week's views and followers of the own and watched accounts, on Monday morning.</summary>
public sealed class WeeklyDigest(AlertBook alerts)
{
    private const int MostAccounts = 6;

    // 9:00 on 5 January 1970, which was a Monday.
    private const double FirstMondayMs = 4 * Days.DayMs + 9 * Days.HourMs;

    public async Task Check(double zoneMs)
    {
        double WeekOf(double at) => Math.Floor((at + zoneMs - FirstMondayMs) / (7 * Days.DayMs));
        var last = await alerts.MarkOf(AlertBook.Clock, Alert.Digest);
        alerts.SetMark(AlertBook.Clock, Alert.Digest);
        if (!alerts.Settings.WeeklyDigest || last is null || WeekOf(alerts.Now) <= WeekOf(last.At))
            return;
        List<AccountRecord?> accounts = [.. await alerts.Books.Transaction.Scan(Tables.OwnAccounts, "")];
        foreach (var watched in alerts.Settings.WatchList)
            accounts.Add(await alerts.Books.Accounts.Find(watched.Name));
        var lines = new List<string>();
        foreach (var same in accounts.OfType<AccountRecord>().GroupBy(account => account.Key).Take(MostAccounts))
            lines.Add(await Line(same.First()));
        if (lines.Count > 0)
            alerts.Raise(new("", Alert.Digest, alerts.Now, null, null, "Your week on TikTok", string.Join("\n", lines), null));
    }

    private async Task<string> Line(AccountRecord account)
    {
        var week = Period.LastDays(7, Days.Containing(alerts.Now));
        var trend = await new TrendQuery(alerts.Books).Trend(account.Key, week.Previous.First, week.Last + 1);
        var (views, followers) = (week.Sum(trend.ViewsOn, trend.IsEstimated), week.Followers(trend).Change);
        string Signed(double value, Derived figure) => $"{(figure.IsApproximate ? "≈" : "")}{(value > 0 ? "+" : "")}{alerts.Number(value)}";
        string?[] parts =
        [
            views.Figure.Value is { } sum ? $"{(trend.IsEstimated ? "≈" : "")}{alerts.Number(sum)} views in {views.Figure.Basis} known days" : null,
            views.Change.Value is { } change ? $"{Signed(Math.Round(change * 100), views.Change)}% on the week before" : null,
            followers.Value is { } gain ? $"{Signed(gain, followers)} followers" : null,
        ];
        return $"{AlertBook.NameOf(account)}: {(parts.Any(part => part is not null) ? string.Join(", ", parts.OfType<string>()) : "nothing was measured")}";
    }
}
