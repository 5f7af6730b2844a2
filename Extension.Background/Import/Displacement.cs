using Tracker.Background.History;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Undoing;
using Tracker.Metrics.Observations;

namespace Tracker.Background.Import;

/// <summary>Notes what a batch is about to displace.</summary>
public sealed class Displacement(StoredHistory history, ImportBatch batch)
{
    private readonly Moment _now = history.Present.Now;

    public async Task<Displaced> Note()
    {
        await history.RuleOutAbsent([.. batch.Posts.Select(series => series.Post.Id)]);
        var posts = await Task.WhenAll(batch.Posts.GroupBy(series => series.Post.Id).Select(NotePost));
        var stamps = Stamps.Of(batch, _now);
        var accounts = new Dictionary<string, FormerAccount>();
        foreach (var (key, named) in await NamedAccounts())
        {
            if (!accounts.ContainsKey(key))
                accounts[key] = await NoteAccount(key, named, stamps);
        }

        return new(_now, [.. posts.OfType<FormerPost>()], [.. accounts.Values]);
    }

    private async Task<FormerPost?> NotePost(IGrouping<string, PostSeries> same)
    {
        if (await history.Post(same.Key) is not { } post)
            return null;
        var stamps = Stamps.Of([.. same], _now);
        var isAllNewer = same.All(series =>
            series.Readings.Times().Append(series.Post.At).All(at => IsNewer(at, post))
        );
        return new(post, isAllNewer ? ReadingPage.Pack([]) : await ReadingsAt(post.Id, stamps));
    }

    private bool IsNewer(Moment at, PostRecord post) => history.Present.Rank(at) > post.Timeline.LastAt;

    private async Task<ReadingPage> ReadingsAt(string subject, Stamps stamps) =>
        ReadingPage.Pack([.. (await history.Log.Stored(subject)).Where(reading => stamps.Has(reading.At))]);

    private async Task<FormerAccount> NoteAccount(string key, AccountRef? named, Stamps stamps)
    {
        // If the batch reveals an account's id, what was filed under its handle moves there.
        var account = await history.Accounts.Get(key)
            ?? (named?.Handle is { } handle ? await history.Accounts.Get(AccountKeys.OfHandle(handle)) : null);
        if (account is null)
            return new(key, null, ReadingPage.Pack([]), [], []);

        var runs = new List<DailyRun?>();
        foreach (var series in batch.Daily)
            runs.Add(await history.Studio.Run(account.Key, DailyRun.Of(series).Name));
        var readings = batch.Accounts.Length > 0 ? await ReadingsAt(account.Key, stamps) : ReadingPage.Pack([]);
        var insights = batch.Insights.Length > 0 ? await history.Studio.Insights(account.Key) : [];
        return new(key, account, readings, [.. runs.OfType<DailyRun>()], insights);
    }

    private async Task<List<(string Key, AccountRef? Named)>> NamedAccounts()
    {
        List<(AccountRef? Account, Moment At)> sightings =
        [
            .. batch.Accounts.Select(series => (series.Account.Account, series.Account.At)),
            .. batch.Posts.Where(series => !series.Post.Ad).Select(series => (series.Post.Author, series.Post.At)),
        ];
        if (batch.HasFigures)
            sightings.Add((batch.Owner, batch.At));

        await history.Accounts.ReadAhead([.. sightings.Select(seen => seen.Account).OfType<AccountRef>()]);
        var named = new List<(string Key, AccountRef? Named)>();
        var distinct = sightings.DistinctBy(seen => $"{seen.Account?.Id}/{seen.Account?.Handle}/{seen.At}");
        foreach (var (account, at) in distinct)
            named.Add((await history.Accounts.Resolve(account, at), account));

        var advertisers = batch.Posts.Where(series => series.Post.Ad).Select(series => series.Post.Author);
        foreach (var advertiser in advertisers.OfType<AccountRef>())
            named.Add((AccountKeys.OfAdvertiser(advertiser), null));
        return named;
    }
}
