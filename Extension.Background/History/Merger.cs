using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Observations;

namespace Tracker.Background.History;

/// <summary>What a source said of a post or an account, with its one reading or, from a file, with several.</summary>
public sealed record Observed<T>(T Seen, List<Reading> Readings)
{
    /// <summary>The time of its first dated reading, if that is before a moment.</summary>
    public Moment FirstSeen(Moment at) =>
        Readings.Aggregate(at, (first, reading) =>
            Present.IsUndated(reading.At) ? first : Moment.Min(first, reading.At)
        );
}

/// <summary>Merges observations into history. Any order, and any number of repeats, gives the same result.</summary>
public sealed class Merger(StoredHistory history)
{
    public Task AddPosts(IReadOnlyList<PostObservation> observations) =>
        AddPosts([.. observations.Select(seen => new Observed<PostObservation>(seen, [new(seen.At, seen.Counts)]))]);

    public async Task AddPosts(List<Observed<PostObservation>> posts)
    {
        if (posts.Count == 0)
            return;

        // Accounts with an id first: learning one can join accounts, which moves posts.
        var keys = new Dictionary<string, string>();
        foreach (var post in posts.OrderBy(post => post.Seen.Author?.Id is null))
        {
            var (seen, first) = (post.Seen, post.FirstSeen(post.Seen.At));
            if (first != seen.At && !keys.ContainsKey(SightingOf(seen, first)))
                keys[SightingOf(seen, first)] = await SightAuthor(seen, first);
            if (!keys.ContainsKey(SightingOf(seen, seen.At)))
                keys[SightingOf(seen, seen.At)] = await SightAuthor(seen, seen.At);
        }

        var claimed = posts.Select(post => (Post: post, Account: keys[SightingOf(post.Seen, post.Seen.At)]));
        var changes = await Task.WhenAll(
            claimed.GroupBy(claim => claim.Post.Seen.Id).Select(post => Updated(post.Key, [.. post]))
        );
        history.MergedPosts.AddRange(changes);
        foreach (var (before, after) in changes)
            await history.ReplacePost(before, after);
    }

    public Task AddAccounts(IReadOnlyList<AccountObservation> observations) =>
        AddAccounts([
            .. observations.Select(seen => new Observed<AccountObservation>(seen, [new(seen.At, seen.Counts)])),
        ]);

    public async Task AddAccounts(List<Observed<AccountObservation>> accounts)
    {
        var readings = new List<(string Account, Reading Reading)>();
        foreach (var account in accounts.OrderBy(account => account.Seen.Account?.Id is null))
        {
            var seen = account.Seen;
            if (account.FirstSeen(seen.At) != seen.At)
                await Sight(seen.Account, account.FirstSeen(seen.At));
            var nickname = Facts.Stated(seen.Nickname, seen.At);
            Moment? publicAt = seen.IsPublic == true ? seen.At : null;
            var key = await Sight(seen.Account, seen.At, sighting =>
                sighting with
                {
                    Nickname = nickname,
                    SeenPublicAt = publicAt,
                }
            );
            readings.AddRange(account.Readings.Select(reading => (key, reading)));
        }

        foreach (var account in readings.GroupBy(reading => reading.Account))
            await history.AddAccountReadings(account.Key, account.Select(reading => reading.Reading));
    }

    public async Task AddStudioFigures(
        AccountRef? owner,
        Moment at,
        IReadOnlyList<DailySeries> daily,
        Insight[] insights
    )
    {
        if (daily.Count + insights.Length == 0)
            return;
        var key = await AddStudioOwner(owner, at);
        foreach (var series in daily)
            await history.Studio.AddRun(key, DailyRun.Of(series));
        await history.Studio.AddInsights(key, insights);
    }

    /// <summary>Only for what is stored: an absence is no reason to keep anything.</summary>
    public async Task AddAbsence(Absence absence, Moment at)
    {
        Miss[] miss = [new(absence.State, history.Present.Rank(at))];
        var post = absence.PostId is { } id ? await history.Post(id) : null;
        if (post is null && absence.Account is null)
            return;

        var key = post?.Claim.Account ?? await history.Accounts.Resolve(absence.Account, at);
        if (post is not null)
            await AddMiss(post, miss);

        if (post is null || absence.IsOfWholeAccount)
            await AddMiss(key, miss);
    }

    /// <summary>Records that Studio has given figures of an account, and returns its key.</summary>
    public Task<string> AddStudioOwner(AccountRef? owner, Moment at) =>
        Sight(owner, at, sighting => sighting with { HasStudioData = true });

    public Task<string> AddSignIn(AccountRef account, Moment at) =>
        Sight(account, at, sighting => sighting with { SignedInAt = at });

    private async Task AddMiss(PostRecord before, Miss[] miss)
    {
        var after = before with { Misses = Misses.Merge(before.Misses, miss) };
        await history.ReplacePost(before, after);
        if (after.State != before.State && await history.Accounts.Get(after.Claim.Account) is { } account)
            history.Vanished.Add((account, after));
    }

    private async Task AddMiss(string accountKey, Miss[] miss)
    {
        if ((await history.Accounts.Get(accountKey))?.AsOf(history.Present) is not { } before)
            return;

        var after = before with { Misses = Misses.Merge(before.Misses, miss) };
        history.Accounts.Set(after);
        if (after.Absence?.State != before.Absence?.State)
            history.Vanished.Add((after, null));
    }

    private static string SightingOf(PostObservation seen, Moment at) =>
        $"{seen.Author?.Id}/{seen.Author?.Handle}/{seen.Ad}/{at}";

    private Task<string> SightAuthor(PostObservation seen, Moment at) =>
        seen is { Ad: true, Author: { } advertiser } ? SightAdvertiser(advertiser, at) : Sight(seen.Author, at);

    /// <summary>Records that an account was seen, and returns its key.</summary>
    private async Task<string> Sight(
        AccountRef? account,
        Moment at,
        Func<AccountRecord, AccountRecord>? describe = null
    )
    {
        var key = await history.Accounts.Resolve(account, at);

        // A bare handle proves nothing about which id holds it.
        var handle =
            account?.Handle is { } named && (account.Id is not null || key == AccountKeys.OfHandle(named))
                ? named
                : null;
        var sighting = AccountRecord.Sighted(key, account?.Id, handle, at);
        await history.Accounts.Merge(describe?.Invoke(sighting) ?? sighting);

        if (account?.Id is not null && handle is not null)
            await history.JoinHandleOnly(handle, key);
        return key;
    }

    private async Task<string> SightAdvertiser(AccountRef advertiser, Moment at)
    {
        var key = AccountKeys.OfAdvertiser(advertiser);
        await history.Accounts.Merge(AccountRecord.Sighted(key, null, advertiser.Handle, at));
        return key;
    }

    private async Task<(PostRecord? Before, PostRecord After)> Updated(
        string id,
        List<(Observed<PostObservation> Post, string Account)> claims
    )
    {
        var before = await history.Post(id);
        var stated = claims
            .Select(claim => PostRecord.Of(claim.Post.Seen, claim.Account, claim.Post.FirstSeen(claim.Post.Seen.At)))
            .Select(post => post.AsOf(history.Present))
            .ToList();
        var merged = stated
            .Skip(before is null ? 1 : 0)
            .Aggregate(before ?? stated[0], (post, next) => post.Merge(next));
        var readings = claims.SelectMany(claim => claim.Post.Readings);
        return (before, merged with { Timeline = await history.Log.Add(id, merged.Timeline, readings) });
    }
}
