using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Settings;

/// <summary>
/// The shared settings as JSON under keys. Each watched account has a key of its own, so that two people can change
/// the list at once.
/// </summary>
public static class SharedValues
{
    private const string Watched = "watch/";

    public static Dictionary<string, string> Of(UserSettings settings)
    {
        var all = JsonValue.Parse(JsonValue.Write(settings));
        var values = SettingRules.Named(Reach.Shared).ToDictionary(name => name, name => JsonValue.Write(all.At(name)));
        foreach (var entry in settings.WatchList)
            values[Watched + entry.Handle] = JsonValue.Write(entry.Id ?? "");
        return values;
    }

    public static string? DefaultOf(string key) =>
        WatchedIn(key) is null ? Of(UserSettings.Default).GetValueOrDefault(key) : null;

    /// <summary>The handle, if it is the key of a watched account.</summary>
    public static string? WatchedIn(string key) =>
        key.StartsWith(Watched, StringComparison.Ordinal) ? key[Watched.Length..] : null;

    /// <summary>No other setting than a shared one can come from the folder.</summary>
    public static bool IsSound(string key, string? value)
    {
        var parsed = value is null ? null : Shapes.TryParse(value);
        var isWatching = value is null || parsed?.AsText == "" || Shapes.Id(parsed);
        if (WatchedIn(key) is { } handle)
            return AccountRef.Normalize(handle) == handle && isWatching;
        return SettingRules.Named(Reach.Shared).Contains(key)
            && SettingRules.With(UserSettings.Default, key, parsed) is not null;
    }

    /// <param name="value">Sound.</param>
    public static UserSettings With(UserSettings settings, string key, string? value)
    {
        var parsed = value is null ? null : JsonValue.Parse(value);
        if (WatchedIn(key) is not { } handle)
            return SettingRules.With(settings, key, parsed) ?? settings;

        var others = settings.WatchList.Where(entry => entry.Handle != handle);
        var list = parsed?.AsText is { } id ? others.Append(new(handle, id == "" ? null : id)) : others;
        return settings with { WatchList = [.. list] };
    }
}
