using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;
using Transpiler.Interop;

namespace Tracker.Metrics.Refresh;

[ObjectLiteral]
public sealed record GetRefreshStatus : IRequest<RefreshStatus>
{
    public static RequestName<GetRefreshStatus, RefreshStatus> Name => new("GET_REFRESH_STATUS");

    public string Type { get; init; } = Name.Text;
}

/// <param name="StoppedBy">What TikTok showed, if refresh has stopped at it.</param>
/// <param name="Failure">Why the last request failed.</param>
[ObjectLiteral]
public sealed record RefreshStatus(
    WatchedRefresh[] Accounts,
    int RequestsToday,
    int DailyCap,
    string? StoppedBy,
    string? Failure,
    Moment NotBefore
)
{
    /// <summary>False while the user withholds access to TikTok.</summary>
    public bool HasAccess { get; init; }

    public RefreshBudget? Budget { get; init; }
}

/// <summary>What the daily cap buys.</summary>
/// <param name="AccountEveryMs">How often the middle one of the accounts has its posts listed.</param>
/// <param name="NotYetAsked">Of the campaigns' posts.</param>
[ObjectLiteral]
public sealed record RefreshBudget(
    int Accounts,
    Duration? AccountEveryMs,
    int CampaignPosts,
    Duration? CampaignPostEveryMs,
    int NotYetAsked
);

[ObjectLiteral]
public sealed record WatchedRefresh(string Handle, Moment? LastAt, Moment? NextAt, string? LastError)
{
    /// <summary>How many of its pages are left alone for a day, because TikTok turned the request away.</summary>
    public int SetAside { get; init; }
}

[ObjectLiteral]
public sealed record ResumeRefresh : IRequest<Done>
{
    public static RequestName<ResumeRefresh, Done> Name => new("RESUME_REFRESH");

    public string Type { get; init; } = Name.Text;
}

/// <summary>
/// Sent every few seconds for as long as a post is looked at with Live on. The worker decides when to load it.
/// </summary>
[ObjectLiteral]
public sealed record KeepLive(string Id) : IRequest<RefreshStatus>
{
    public static RequestName<KeepLive, RefreshStatus> Name => new("KEEP_LIVE");

    public string Type { get; init; } = Name.Text;
}
