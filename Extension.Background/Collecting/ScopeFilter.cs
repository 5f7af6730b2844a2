using Tracker.Background.Filing;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Observing;

namespace Tracker.Background.Collecting;

/// <summary>Applies the <c>scope</c> setting.</summary>
public sealed class ScopeFilter(AccountBook accounts, Settings settings)
{
    public async Task<List<PostObservation>> Posts(IEnumerable<PostObservation> posts)
    {
        var kept = new List<PostObservation>();
        foreach (var post in posts)
        {
            if (post.Ad ? settings.Scope == Settings.EverythingScope : await Keeps(post.Author, post.Encounter, post.At))
                kept.Add(post);
        }

        return kept;
    }

    public async Task<List<AccountObservation>> Accounts(IEnumerable<AccountObservation> observations)
    {
        var kept = new List<AccountObservation>();
        foreach (var seen in observations)
        {
            if (await Keeps(seen.Account, seen.Encounter, seen.At))
                kept.Add(seen);
        }

        return kept;
    }

    private async Task<bool> Keeps(AccountRef? account, Encounter encounter, double at)
    {
        var isOwnOnly = settings.Scope == Settings.OwnScope;
        if (account is null || encounter == Encounter.Studio || settings.Scope == Settings.EverythingScope || (encounter == Encounter.Opened && !isOwnOnly))
            return true;

        var stored = await accounts.Get(await accounts.Resolve(account, at));
        if (stored is null && account.Handle is not null && await accounts.Find(account.Handle) is { Id: null } standIn)
            stored = standIn;
        return stored is not null && (stored.IsOwn || !isOwnOnly)
            || settings.WatchList.Any(watched => watched.Matches(account.Id ?? stored?.Id, account.Handle ?? stored?.Handle));
    }
}
