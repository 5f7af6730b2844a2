using Tracker.Background.History;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.History;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Accounts;

/// <summary>Answers requests about accounts.</summary>
public sealed class AccountQueries(StoredHistory history)
{
    public async Task<AccountList> Accounts(UserSettings settings, int? limit, string? including)
    {
        List<AccountRecord?> found = [.. await history.Accounts.Recent(limit)];
        if (limit is not null)
        {
            found.AddRange(await history.Accounts.Own());
            var names = settings.WatchList.Select(watched => watched.Name).Append(including);
            foreach (var name in names.OfType<string>())
                found.Add(await history.Accounts.Find(name));
        }

        var listed = found.OfType<AccountRecord>().Where(IsWorthListing).DistinctBy(account => account.Key);
        return new([.. listed.Select(account => Describe(account.AsOf(history.Present), settings))]);
    }

    /// <summary>For all accounts: the sum, on the days known for every account that has the metric.</summary>
    public async Task<DailyList> Daily(string? name, string metric)
    {
        AccountRecord?[] accounts = name is null
            ? [.. await history.Accounts.Recent()]
            : [await history.Accounts.Find(name)];
        var series = new List<List<DailyValue>>();
        foreach (var account in accounts.OfType<AccountRecord>().Where(account => account.HasStudioData))
            series.Add(await history.Studio.Days(account.Key, metric));

        var contributors = series.Count(days => days.Count > 0);
        var known = series
            .SelectMany(days => days)
            .GroupBy(day => day.Day)
            .Where(day => day.Count() == contributors)
            .OrderBy(day => day.Key)
            .ToList();
        return new(
            [.. known.Select(day => new DayValue(day.Key.ToIso(), day.Sum(part => part.Value)))],
            [.. known.Where(day => day.Any(part => part.IsProvisional)).Select(day => day.Key.ToIso())]
        );
    }

    public async Task<InsightList> Insights(string? name, string? postId)
    {
        var subject = postId ?? (name is null ? null : (await history.Accounts.Find(name))?.Key);
        return new(subject is null ? [] : await history.Studio.Insights(subject));
    }

    public static Account Describe(AccountRecord account, UserSettings settings)
    {
        var counts = account.Timeline.Current;
        return new(
            account.Key,
            account.Id,
            account.Handle,
            account.Nickname?.Value,
            account.IsOwn,
            settings.WatchList.Any(watched => watched.Matches(account.Id, account.Handle)),
            counts.Of(AccountMetric.Followers)?.Value,
            counts.Of(AccountMetric.Following)?.Value,
            counts.Of(AccountMetric.Likes)?.Value,
            counts.Of(AccountMetric.Videos)?.Value,
            counts.RoundedNames(CountArrays.AccountNames),
            account.Totals.Posts,
            account.FirstSeen,
            account.LastSeen,
            account.SignedInAt
        )
        {
            Undated = account.Timeline.IsTimeless,
            State = account.Absence?.State,
            StateSince = account.Absence?.At,
        };
    }

    // An account is left empty when its only post turns out to be someone else's.
    private static bool IsWorthListing(AccountRecord account) =>
        !AccountKeys.IsAdvertiser(account.Key)
        && (account.IsOwn || account.HasStudioData || account.Totals.Posts + account.Timeline.Readings > 0);
}
