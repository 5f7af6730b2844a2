using Tracker.Background.History;
using Tracker.Metrics.Observations;

namespace Tracker.Background.Import;

/// <summary>Takes what a file held into history. It says whose it is, so who is signed in plays no part.</summary>
public sealed class FileIntake(StoredHistory history)
{
    public async Task Take(Findings findings)
    {
        // The user names an account as it is called today, however old the file is.
        var owner =
            findings.StatedOwner is { Id: null, Handle: { } handle }
            && await history.Accounts.Find(handle) is { Id: { } id }
                ? new(id, null)
                : findings.StatedOwner;
        var merger = new Merger(history);
        await merger.AddAccounts([.. findings.Accounts.Select(seen => seen with { Account = seen.Account ?? owner })]);
        PostObservation Owned(PostObservation post) =>
            post.Author is null && owner is not null
                ? post with
                {
                    Author = owner,
                    Inferred = Evidence.Presumed,
                }
                : post;
        await merger.AddPosts([.. findings.Posts.Select(Owned)]);
        await merger.AddStudioFigures(owner, findings.At, findings.Daily, [.. findings.Insights]);
    }
}
