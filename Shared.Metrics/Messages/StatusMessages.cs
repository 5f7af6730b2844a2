using Transpiler.Interop;

namespace Tracker.Metrics.Messages;

/// <summary>Something that keeps Tracker from collecting.</summary>
/// <param name="Source">The source that failed, where the kind concerns one.</param>
[ObjectLiteral]
public sealed record Notice(string Kind, string? Source, int? TabId, double At)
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
}

/// <param name="SkippedReplies">Those over the limits of size, depth or rate.</param>
[ObjectLiteral]
public sealed record SourceHealth(string Source, double? LastSuccess, double? LastFailure, int Failures, int SkippedItems, int SkippedReplies)
{
    /// <summary>Of the last reply that could not be read in full.</summary>
    public string? Shape { get; init; }

    /// <summary>The times of the last faults that were counted, so that a batch which is sent again is not.</summary>
    public double[]? CountedAt { get; init; }
}

[ObjectLiteral]
public sealed record GetStatus : IRequest<Status>
{
    public const string Name = "GET_STATUS";

    public string Type { get; init; } = Name;
}

[ObjectLiteral]
public sealed record Status(Notice[] Notices, SourceHealth[] Sources, int UnreadAlerts);

[ObjectLiteral]
public sealed record DismissNotices(string Kind) : IRequest<Done>
{
    public const string Name = "DISMISS_NOTICES";

    public string Type { get; init; } = Name;
}
