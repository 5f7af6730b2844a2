using Tracker.Background.History;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Collecting;

/// <summary>Applies the <c>scope</c> setting.</summary>
public sealed class ScopeFilter(StoredHistory history, UserSettings settings)
{
    public async Task<List<PostObservation>> Posts(IEnumerable<PostObservation> posts)
    {
        var kept = new List<PostObservation>();
        foreach (var post in posts)
        {
            var keepsAds = settings.Scope == UserSettings.EverythingScope;
            var isInScope = post.Ad ? keepsAds : await Keeps(post.Author, post.Encounter, post.At);
            if (isInScope || await history.IsFollowed(post.Id))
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

    private async Task<bool> Keeps(AccountRef? account, Encounter encounter, Moment at)
    {
        var isOwnOnly = settings.Scope == UserSettings.OwnScope;
        if (
            account is null
            || encounter == Encounter.Studio
            || settings.Scope == UserSettings.EverythingScope
            || (encounter == Encounter.Opened && !isOwnOnly)
        )
        {
            return true;
        }

        var accounts = history.Accounts;
        var stored = await accounts.Get(await accounts.Resolve(account, at));
        if (
            stored is null
            && account.Handle is not null
            && await accounts.Find(account.Handle) is { Id: null } byHandle
        )
        {
            stored = byHandle;
        }
        if (stored is not null && (stored.IsOwn || !isOwnOnly))
            return true;
        return settings.WatchList.Any(watched =>
            watched.Matches(account.Id ?? stored?.Id, account.Handle ?? stored?.Handle)
        );
    }
}
