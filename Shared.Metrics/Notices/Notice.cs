using Tracker.Metrics.Calendar;
using Transpiler.Interop;

namespace Tracker.Metrics.Notices;

/// <summary>Something that keeps Tracker from its work.</summary>
/// <param name="Source">The source that failed, where the kind concerns one.</param>
[ObjectLiteral]
public sealed record Notice(string Kind, string? Source, int? TabId, Moment At)
{
    public const string SignedOut = "signedOut";
    public const string SessionExpired = "sessionExpired";
    public const string Captcha = "captcha";
    public const string Firewall = "firewall";
    public const string Refused = "refused";
    public const string Changed = "changed";
    public const string Oversized = "oversized";
    public const string NotSaved = "notSaved";
    public const string NoBackup = "noBackup";
    public const string RefreshStopped = "refreshStopped";
    public const string Repaired = "repaired";
    public const string SettingsReset = "settingsReset";
    public const string NewerDatabase = "newerDatabase";
    public const string NoSiteAccess = "noSiteAccess";
    public const string NoWebhookAccess = "noWebhookAccess";
    public const string NoReportAccess = "noReportAccess";
    public const string WebhookFailed = "webhookFailed";
    public const string ReportsFailed = "reportsFailed";
    public const string DataLost = "dataLost";
    public const string NoSyncAccess = "noSyncAccess";
    public const string SyncFailed = "syncFailed";
    public const string SyncSkipped = "syncSkipped";

    /// <summary>Set for <see cref="DataLost"/>.</summary>
    public Loss? Loss { get; init; }

    /// <summary>The kinds that are raised only once, and so have to outlast a restart of the browser.</summary>
    public static string[] Lasting => [DataLost, NoBackup, WebhookFailed, ReportsFailed];
}

/// <summary>How many posts the store held when it was last seen whole, and how many were found in it.</summary>
[ObjectLiteral]
public sealed record Loss(int PostsHeld, Moment HeldAt, int PostsFound);
