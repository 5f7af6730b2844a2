using Tracker.Metrics.Observing;
using Transpiler.Interop;

namespace Tracker.Metrics.Messages;

[ObjectLiteral]
public sealed record GetAnalytics(string? Account) : IRequest<Analytics>
{
    public const string Name = "GET_ANALYTICS";

    public string Type { get; init; } = Name;
}

/// <param name="Approximate">The names of the figures that rest on rounded counts.</param>
[ObjectLiteral]
public sealed record Analytics(
    int TotalVideos,
    double? TotalViews,
    double? TotalLikes,
    double? AverageEngagementRate,
    Video[] TopPerformingVideos,
    double? LastUpdated,
    PostsBehind PostsBehind,
    string[] Approximate);

/// <summary>How many posts each figure rests on.</summary>
[ObjectLiteral]
public sealed record PostsBehind(int TotalViews, int TotalLikes, int AverageEngagementRate);

[ObjectLiteral]
public sealed record GetVideos(string? Account, int Offset, int Limit) : IRequest<VideoPage>
{
    public const string Name = "GET_VIDEOS";

    public string Type { get; init; } = Name;
}

[ObjectLiteral]
public sealed record VideoPage(int Total, Video[] Videos);

/// <param name="PostedOn">Set when only the day is known. <paramref name="PostedAt"/> is then null or, from a file, a moment on that day.</param>
[ObjectLiteral]
public sealed record Video(
    string Id,
    string? Account,
    string AccountKey,
    string Url,
    string? Caption,
    double? Views,
    double? Likes,
    double? Comments,
    double? Shares,
    double? Saves,
    string[] Approximate,
    double? PostedAt,
    string? PostedOn,
    string[]? Hashtags,
    Sound? Sound,
    double? DurationSeconds,
    bool? Pinned,
    bool? Photo,
    bool? Private,
    bool Scheduled,
    bool Ad,
    double FirstSeen,
    double LastSeen);

[ObjectLiteral]
public sealed record GetHistory(string Id) : IRequest<PostHistory>
{
    public const string Name = "GET_HISTORY";

    public string Type { get; init; } = Name;
}

[ObjectLiteral]
public sealed record PostHistory(HistoryPoint[] Points);

[ObjectLiteral]
public sealed record HistoryPoint(double At, double? Views, double? Likes, double? Comments, double? Shares, double? Saves, string[] Approximate);
