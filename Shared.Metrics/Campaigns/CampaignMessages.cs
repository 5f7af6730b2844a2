using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Posts;
using Transpiler.Interop;

namespace Tracker.Metrics.Campaigns;

/// <summary>Makes a campaign or, with an id, replaces that one.</summary>
[ObjectLiteral]
public sealed record SaveCampaign(CampaignDraft Campaign) : IRequest<SavedCampaign>
{
    public static RequestName<SaveCampaign, SavedCampaign> Name => new("SAVE_CAMPAIGN");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record CampaignDraft(string? Id, string Name, string[] Links, Terms Terms);

[ObjectLiteral]
public sealed record SavedCampaign(string Id, RefusedLink[] Refused);

[ObjectLiteral]
public sealed record RefusedLink(string Link, string Reason);

[ObjectLiteral]
public sealed record DeleteCampaign(string Id) : IRequest<Done>
{
    public static RequestName<DeleteCampaign, Done> Name => new("DELETE_CAMPAIGN");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record GetCampaigns : IRequest<CampaignList>
{
    public static RequestName<GetCampaigns, CampaignList> Name => new("GET_CAMPAIGNS");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Campaigns">The one saved last comes first.</param>
[ObjectLiteral]
public sealed record CampaignList(CampaignSummary[] Campaigns);

[ObjectLiteral]
public sealed record CampaignSummary(
    string Id,
    string Name,
    Terms Terms,
    int Links,
    int PostsRead,
    double Views,
    double Cost,
    bool IsApproximate
);

[ObjectLiteral]
public sealed record GetCampaign(string Id) : IRequest<CampaignReport>
{
    public static RequestName<GetCampaign, CampaignReport> Name => new("GET_CAMPAIGN");

    public string Type { get; init; } = Name.Text;
}

/// <summary>The totals are of the posts that have been read. Money is in the currency's main unit.</summary>
/// <param name="CostLow">With <paramref name="CostHigh"/>, what rounding and the end date leave possible.</param>
/// <param name="Posts">Most viewed first.</param>
/// <param name="ShortLinks">Those that have not led to a post yet.</param>
[ObjectLiteral]
public sealed record CampaignReport(
    string Id,
    string Name,
    Terms Terms,
    double Views,
    bool IsApproximate,
    double Cost,
    double CostLow,
    double CostHigh,
    int PostsRead,
    Derived CostPerThousand,
    Derived CostPerEngagement,
    CampaignPost[] Posts,
    CreatorShare[] Creators,
    PostLink[] ShortLinks
);

/// <param name="Views">Those that count: the last reading up to the end date. Null if there is none.</param>
/// <param name="Engagements">Likes, comments and shares at that reading.</param>
/// <param name="Video">Null for a post that has never been read.</param>
[ObjectLiteral]
public sealed record CampaignPost(
    string Id,
    string? Account,
    string Url,
    double? Views,
    bool IsRounded,
    double? Engagements,
    Moment? ReadAt,
    double? Cost,
    double CostLow,
    double CostHigh,
    string? State,
    Moment? StateSince,
    Video? Video
);

/// <param name="Account">A handle. Null for the links that name none and have never been read.</param>
[ObjectLiteral]
public sealed record CreatorShare(string? Account, int Posts, double Views, bool IsApproximate, double Cost);

[ObjectLiteral]
public sealed record GetCampaignTrend(string Id) : IRequest<CampaignTrend>
{
    public static RequestName<GetCampaignTrend, CampaignTrend> Name => new("GET_CAMPAIGN_TREND");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Days">Each UTC day on which one of its posts was read, oldest first.</param>
[ObjectLiteral]
public sealed record CampaignTrend(CampaignDay[] Days);

/// <summary>The totals of the posts as each had last been read by the end of a day.</summary>
[ObjectLiteral]
public sealed record CampaignDay(Day Day, double Views, double Cost, int PostsRead);
