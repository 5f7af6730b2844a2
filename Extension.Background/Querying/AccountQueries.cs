using Tracker.Background.Filing;
using Tracker.Background.Storing;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Records;

namespace Tracker.Background.Querying;

/// <summary>Answers requests about accounts.</summary>
public sealed class AccountQueries(Books books)
{
    public async Task<AccountList> Accounts(Settings settings, int? limit, string? including)
    {
        List<AccountRecord?> found = [.. await books.Transaction.Scan(Tables.AccountsByRecency, "", limit: limit)];
        if (limit is not null)
        {
            found.AddRange(await books.Transaction.Scan(Tables.OwnAccounts, ""));
            foreach (var name in settings.WatchList.Select(watched => watched.Name).Concat([including]).OfType<string>())
                found.Add(await books.Accounts.Find(name));
        }

        return new([.. found.OfType<AccountRecord>().Where(IsWorthListing).GroupBy(account => account.Key).Select(same => Describe(same.First(), settings))]);
    }

    /// <summary>For all accounts: the sum, on the days known for every account that has the metric.</summary>
    public async Task<DailyList> Daily(string? name, string metric)
    {
        AccountRecord?[] accounts = name is null ? [.. await books.Transaction.Scan(Tables.AccountsByRecency, "")] : [await books.Accounts.Find(name)];
        var series = new List<List<DailyValue>>();
        foreach (var account in accounts.OfType<AccountRecord>().Where(account => account.HasStudioData))
            series.Add(await books.Studio.Days(account.Key, metric));

        var contributors = series.Count(days => days.Count > 0);
        var known = series.SelectMany(days => days).GroupBy(day => day.Day).Where(day => day.ToList().Count == contributors).OrderBy(day => day.Key).ToList();
        return new(
            [.. known.Select(day => new DayValue(Days.ToIso(day.Key), day.Sum(part => part.Value)))],
            [.. known.Where(day => day.Any(part => part.IsProvisional)).Select(day => Days.ToIso(day.Key))]);
    }

    public async Task<InsightList> Insights(string? name, string? postId) =>
        new((postId ?? (name is null ? null : (await books.Accounts.Find(name))?.Key)) is { } subject ? await books.Studio.Insights(subject) : []);

    public static Account Describe(AccountRecord account, Settings settings)
    {
        var counts = account.Timeline.Current;
        return new(
            account.Key,
            account.Id,
            account.Handle,
            account.Nickname?.Value,
            account.IsOwn,
            settings.WatchList.Any(watched => watched.Matches(account.Id, account.Handle)),
            counts.OfAccount(AccountMetric.Followers)?.Value,
            counts.OfAccount(AccountMetric.Following)?.Value,
            counts.OfAccount(AccountMetric.Likes)?.Value,
            counts.OfAccount(AccountMetric.Videos)?.Value,
            counts.RoundedNames(CountArrays.AccountNames),
            account.Totals.Posts,
            account.FirstSeen,
            account.LastSeen,
            account.SignedInAt);
    }

    // An account is left empty when its only post turns out to be someone else's.
    private static bool IsWorthListing(AccountRecord account) =>
        !AccountKeys.IsAdvertiser(account.Key) && (account.IsOwn || account.HasStudioData || account.Totals.Posts + account.Timeline.Readings > 0);
}
