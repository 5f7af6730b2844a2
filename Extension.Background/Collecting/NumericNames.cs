using Tracker.Background.History;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;

namespace Tracker.Background.Collecting;

/// <summary>
/// A link may name an account by id, and some handles are all digits. A tab can only go by their length, so the
/// accounts that are stored have the last word.
/// </summary>
public sealed class NumericNames(StoredAccounts accounts)
{
    public async Task<List<PostObservation>> Settle(List<PostObservation> posts)
    {
        var settled = new List<PostObservation>();
        foreach (var post in posts)
        {
            var digits = post.Rendered ? NumericIds.ReadId(post.Author?.Id ?? post.Author?.Handle) : null;
            settled.Add(digits is null ? post : post with { Author = await Known(digits, post.Author) ?? post.Author });
        }

        return settled;
    }

    private async Task<AccountRef?> Known(string digits, AccountRef? guess)
    {
        if (guess?.Id is not null && await accounts.Get(AccountKeys.OfId(digits)) is not null)
            return guess;
        if (await accounts.Find(digits) is not { } account)
            return null;
        return account.Handles.Any(use => use.Handle == digits) ? new(null, digits) : new(digits, null);
    }
}
