using Tracker.Metrics.Observations;
using Transpiler.Interop;

namespace Tracker.Metrics.Settings;

[ObjectLiteral]
public sealed record UserSettings(string Scope, bool Paused, string Theme, bool Badges, WatchedAccount[] WatchList)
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

    public bool Covers { get; init; }

    /// <summary>Whether the dashboard offers to turn covers on.</summary>
    public bool CoverOffer { get; init; } = true;

    public bool Debug { get; init; }

    public string ErrorReportUrl { get; init; } = "";

    /// <summary>Empty while sync is off. Its password and passphrase are kept apart from the settings.</summary>
    public string SyncUrl { get; init; } = "";

    public string SyncUser { get; init; } = "";

    /// <summary>What the other browsers call this one.</summary>
    public string SyncName { get; init; } = "";

    public static UserSettings Default =>
        new(OpenedScope, false, "system", true, []) { AlertRules = AlertRule.Defaults };

    /// <summary>A backup neither tells of the folder, nor can point a browser at one.</summary>
    public UserSettings WithSyncOf(UserSettings other) =>
        this with
        {
            SyncUrl = other.SyncUrl,
            SyncUser = other.SyncUser,
            SyncName = other.SyncName,
        };
}

/// <summary>Watched by handle until the id is learnt, and by id from then on, which survives a rename.</summary>
/// <param name="Handle">
/// What follows the @ in its address. Until the account is seen, a number here can be its id or its handle.
/// </param>
[ObjectLiteral]
public sealed record WatchedAccount(string Handle, string? Id)
{
    /// <summary>What requests find the account by.</summary>
    public string Name => Id is null ? Handle : AccountKeys.OfId(Id);

    public bool Matches(string? id, string? handle) =>
        Id is not null && id is not null ? Id == id : Handle == handle || Handle == id;

    public bool IsSameAs(WatchedAccount other) => Matches(other.Id, other.Handle) || other.Matches(Id, Handle);
}
