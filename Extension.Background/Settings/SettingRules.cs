using Tracker.Background.Messaging;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Settings;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Settings;

/// <summary>How far a setting goes. Only shared ones travel by sync.</summary>
public enum Reach
{
    ThisMachine,
    Shared,
    Secret,
}

/// <summary>
/// The settings that SET_SETTINGS changes, and the values that each takes. Each is this machine's unless it says
/// otherwise.
/// </summary>
public static class SettingRules
{
    private const int LongestLine = 500;

    private static readonly Rule[] Rules =
    [
        Choice(
            "scope",
            [UserSettings.OwnScope, UserSettings.OpenedScope, UserSettings.EverythingScope],
            (settings, scope) => settings with { Scope = scope }
        ),
        Switch("paused", (settings, paused) => settings with { Paused = paused }),
        Choice("theme", ["system", "light", "dark"], (settings, theme) => settings with { Theme = theme }),
        Switch("badges", (settings, badges) => settings with { Badges = badges }),
        Switch("weeklyBackup", (settings, isOn) => settings with { WeeklyBackup = isOn }),
        new(
            "alertRules",
            Relay(
                "a list of at most {most} rules, each with a known kind, accounts, a threshold in range and enabled",
                $"{AlertRule.Most}"
            ),
            WithRules
        )
        {
            Reach = Reach.Shared,
        },
        Switch("notifications", (settings, isOn) => settings with { Notifications = isOn }),
        Switch("weeklyDigest", (settings, isOn) => settings with { WeeklyDigest = isOn }),
        Switch("quietHours", (settings, isOn) => settings with { QuietHours = isOn }),
        Time("quietFrom", (settings, time) => settings with { QuietFrom = time }),
        Time("quietTo", (settings, time) => settings with { QuietTo = time }),
        Address("webhookUrl", (settings, url) => settings with { WebhookUrl = url }) with
        {
            Reach = Reach.Secret,
        },
        Choice("webhookFormat", WebhookBodies.Formats, (settings, format) => settings with { WebhookFormat = format }),
        Switch("refresh", (settings, isOn) => settings with { Refresh = isOn }),
        Switch("covers", (settings, isOn) => settings with { Covers = isOn }),
        Switch("coverOffer", (settings, isOn) => settings with { CoverOffer = isOn }),
        Switch("debug", (settings, isOn) => settings with { Debug = isOn }),
        Address("errorReportUrl", (settings, url) => settings with { ErrorReportUrl = url }) with
        {
            Reach = Reach.Secret,
        },
        Text("syncUrl", FolderAddress, IsFolder, (settings, url) => settings with { SyncUrl = url }),
        Line("syncUser", (settings, user) => settings with { SyncUser = user }),
        Line("syncName", (settings, name) => settings with { SyncName = name }),
        // SecretStore keeps these two.
        Line("syncPassword", (settings, _) => settings) with
        {
            Reach = Reach.Secret,
        },
        Line("syncPassphrase", (settings, _) => settings) with
        {
            Reach = Reach.Secret,
        },
    ];

    private static readonly Func<JsonValue?, bool> WatchListShape = Shapes.Optional(
        Shapes.ListOf(Shapes.With(("handle", Shapes.Text), ("id", Shapes.Optional(Shapes.Text))))
    );

    private static string FolderAddress =>
        Relay("an https address (or http on this computer), or empty, without a login or a query");

    private static string ShortText => Relay("a text of at most {most} characters", $"{LongestLine}");

    /// <summary>Refuses the whole change if any part of it is invalid.</summary>
    public static UserSettings Apply(UserSettings settings, JsonValue? changes)
    {
        if (changes is not { IsObject: true })
            throw new RefusedException("'settings' must be an object.");

        // The watch list has a request of its own. Passing it over lets a script send back what it read.
        foreach (var name in changes.Keys.Where(name => name != "watchList" && changes.At(name) is not null))
        {
            var rule = Rules.FirstOrDefault(known => known.Name == name)
                ?? throw new RefusedException($"There is no setting '{name}'.");
            settings = rule.Set(settings, changes.At(name))
                ?? throw new RefusedException(Relay("'{setting}' must be {expected}.", name, rule.Expected));
        }

        return settings;
    }

    /// <summary>A setting that is absent is sound: it was added after these were stored.</summary>
    public static bool AreSound(JsonValue stored) =>
        stored.IsObject
        && Rules.All(rule =>
            stored.At(rule.Name) is null || rule.Set(UserSettings.Default, stored.At(rule.Name)) is not null
        )
        && WatchListShape(stored.At("watchList"));

    public static UserSettings ApplyValid(UserSettings settings, JsonValue? stored) =>
        Rules.Aggregate(settings, (current, rule) => rule.Set(current, stored.At(rule.Name)) ?? current);

    public static IEnumerable<string> Named(Reach reach) =>
        Rules.Where(rule => rule.Reach == reach).Select(rule => rule.Name);

    /// <summary>Null if the setting does not take that value.</summary>
    public static UserSettings? With(UserSettings settings, string name, JsonValue? value) =>
        Rules.FirstOrDefault(rule => rule.Name == name)?.Set(settings, value);

    private static bool IsFolder(string url) =>
        url == ""
        || (Endpoints.ServerOf(url) is { } server && !server.Contains('@') && !url.Contains('?') && !url.Contains('#'));

    private static Rule Line(string name, Func<UserSettings, string, UserSettings> set) =>
        Text(name, ShortText, text => text.Length <= LongestLine, set);

    private static Rule Choice(string name, string[] allowed, Func<UserSettings, string, UserSettings> set) =>
        Text(name, $"one of {string.Join(", ", allowed)}", text => allowed.Contains(text), set);

    private static Rule Time(string name, Func<UserSettings, string, UserSettings> set) =>
        Text(name, Relay("a time such as 22:00"), text => QuietHours.TimeOf(text) is not null, set);

    private static Rule Address(string name, Func<UserSettings, string, UserSettings> set) =>
        Text(name, Endpoints.Expected, url => url == "" || Endpoints.OriginOf(url) is not null, set);

    private static Rule Text(
        string name,
        string expected,
        Func<string, bool> isValid,
        Func<UserSettings, string, UserSettings> set
    ) =>
        new(name, expected, (settings, value) =>
            value?.AsText is { } text && isValid(text) ? set(settings, text) : null
        );

    private static UserSettings? WithRules(UserSettings settings, JsonValue? value)
    {
        // Chrome's storage sorts the fields, and sync would take their other order for a change.
        static AlertRule Rebuilt(AlertRule rule) => new(rule.Kind, rule.Accounts, rule.Threshold, rule.Enabled);

        if (value?.AsArray is not { Length: <= AlertRule.Most } rules || !rules.All(AlertRule.IsValid))
            return null;
        return settings with { AlertRules = [.. value.Trusted<AlertRule[]>().Select(Rebuilt)] };
    }

    private static Rule Switch(string name, Func<UserSettings, bool, UserSettings> set) =>
        new(name, "true or false", (settings, value) => value?.AsFlag is { } flag ? set(settings, flag) : null);

    private sealed record Rule(string Name, string Expected, Func<UserSettings, JsonValue?, UserSettings?> Set)
    {
        public Reach Reach { get; init; }
    }
}
