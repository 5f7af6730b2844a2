using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Observations;
using Transpiler.Interop;

namespace Tracker.Metrics.Posts;

[ObjectLiteral]
public sealed record GetAnalytics(string? Account) : IRequest<Analytics>
{
    public static RequestName<GetAnalytics, Analytics> Name => new("GET_ANALYTICS");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Approximate">The names of the figures that rest on rounded counts.</param>
[ObjectLiteral]
public sealed record Analytics(
    int TotalVideos,
    double? TotalViews,
    double? TotalLikes,
    double? AverageEngagementRate,
    Video[] TopPerformingVideos,
    Moment? LastUpdated,
    PostsBehind PostsBehind,
    string[] Approximate
);

/// <summary>How many posts each figure rests on.</summary>
[ObjectLiteral]
public sealed record PostsBehind(int TotalViews, int TotalLikes, int AverageEngagementRate);

[ObjectLiteral]
public sealed record GetVideos(string? Account, int Offset, int Limit) : IRequest<VideoPage>
{
    public static RequestName<GetVideos, VideoPage> Name => new("GET_VIDEOS");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record VideoPage(int Total, Video[] Videos);

/// <param name="PostedOn">
/// Set when only the day is known. <paramref name="PostedAt"/> is then null or, from a file, a moment on that day.
/// </param>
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
    UnixTime? PostedAt,
    string? PostedOn,
    string[]? Hashtags,
    Sound? Sound,
    double? DurationSeconds,
    bool? Pinned,
    bool? Photo,
    bool? Private,
    bool Scheduled,
    bool Ad,
    Moment FirstSeen,
    Moment LastSeen
)
{
    /// <summary>
    /// Its counts are from a file without a date. They were read at some time after it was last seen.
    /// </summary>
    public bool Undated { get; init; }

    /// <summary>One of <see cref="States"/>. Null for a post that TikTok shows.</summary>
    public string? State { get; init; }

    /// <summary>When Tracker first found it so. Null where only Studio says that it is private.</summary>
    public Moment? StateSince { get; init; }

    /// <summary>What its author typed over the picture. Null until it has been seen on a public page.</summary>
    public string[]? OnScreenText { get; init; }

    /// <summary>TikTok's topics for it, which only its own page gives.</summary>
    public string[]? Labels { get; init; }
}

[ObjectLiteral]
public sealed record GetHistory(string Id) : IRequest<PostHistory>
{
    public static RequestName<GetHistory, PostHistory> Name => new("GET_HISTORY");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record PostHistory(HistoryPoint[] Points);

[ObjectLiteral]
public sealed record HistoryPoint(
    Moment At,
    double? Views,
    double? Likes,
    double? Comments,
    double? Shares,
    double? Saves,
    string[] Approximate
);
