using Tracker.Background.History;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Undoing;

namespace Tracker.Background.Import;

/// <summary>Takes a batch out of history again. All batches that came after it must be out already.</summary>
public sealed class Reversal(StoredHistory history, ImportBatch batch, Displaced displaced)
{
    public async Task Run()
    {
        var formerPosts = displaced.Posts.ToDictionary(former => former.Post.Id);
        var posts = batch.Posts.GroupBy(series => series.Post.Id).ToList();
        var stored = await Task.WhenAll(posts.Select(same => StoredPost(same.Key)));
        foreach (var (same, found) in posts.Zip(stored))
        {
            if (found is not null)
                await Revert(found, Stamps.Of([.. same], displaced.MergedAt), formerPosts.GetValueOrDefault(same.Key));
        }

        var stamps = Stamps.Of(batch, displaced.MergedAt);
        foreach (var former in displaced.Accounts)
        {
            // It may have been joined with another since.
            if (await history.Accounts.KeyHere(former.Key, displaced.MergedAt) is { } key)
                await Revert(key, stamps, former);
        }
    }

    private async Task<FoundPost?> StoredPost(string id) =>
        await history.Post(id) is { } post
            ? new(post, await history.Log.Stored(id), (await history.Studio.Insights(id)).Length > 0)
            : null;

    private async Task Revert(FoundPost found, Stamps stamps, FormerPost? former)
    {
        var post = found.Post;
        var left = stamps.Revert(found.Readings, former?.Readings);
        var isKnownOtherwise = !stamps.Has(post.LastSeen) || post.Misses is not null || found.HasInsights;
        if (former is null && left.Count == 0 && !isKnownOtherwise)
        {
            await history.RemovePost(post);
            return;
        }

        var reverted = stamps.Revert(post, former?.Post, left);
        var owner = await history.Accounts.KeyHere(reverted.Claim.Account, reverted.Claim.At);
        await history.ReplacePost(
            post,
            reverted with
            {
                Claim = owner is null ? post.Claim : reverted.Claim with { Account = owner },
                Timeline = await history.Log.Replace(post.Id, left),
            }
        );
    }

    private async Task Revert(string key, Stamps stamps, FormerAccount former)
    {
        var account = (await history.Accounts.Get(key))!;
        var left = await history.Log.Stored(key);
        if (batch.Accounts.Length > 0)
        {
            left = stamps.Revert(left, former.Readings);
            account = account with { Timeline = await history.Log.Replace(key, left) };
        }

        if (batch.HasFigures)
        {
            await RevertFigures(key, stamps, former);
            var hasOthers = (await history.Studio.Runs(key)).Length + (await history.Studio.Insights(key)).Length > 0;
            account = account with { HasStudioData = hasOthers || former.Account?.HasStudioData == true };
        }

        var holdsAnything = account.Totals.Posts + left.Count > 0 || account.HasStudioData;
        var isKnownOtherwise = !stamps.Has(account.LastSeen) || account.IsOwn || account.Misses is not null;
        if (former.Account is null && !holdsAnything && !isKnownOtherwise)
            await history.Accounts.Remove(account);
        else
            await history.Accounts.Replace(account, stamps.Revert(account, former.Account, left));
    }

    private async Task RevertFigures(string key, Stamps stamps, FormerAccount former)
    {
        var then = new Present(displaced.MergedAt);
        foreach (var stated in batch.Daily.Select(series => DailyRun.Of(series).AsOf(then)))
        {
            if (await history.Studio.Run(key, stated.Name) is not { } stored)
                continue;
            history.Studio.DeleteRun(key, stated.Name);
            if (Stamps.Revert(stored, stated, former.Runs.FirstOrDefault(run => run.Name == stated.Name)) is { } left)
                await history.Studio.AddRun(key, left);
        }

        if (batch.Insights.Length == 0)
            return;
        var others = (await history.Studio.Insights(key)).Where(insight => !stamps.Has(insight.At));
        history.Studio.DeleteInsights(key);
        await history.Studio.AddInsights(key, [.. others, .. former.Insights]);
    }

    private sealed record FoundPost(PostRecord Post, List<Reading> Readings, bool HasInsights);
}
