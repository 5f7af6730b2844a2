using Transpiler.Interop;

namespace Tracker.Metrics.Messages;

[ObjectLiteral]
public sealed record GetRefreshStatus : IRequest<RefreshStatus>
{
    public const string Name = "GET_REFRESH_STATUS";

    public string Type { get; init; } = Name;
}

/// <param name="StoppedBy">What TikTok showed, if refresh has stopped at it.</param>
/// <param name="Failure">Why the last request failed.</param>
[ObjectLiteral]
public sealed record RefreshStatus(WatchedRefresh[] Accounts, int RequestsToday, int DailyCap, string? StoppedBy, string? Failure, double NotBefore);

[ObjectLiteral]
public sealed record WatchedRefresh(string Handle, double? LastAt, double? NextAt, string? LastError);

[ObjectLiteral]
public sealed record ResumeRefresh : IRequest<Done>
{
    public const string Name = "RESUME_REFRESH";

    public string Type { get; init; } = Name;
}

/// <summary>Sent every few seconds for as long as a post is looked at with Live on. The worker decides when to load it.</summary>
[ObjectLiteral]
public sealed record KeepLive(string Id) : IRequest<RefreshStatus>
{
    public const string Name = "KEEP_LIVE";

    public string Type { get; init; } = Name;
}
