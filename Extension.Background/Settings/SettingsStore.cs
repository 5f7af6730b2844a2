using Tracker.Browser.Adapters;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Settings;

/// <summary>Reads and changes the settings. A stored value that is missing or invalid reads as its default.</summary>
/// <param name="setAside">Keeps stored settings that are corrupt. Only then are they replaced.</param>
public sealed class SettingsStore(IKeyValueStore store, Func<JsonValue, Task> setAside)
{
    public const string Key = "settings";

    private readonly Turns _turns = new();
    private UserSettings? _known;

    public event Action? Changed;

    /// <summary>Some were corrupt, and are back at their defaults.</summary>
    public event Action? WereReset;

    public Task<UserSettings> Get() => _turns.Take(async () => _known ??= await Load());

    /// <summary>Never fails, since it is asked after every request, also after those that have.</summary>
    public async Task<bool> IsDebugging()
    {
        try
        {
            return (await Get()).Debug;
        }
        catch (Exception)
        {
            return false;
        }
    }

    /// <summary>Call when the stored value may have been changed from outside.</summary>
    public void Forget() => _ = _turns.Take(() => Task.FromResult(_known = null));

    public Task<UserSettings> Change(JsonValue? changes) => Update(settings => SettingRules.Apply(settings, changes));

    public Task<UserSettings> Watch(WatchedAccount[] accounts, bool isWatched) =>
        Update(settings => accounts.Aggregate(settings, (current, account) => WithEntry(current, account, isWatched)));

    /// <summary>Takes an account off the watch list, and removes the rules that are about it alone.</summary>
    /// <param name="keepsRules">For rules that other browsers share, which keep the account.</param>
    public Task<UserSettings> Drop(AccountRecord account, bool keepsRules = false)
    {
        var handles = account.Handles.Select(use => use.Handle).ToList();
        bool IsIts(WatchedAccount watched) => watched.Matches(account.Id, account.Handle);
        bool IsAboutIt(AlertRule rule) =>
            rule.Accounts == account.Key || handles.Any(handle => rule.Accounts == AccountKeys.OfHandle(handle));
        return Update(settings =>
            settings with
            {
                WatchList = [.. settings.WatchList.Where(watched => !IsIts(watched))],
                AlertRules = [.. settings.AlertRules.Where(rule => keepsRules || !IsAboutIt(rule))],
            }
        );
    }

    /// <summary>Also turns sync off, which would bring everything back.</summary>
    public Task<UserSettings> DropAllAccounts() =>
        Update(settings =>
            settings with
            {
                SyncUrl = "",
                WatchList = [],
                AlertRules = [.. settings.AlertRules.Where(rule => !AccountKeys.IsKey(rule.Accounts))],
            }
        );

    /// <summary>Ties watched handles to ids, and follows their renames.</summary>
    public async Task LearnIds(UserSettings current, AccountRef[] seen)
    {
        if (current.WatchList.Any(watched => Learn(watched, seen) != watched))
        {
            await Update(settings =>
            {
                // An account can have been entered by its handle and by its id.
                var learnt = settings.WatchList.Select(watched => Learn(watched, seen));
                return settings with { WatchList = [.. learnt.DistinctBy(watched => watched.Name)] };
            });
        }
    }

    /// <summary>Adds a backup's watch list to the one here and, if asked to, takes its other settings.</summary>
    public Task<UserSettings> Restore(JsonValue? backedUp, bool takesAll) =>
        Update(settings =>
        {
            var restored = Parse(backedUp);
            var added = restored.WatchList.Where(watched => !settings.WatchList.Any(known => known.IsSameAs(watched)));
            return (takesAll ? restored.WithSyncOf(settings) : settings) with
            {
                WatchList = [.. settings.WatchList, .. added],
            };
        });

    private static UserSettings WithEntry(UserSettings settings, WatchedAccount account, bool isWatched)
    {
        var others = settings.WatchList.Where(watched => !watched.IsSameAs(account));

        // The entry may know more than the request, which can be a bare id.
        var known = settings.WatchList.FirstOrDefault(watched => watched.IsSameAs(account) && watched.Id is not null);
        var entry = account.Id is null || account.Id == account.Handle ? known ?? account : account;
        return settings with { WatchList = [.. isWatched ? others.Append(entry) : others] };
    }

    // A number that is one account's handle and another's id means the first, as it does in every request.
    private static WatchedAccount Learn(WatchedAccount watched, AccountRef[] seen)
    {
        var found = seen.Where(account => account is { Id: not null, Handle: not null })
            .Where(account => watched.Matches(account.Id, account.Handle))
            .MinBy(account => watched.Id is null && account.Handle != watched.Handle);
        return found is { Handle: { } handle } ? new(handle, found.Id) : watched;
    }

    private async Task<UserSettings> Load()
    {
        var stored = await store.Get(Key);
        var settings = Parse(stored);
        if (stored is not null && !SettingRules.AreSound(stored))
        {
            await setAside(stored);
            await store.Set(Key, settings);
            WereReset?.Invoke();
        }

        return settings;
    }

    private static UserSettings Parse(JsonValue? stored)
    {
        var watchList = stored
            .Items("watchList")
            .Select(entry => entry.Text("handle") is { } handle ? new WatchedAccount(handle, entry.Text("id")) : null);
        return SettingRules.ApplyValid(
            UserSettings.Default with
            {
                WatchList = [.. watchList.OfType<WatchedAccount>()],
            },
            stored
        );
    }

    public Task<UserSettings> Update(Func<UserSettings, UserSettings> change) =>
        _turns.Take(async () =>
        {
            var settings = change(await Load());
            await store.Set(Key, settings);
            _known = settings;
            Changed?.Invoke();
            return settings;
        });
}
