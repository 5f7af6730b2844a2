using Tracker.Background.Adapters;
using Tracker.Background.Collecting;
using Tracker.Background.History;
using Tracker.Background.Scheduling;
using Tracker.Background.Settings;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Covers;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Covers;

/// <summary>
/// Copies the covers of posts as they are collected, one at a time. Their addresses are signed and soon expire, so
/// they wait in memory only. While covers are off the latest wait too, for a user who is about to turn them on.
/// </summary>
public sealed class CoverFetcher(
    CoverStore covers,
    HistoryDatabase database,
    SettingsStore settings,
    IWeb web,
    IPictures pictures,
    IChangeSignal changes,
    Chores chores
) : IMergeRule
{
    private const int MostWaiting = 1000;

    private readonly Turns _turns = new();
    private readonly List<(string Id, string Url)> _waiting = [];

    public Task Check(StoredHistory history, MergedBatch batch)
    {
        var stored = history.MergedPosts.Select(change => change.After.Id).ToHashSet();
        var seen = batch
            .Findings.SelectMany(findings => findings.Posts)
            .Where(post => post.CoverUrl is not null && stored.Contains(post.Id))
            .Select(post => (post.Id, post.CoverUrl!))
            .ToList();
        if (seen.Count > 0)
            history.Transaction.AfterCommit.Add(() => Enqueue(seen, batch.Settings));

        return Task.CompletedTask;
    }

    public async Task FetchWaiting()
    {
        // A turn for each, so that a deletion need not wait for all.
        while (await _turns.Take(FetchNext))
            changes.Raise();
    }

    /// <summary>Removes the covers of posts that are no longer stored.</summary>
    public Task DropOrphans() =>
        _turns.Take(async () =>
        {
            _waiting.Clear();
            await covers.Sweep(ids =>
                database.Read(async history =>
                {
                    var posts = await Task.WhenAll(ids.Select(history.Post));
                    return ids.Where((_, index) => posts[index] is null).ToArray();
                })
            );
        });

    public Task DropAllIfOff() =>
        _turns.Take(async () =>
        {
            if (!(await settings.Get()).Covers)
                await covers.Clear();
        });

    private void Enqueue(List<(string Id, string Url)> seen, UserSettings current)
    {
        _waiting.AddRange(seen);
        _waiting.RemoveRange(0, Math.Max(0, _waiting.Count - MostWaiting));
        if (current.Covers)
            _ = chores.RunQuietly(FetchWaiting);
    }

    // False when there is nothing more to do for now.
    private async Task<bool> FetchNext()
    {
        var current = await settings.Get();
        while (current is { Covers: true, Paused: false } && _waiting is [var (id, url), ..])
        {
            _waiting.RemoveAt(0);
            if (CoverHosts.Hold(url) && await covers.Of([id]) is [] && await web.MayReach(url))
                return await Fetch(id, url, current);
        }

        return false;
    }

    private async Task<bool> Fetch(string id, string url, UserSettings current)
    {
        var thumbnail = await pictures.Fetch(url);
        if (thumbnail.IsHostBusy)
            _waiting.RemoveAll(other => Endpoints.OriginOf(other.Url) == Endpoints.OriginOf(url));

        if (
            thumbnail.Picture is { } picture
            && await database.Read(history => WorthOf(history, id, current)) is { } worth
        )
        {
            await covers.Add(new(id, picture, worth));
        }

        return true;
    }

    // Other people's covers go before those of own and watched accounts, and older posts' before newer ones'.
    private static async Task<string?> WorthOf(StoredHistory history, string id, UserSettings current)
    {
        if (await history.Post(id) is not { } post || await history.Accounts.Get(post.Claim.Account) is not { } account)
            return null;

        var isKept = account.IsOwn || current.WatchList.Any(watched => watched.Matches(account.Id, account.Handle));
        return $"{(isKept ? 1 : 0)}/{Digits.Pad((post.PublishedAt ?? Moment.Epoch).Floor().UnixMs, 15)}/{id}";
    }
}
