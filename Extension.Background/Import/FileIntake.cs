using Tracker.Background.History;
using Tracker.Metrics.History;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Observations;

namespace Tracker.Background.Import;

/// <summary>Takes what a file held into history. It says whose it is, so who is signed in plays no part.</summary>
public sealed class FileIntake(StoredHistory history)
{
    /// <summary>Gives the batch's owner to all in it that names no account.</summary>
    public async Task<ImportBatch> Attribute(ImportBatch batch)
    {
        if (batch.Owner is not { } named)
            return batch;

        // The user names an account as it is called today, however old the file is.
        var owner =
            named is { Id: null, Handle: { } handle } && await history.Accounts.Find(handle) is { Id: { } id }
                ? new(id, null)
                : named;
        PostObservation Owned(PostObservation post) =>
            post.Author is null ? post with { Author = owner, Inferred = Evidence.Presumed } : post;
        AccountObservation Named(AccountObservation seen) => seen with { Account = seen.Account ?? owner };
        return batch with
        {
            Owner = batch.HasFigures ? owner : null,
            Posts = [.. batch.Posts.Select(series => series with { Post = Owned(series.Post) })],
            Accounts = [.. batch.Accounts.Select(series => series with { Account = Named(series.Account) })],
        };
    }

    /// <param name="batch">Attributed.</param>
    public async Task Merge(ImportBatch batch)
    {
        var merger = new Merger(history);
        await merger.AddAccounts([.. batch.Accounts.Select(one => Read(one.Account, one.Readings))]);
        await merger.AddPosts([.. batch.Posts.Select(one => Read(one.Post, one.Readings))]);
        await merger.AddStudioFigures(batch.Owner, batch.At, batch.Daily, batch.Insights);
    }

    private static Observed<T> Read<T>(T seen, ReadingPage readings) => new(seen, [.. readings.Unpack()]);
}
