using Tracker.Metrics.Alerts;
using Tracker.Metrics.Records;
using Transpiler.Interop;

namespace Tracker.Metrics.Messages;

[ObjectLiteral]
public sealed record Settings(string Scope, bool Paused, string Theme, bool Badges, WatchedAccount[] WatchList)
{
    public const string OwnScope = "own";
    public const string OpenedScope = "opened";
    public const string EverythingScope = "everything";

    public bool WeeklyBackup { get; init; }

    public AlertRule[] AlertRules { get; init; } = [];

    public bool Notifications { get; init; } = true;

    public bool WeeklyDigest { get; init; }

    public bool QuietHours { get; init; }

    public string QuietFrom { get; init; } = "22:00";

    public string QuietTo { get; init; } = "08:00";

    public string WebhookUrl { get; init; } = "";

    public string WebhookFormat { get; init; } = "json";

    public bool Refresh { get; init; }

    public bool Debug { get; init; }

    public string ErrorReportUrl { get; init; } = "";

    public static Settings Default => new(OpenedScope, false, "system", true, []) { AlertRules = AlertRule.Defaults };
}

/// <summary>Watched by handle until the id is learnt, and by id from then on, which survives a rename.</summary>
[ObjectLiteral]
public sealed record WatchedAccount(string Handle, string? Id)
{
    /// <summary>What requests find the account by.</summary>
    public string Name => Id is null ? Handle : AccountKeys.OfId(Id);

    public bool Matches(string? id, string? handle) => Id is not null && id is not null ? Id == id : Handle == handle;
}

[ObjectLiteral]
public sealed record SettingsReply(Settings Settings);

[ObjectLiteral]
public sealed record GetSettings : IRequest<SettingsReply>
{
    public const string Name = "GET_SETTINGS";

    public string Type { get; init; } = Name;
}

[ObjectLiteral]
public sealed record SetSettings(SettingsChange Settings) : IRequest<SettingsReply>
{
    public const string Name = "SET_SETTINGS";

    public string Type { get; init; } = Name;
}

/// <summary>The settings to change. Null leaves one as it is.</summary>
[ObjectLiteral]
public sealed class SettingsChange
{
    public string? Scope { get; init; }

    public bool? Paused { get; init; }

    public string? Theme { get; init; }

    public bool? Badges { get; init; }

    public bool? WeeklyBackup { get; init; }

    public AlertRule[]? AlertRules { get; init; }

    public bool? Notifications { get; init; }

    public bool? WeeklyDigest { get; init; }

    public bool? QuietHours { get; init; }

    public string? QuietFrom { get; init; }

    public string? QuietTo { get; init; }

    public string? WebhookUrl { get; init; }

    public string? WebhookFormat { get; init; }

    public bool? Refresh { get; init; }

    public bool? Debug { get; init; }

    public string? ErrorReportUrl { get; init; }
}

[ObjectLiteral]
public sealed record WatchAccount(string Account, bool Watched) : IRequest<SettingsReply>
{
    public const string Name = "WATCH_ACCOUNT";

    public string Type { get; init; } = Name;
}
