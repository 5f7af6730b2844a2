using Tracker.Metrics.Messaging;
using Tracker.Metrics.Posts;
using Transpiler.Interop;

namespace Tracker.Metrics.Badges;

/// <summary>From a content script: the figures for tiles on a profile.</summary>
[ObjectLiteral]
public sealed record GetBadges(string[] Ids) : IRequest<BadgeList>
{
    public static RequestName<GetBadges, BadgeList> Name => new("GET_BADGES");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Posts">Those that are tracked. None when the setting is off.</param>
[ObjectLiteral]
public sealed record BadgeList(PostBadge[] Posts);

/// <param name="OutlierText">Formatted here, because the first use of <c>Intl</c> would hold up TikTok's page.</param>
[ObjectLiteral]
public sealed record PostBadge(
    string Id,
    double? Views,
    double? Likes,
    double? Comments,
    Derived Engagement,
    Derived Outlier,
    string EngagementText,
    string OutlierText
);

/// <summary>From a content script: puts the badges' script into its tab, unless the setting is off.</summary>
[ObjectLiteral]
public sealed record LoadBadges : IRequest<Done>
{
    public static RequestName<LoadBadges, Done> Name => new("LOAD_BADGES");

    public string Type { get; init; } = Name.Text;
}
