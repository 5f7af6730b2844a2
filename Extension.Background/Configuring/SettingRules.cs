using Tracker.Background.Messaging;
using Tracker.Metrics.Alerts;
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
        new("alertRules", $"a list of at most {AlertRule.Most} rules, each with a known kind, accounts, a threshold in range and enabled", WithRules),
        Switch("notifications", (settings, isOn) => settings with { Notifications = isOn }),
        Switch("weeklyDigest", (settings, isOn) => settings with { WeeklyDigest = isOn }),
        Switch("quietHours", (settings, isOn) => settings with { QuietHours = isOn }),
        Time("quietFrom", (settings, time) => settings with { QuietFrom = time }),
        Time("quietTo", (settings, time) => settings with { QuietTo = time }),
        Address("webhookUrl", (settings, url) => settings with { WebhookUrl = url }),
        Choice("webhookFormat", WebhookBodies.Formats, (settings, format) => settings with { WebhookFormat = format }),
        Switch("refresh", (settings, isOn) => settings with { Refresh = isOn }),
        Switch("debug", (settings, isOn) => settings with { Debug = isOn }),
        Address("errorReportUrl", (settings, url) => settings with { ErrorReportUrl = url }),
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

    /// <summary>A setting that is absent is sound: it was added after these were stored.</summary>
    public static bool AreSound(JsonValue stored) => stored.IsObject && Rules.All(rule => stored.At(rule.Name) is null || rule.Set(Settings.Default, stored.At(rule.Name)) is not null)
        && Shapes.Optional(Shapes.ListOf(Shapes.With(("handle", Shapes.Text), ("id", Shapes.Optional(Shapes.Text)))))(stored.At("watchList"));

    public static Settings ApplyValid(Settings settings, JsonValue? stored) => Rules.Aggregate(settings, (current, rule) => rule.Set(current, stored.At(rule.Name)) ?? current);

    private static Rule Choice(string name, string[] allowed, Func<Settings, string, Settings> set) =>
        Text(name, $"one of {string.Join(", ", allowed.ToList())}", text => allowed.Contains(text), set);

    private static Rule Time(string name, Func<Settings, string, Settings> set) => Text(name, "a time such as 22:00", text => QuietHours.MinuteOf(text) is not null, set);

    private static Rule Address(string name, Func<Settings, string, Settings> set) => Text(name, Endpoints.Expected, url => url == "" || Endpoints.OriginOf(url) is not null, set);

    private static Rule Text(string name, string expected, Func<string, bool> isValid, Func<Settings, string, Settings> set) =>
        new(name, expected, (settings, value) => value?.AsText is { } text && isValid(text) ? set(settings, text) : null);

    private static Settings? WithRules(Settings settings, JsonValue? value) =>
        value?.AsArray is { Length: <= AlertRule.Most } rules && rules.All(AlertRule.IsValid) ? settings with { AlertRules = value.Trusted<AlertRule[]>() } : null;

    private static Rule Switch(string name, Func<Settings, bool, Settings> set) =>
        new(name, "true or false", (settings, value) => value?.AsFlag is { } flag ? set(settings, flag) : null);

    private sealed record Rule(string Name, string Expected, Func<Settings, JsonValue?, Settings?> Set);
}
