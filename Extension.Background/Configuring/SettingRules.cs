using Tracker.Background.Messaging;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Numbers;

namespace Tracker.Background.Configuring;

/// <summary>The settings that SET_SETTINGS changes, and the values that each takes.</summary>
public static class SettingRules
{
    private static readonly Rule[] Rules =
    [
        Choice("scope", [Settings.OwnScope, Settings.OpenedScope, Settings.EverythingScope], (settings, scope) => settings with { Scope = scope }),
        Switch("paused", (settings, paused) => settings with { Paused = paused }),
        Choice("theme", ["system", "light", "dark"], (settings, theme) => settings with { Theme = theme }),
        Switch("badges", (settings, badges) => settings with { Badges = badges }),
        Switch("weeklyBackup", (settings, isOn) => settings with { WeeklyBackup = isOn }),
    ];

    /// <summary>Refuses the whole change if any part of it is invalid.</summary>
    public static Settings Apply(Settings settings, JsonValue? changes)
    {
        if (changes is not { IsObject: true })
            throw new RefusedException("'settings' must be an object.");

        // The watch list has a request of its own. Passing it over lets a script send back what it read.
        foreach (var name in changes.Keys.Where(name => name != "watchList" && changes.At(name) is not null))
        {
            var rule = Rules.FirstOrDefault(known => known.Name == name) ?? throw new RefusedException($"There is no setting '{name}'.");
            settings = rule.Set(settings, changes.At(name)) ?? throw new RefusedException($"'{name}' must be {rule.Expected}.");
        }

        return settings;
    }

    public static Settings ApplyValid(Settings settings, JsonValue? stored) => Rules.Aggregate(settings, (current, rule) => rule.Set(current, stored.At(rule.Name)) ?? current);

    private static Rule Choice(string name, string[] allowed, Func<Settings, string, Settings> set) =>
        new(name, $"one of {string.Join(", ", allowed.ToList())}", (settings, value) => value?.AsText is { } text && allowed.Contains(text) ? set(settings, text) : null);

    private static Rule Switch(string name, Func<Settings, bool, Settings> set) =>
        new(name, "true or false", (settings, value) => value?.AsFlag is { } flag ? set(settings, flag) : null);

    private sealed record Rule(string Name, string Expected, Func<Settings, JsonValue?, Settings?> Set);
}
