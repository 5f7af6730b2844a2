using Transpiler.Interop;

namespace Tracker.Metrics.Observations;

/// <summary>The profile or post that a tab's address names. What is seen of it there was opened, not passed.</summary>
/// <param name="AccountId">The digits after the @, which may also turn out to be a handle.</param>
[ObjectLiteral]
public sealed record OpenedPage(string? Handle, string? PostId, string? AccountId)
{
    public Findings Mark(Findings findings) =>
        findings with
        {
            Posts = [.. findings.Posts.Select(Mark)],
            Accounts = [.. findings.Accounts.Select(Mark)],
        };

    private PostObservation Mark(PostObservation post)
    {
        var isOpened = post is { Encounter: Encounter.Passing, Ad: false } && (post.Id == PostId || Shows(post.Author));
        return isOpened ? post with { Encounter = Encounter.Opened } : post;
    }

    private AccountObservation Mark(AccountObservation seen) =>
        seen.Encounter == Encounter.Passing && Shows(seen.Account) ? seen with { Encounter = Encounter.Opened } : seen;

    private bool Shows(AccountRef? account) =>
        (Handle is not null && account?.Handle == Handle)
        || (AccountId is not null && (account?.Id == AccountId || account?.Handle == AccountId));
}
