using Tracker.Background.Storing;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Observing;

namespace Tracker.Background.Configuring;

/// <summary>Reads and changes the settings. A stored value that is missing or invalid reads as its default.</summary>
public sealed class SettingsStore(IKeyValueStore store)
{
    private const string Key = "settings";

    private readonly Turns _turns = new();

    public Task<Settings> Get() => _turns.Take(Load);

    public Task<Settings> Change(JsonValue? changes) => Update(settings => SettingRules.Apply(settings, changes));

    public Task<Settings> Watch(WatchedAccount account, bool isWatched) => Update(settings =>
    {
        var others = settings.WatchList.Where(watched => !watched.Matches(account.Id, account.Handle));
        return settings with { WatchList = [.. isWatched ? others.Concat([account]) : others] };
    });

    /// <summary>Ties watched handles to ids, and follows their renames.</summary>
    public async Task LearnIds(AccountRef[] seen)
    {
        WatchedAccount Learn(WatchedAccount watched) =>
            seen.FirstOrDefault(account => account is { Id: not null, Handle: not null } && watched.Matches(account.Id, account.Handle)) is { Handle: { } handle } found ? new(handle, found.Id) : watched;

        if ((await Get()).WatchList.Any(watched => Learn(watched) != watched))
            await Update(settings => settings with { WatchList = [.. settings.WatchList.Select(Learn)] });
    }

    private async Task<Settings> Load()
    {
        var stored = await store.Get(Key);
        var watchList = stored.Items("watchList").Select(entry => entry.Text("handle") is { } handle ? new WatchedAccount(handle, entry.Text("id")) : null);
        return SettingRules.ApplyValid(Settings.Default with { WatchList = [.. watchList.OfType<WatchedAccount>()] }, stored);
    }

    private Task<Settings> Update(Func<Settings, Settings> change) => _turns.Take(async () =>
    {
        var settings = change(await Load());
        await store.Set(Key, settings);
        return settings;
    });
}
