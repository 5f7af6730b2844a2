using Tracker.Background.Storage;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;

namespace Tracker.Background.History;

/// <summary>All that is stored, as one transaction sees it.</summary>
public sealed class StoredHistory(Transaction transaction, IStoredKind[] kinds)
{
    private readonly Dictionary<string, Task<PostRecord?>> _postsRead = [];

    private Task<HashSet<string>>? _followed;

    public Transaction Transaction => transaction;

    public Present Present => transaction.Present;

    public StoredAccounts Accounts { get; } = new(transaction);

    public ReadingLog Log { get; } = new(transaction);

    public StudioFigures Studio { get; } = new(transaction);

    /// <summary>What merging has changed in this transaction, for the alert rules.</summary>
    public List<(PostRecord? Before, PostRecord After)> MergedPosts { get; } = [];

    public List<(string Key, Timeline Before)> MergedAccounts { get; } = [];

    /// <summary>The posts and accounts whose state has changed for the worse.</summary>
    public List<(AccountRecord Account, PostRecord? Post)> Vanished { get; } = [];

    public HashSet<string> DeletedPosts { get; } = [];

    /// <summary>Whether the user has asked for this very post to be kept.</summary>
    public async Task<bool> IsFollowed(string id) => (await (_followed ??= ReadFollowed())).Contains(id);

    /// <summary>Read once until it changes, so that asking early saves waiting later.</summary>
    public Task<PostRecord?> Post(string id) => _postsRead.GetValueOrDefault(id) ?? (_postsRead[id] = ReadPost(id));

    /// <summary>
    /// Learns in one request which of many posts are not stored, if few others lie between their ids.
    /// </summary>
    public async Task RuleOutAbsent(List<string> ids)
    {
        if (ids.Order(StringComparer.Ordinal).FirstOrDefault() is not { Length: > 0 } first)
            return;
        var limit = 2 * ids.Count;
        var keys = await transaction.Rows.KeysAfter(HistoryTables.Posts.Name, first[..^1], limit);
        var stored = keys.ToHashSet();
        bool IsCovered(string id) => keys.Length < limit || string.CompareOrdinal(id, keys[^1]) < 0;
        foreach (var id in ids.Where(id => IsCovered(id) && !stored.Contains(id)))
            _postsRead.TryAdd(id, Task.FromResult<PostRecord?>(null));
    }

    /// <summary>Most viewed first.</summary>
    public async Task<PostRecord[]> AllPosts(int offset, int limit) =>
        AsOfNow(await transaction.Scan(HistoryTables.PostsByViews, "", offset, limit));

    /// <summary>Most viewed first.</summary>
    public async Task<PostRecord[]> PostsOf(string account, int offset = 0, int? limit = null) =>
        AsOfNow(await transaction.Scan(HistoryTables.PostsByAccount, account + "/", offset, limit));

    public async Task<PostRecord[]> NewestPostsOf(string account, int limit, int offset = 0) =>
        AsOfNow(await transaction.Scan(HistoryTables.PostsByDate, account + "/", offset, limit));

    public Task<int> CountWithMoreViews(string account, Count views) =>
        transaction.CountBetween(
            HistoryTables.PostsByAccount,
            account + "/",
            $"{account}/{SortKeys.Descending(views.Value)}"
        );

    public async Task<PostRecord[]> PostsReadSince(string account, Moment since) =>
        AsOfNow(await transaction.ScanFrom(HistoryTables.PostsByReading, account, since.UnixMs));

    /// <summary>The only way in which posts change, so that totals always match them.</summary>
    public async Task ReplacePost(PostRecord? before, PostRecord after)
    {
        _postsRead.Remove(after.Id);
        if (before is not null)
            await Accounts.Count(before, -1);
        await Accounts.Count(after, 1);
        transaction.Put(HistoryTables.Posts, after.Id, after.Indexed());
    }

    /// <summary>Takes out a post that nothing else is stored about.</summary>
    public async Task RemovePost(PostRecord post)
    {
        _postsRead.Remove(post.Id);
        await Accounts.Count(post, -1);
        transaction.Delete(HistoryTables.Posts, post.Id);
        Log.Delete(post.Id);
    }

    public async Task DeleteAccount(AccountRecord account)
    {
        foreach (var post in await PostsOf(account.Key))
        {
            _postsRead.Remove(post.Id);
            DeletedPosts.Add(post.Id);
            await Accounts.Count(post, -1);
            foreach (var kind in kinds)
                kind.DeletePost(this, post.Id);
        }

        foreach (var kind in kinds)
            await kind.DeleteAccount(this, account);
    }

    /// <summary>Moves all that an account without an id holds to the account that it turned out to be.</summary>
    public async Task Join(AccountRecord source, string targetKey)
    {
        foreach (var kind in kinds)
            await kind.Move(this, source, targetKey);
        await Accounts.Remove(source);
    }

    /// <summary>
    /// Joins the account that was known only by a handle, if it was this one that held the handle then.
    /// </summary>
    public async Task JoinHandleOnly(string handle, string key)
    {
        if (await Accounts.Get(AccountKeys.OfHandle(handle)) is not { } handleOnly)
            return;
        if (await Accounts.Resolve(new(null, handle), handleOnly.LastSeen) == key)
            await Join(handleOnly, key);
    }

    public async Task AddAccountReadings(string key, IEnumerable<Reading> readings)
    {
        if (await Accounts.Get(key) is not { } account)
            return;
        MergedAccounts.Add((key, account.Timeline));
        Accounts.Set(account with { Timeline = await Log.Add(key, account.Timeline, readings) });
    }

    /// <summary>Writes what the accounts and the log have gathered.</summary>
    public Task Save()
    {
        Accounts.Save();
        return Log.Save();
    }

    private async Task<HashSet<string>> ReadFollowed() =>
        [.. (await Task.WhenAll(kinds.Select(kind => kind.FollowedPosts(this)))).SelectMany(ids => ids)];

    private async Task<PostRecord?> ReadPost(string id) =>
        (await transaction.Get(HistoryTables.Posts, id))?.AsOf(Present);

    private PostRecord[] AsOfNow(PostRecord[] posts) => [.. posts.Select(post => post.AsOf(Present))];
}
