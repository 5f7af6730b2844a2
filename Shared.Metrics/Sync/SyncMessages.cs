using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;
using Transpiler.Interop;

namespace Tracker.Metrics.Sync;

/// <summary>Answers after one full exchange.</summary>
[ObjectLiteral]
public sealed record SyncNow : IRequest<SyncStatus>
{
    public static RequestName<SyncNow, SyncStatus> Name => new("SYNC_NOW");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record GetSyncStatus : IRequest<SyncStatus>
{
    public static RequestName<GetSyncStatus, SyncStatus> Name => new("GET_SYNC_STATUS");

    public string Type { get; init; } = Name.Text;
}

/// <summary>Lets an account that was deleted from this browser alone come back with the next exchange.</summary>
[ObjectLiteral]
public sealed record SyncAccountAgain(string Account) : IRequest<Done>
{
    public static RequestName<SyncAccountAgain, Done> Name => new("SYNC_ACCOUNT_AGAIN");

    public string Type { get; init; } = Name.Text;
}

/// <param name="LastAt">Of the last exchange that went through.</param>
/// <param name="Failure">Why the last one did not.</param>
/// <param name="Browsers">This one first.</param>
/// <param name="KeptOff">The accounts that were deleted from this browser alone.</param>
[ObjectLiteral]
public sealed record SyncStatus(
    bool IsRunning,
    Moment? LastAt,
    string? Failure,
    SyncedBrowser[] Browsers,
    SkippedFile[] Skipped,
    KeptOffAccount[] KeptOff,
    bool HasPassword,
    bool HasPassphrase
);

/// <param name="LastAt">Of this browser's last exchange, or of another's newest file.</param>
[ObjectLiteral]
public sealed record SyncedBrowser(string Id, string Name, bool IsThis, Moment? LastAt, int Files, double Bytes);

[ObjectLiteral]
public sealed record SkippedFile(string Name, string Reason);

[ObjectLiteral]
public sealed record KeptOffAccount(string Key, string? Handle);
