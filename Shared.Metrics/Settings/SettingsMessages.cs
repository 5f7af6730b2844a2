using Tracker.Metrics.Messaging;
using Transpiler.Interop;

namespace Tracker.Metrics.Settings;

[ObjectLiteral]
public sealed record SettingsReply(UserSettings Settings);

[ObjectLiteral]
public sealed record GetSettings : IRequest<SettingsReply>
{
    public static RequestName<GetSettings, SettingsReply> Name => new("GET_SETTINGS");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record SetSettings(SettingsChange Settings) : IRequest<SettingsReply>
{
    public static RequestName<SetSettings, SettingsReply> Name => new("SET_SETTINGS");

    public string Type { get; init; } = Name.Text;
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

    public bool? Covers { get; init; }

    public bool? CoverOffer { get; init; }

    public bool? Debug { get; init; }

    public string? ErrorReportUrl { get; init; }

    public string? SyncUrl { get; init; }

    public string? SyncUser { get; init; }

    public string? SyncName { get; init; }

    public string? SyncPassword { get; init; }

    public string? SyncPassphrase { get; init; }
}
