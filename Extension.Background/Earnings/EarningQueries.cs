using Tracker.Background.History;
using Tracker.Background.Posts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Earnings;
using Tracker.Metrics.History;
using Tracker.Metrics.Money;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;

namespace Tracker.Background.Earnings;

public sealed class EarningQueries(StoredHistory history)
{
    /// <param name="name">Without it, the account that was signed in last.</param>
    public async Task<EarningReport> Report(string? name, string? currency)
    {
        var account = name is null ? await OwnAccount() : await history.Accounts.Find(name);
        var reports = account is null ? [] : await Reports(account);
        return reports.FirstOrDefault(report => (currency ?? report.Currency) == report.Currency)
            ?? new(currency, reports.FirstOrDefault()?.Currencies ?? [], [], [], [], null);
    }

    public async Task<List<string?[]>> Rows(
        string name,
        Func<AccountRecord, EarningReport, IEnumerable<string?[]>> rowsOf
    ) =>
        await history.Accounts.Find(name) is { } account
            ? [.. (await Reports(account)).SelectMany(report => rowsOf(account, report))]
            : [];

    private static EarnedDay[] Shown(IEnumerable<IncomeDay> days, string currency) =>
        [.. days.Select(day => new EarnedDay(day.Day.ToIso(), Currencies.ToMajor(day.Minor, currency)))];

    private static EarningReport ReportOf(string currency, List<IncomeSeries> series, List<EarningPost> posts)
    {
        var days = series.Where(one => one.Programme == IncomeSeries.AllProgrammes).SelectMany(one => one.Days);
        var programmes = series
            .Where(one => one.Programme != IncomeSeries.AllProgrammes)
            .Select(one => new ProgrammeEarnings(
                one.Programme,
                Programmes.NameOf(one.Programme),
                Shown(one.Days, currency),
                one.SixtyDays is { } total ? Shown([total], currency)[0] : null
            ));
        var readAt = series
            .SelectMany(one => one.Days)
            .Select(day => day.At)
            .Concat(posts.Select(post => post.ReadAt))
            .Append(Moment.Epoch)
            .Max();
        return new(
            currency,
            [],
            Shown(days, currency),
            [.. programmes],
            [.. posts.OrderByDescending(post => post.Amount)],
            Present.IsUndated(readAt) ? null : readAt
        );
    }

    private async Task<AccountRecord?> OwnAccount() =>
        (await history.Accounts.Own(limit: 100)).MaxBy(account => account.SignedInAt)
        ?? await history.Accounts.Get(AccountKeys.Unknown);

    // One for each currency, the one read last first.
    private async Task<List<EarningReport>> Reports(AccountRecord account)
    {
        var series = (await IncomeKind.Of(history, account.Key)).ToLookup(
            record => record.Series.Currency,
            record => record.Series
        );
        var posts = (await PostsOf(account)).ToLookup(earned => earned.Currency, earned => earned.Post);
        string[] currencies =
        [
            .. series.Select(same => same.Key).Union(posts.Select(same => same.Key)).Order(StringComparer.Ordinal),
        ];
        var reports = currencies.Select(currency =>
            ReportOf(currency, [.. series[currency]], [.. posts[currency]]) with
            {
                Currencies = currencies,
            }
        );
        return [.. reports.OrderByDescending(report => report.ReadAt)];
    }

    private async Task<List<(string Currency, EarningPost Post)>> PostsOf(AccountRecord account)
    {
        var records = await history.Transaction.StartingWith(PostIncomeKind.PostIncome, "");
        var posts = await Task.WhenAll(records.Select(record => history.Post(record.Id)));
        var found = new List<(string, EarningPost)>();
        foreach (var (record, post) in records.Zip(posts))
        {
            if (post?.Claim.Account == account.Key)
            {
                found.Add((record.Currency, Describe(record, PostQueries.Describe(post, account.Handle))));
            }
        }

        return found;
    }

    private EarningPost Describe(PostIncomeRecord record, Video post)
    {
        var basis = record.Basis?.Value;
        var readAt = Present.IsUndated(record.Amount.Rank)
            ? post.LastSeen
            : history.Present.AtLatestNow(record.Amount.Rank);
        return new(
            record.Id,
            Currencies.ToMajor(record.Amount.Value, record.Currency),
            record.IsPart,
            basis?.Rpm,
            basis?.AverageWatchSeconds,
            basis?.Countries ?? [],
            Shown(record.Days, record.Currency),
            readAt,
            post
        );
    }
}
