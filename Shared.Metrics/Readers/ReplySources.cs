using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;
using Tracker.Metrics.Readers.Studio;

namespace Tracker.Metrics.Readers;

/// <param name="PathEnd">How the request's path ends, without a final slash.</param>
/// <param name="Read">Null for those that the service worker reads, with <see cref="WorkerReaders"/>.</param>
/// <param name="IsPublicList">
/// Large, and names the author of every post, so the worker can read and store it without the page's thread.
/// </param>
/// <param name="IsOftenRefused">
/// TikTok refuses it in normal use, as with a private list of likes, so that is no news.
/// </param>
public sealed record ReplySource(
    string PathEnd,
    string Name,
    Action<Reply>? Read,
    bool IsPublicList = false,
    bool IsOftenRefused = false
);

/// <summary>The replies that Tracker reads. The page tap copies these and no others.</summary>
public static class ReplySources
{
    // The first match wins.
    public static readonly ReplySource[] All =
    [
        new("/tiktok/creator/manage/item_list/v1", SourceNames.StudioPosts, StudioPostList.Read),
        new("/tiktokstudio/api/web/user", SourceNames.StudioAccount, StudioAccount.ReadUser),
        new("/tiktokstudio/api/web/relation/multiGetFollowRelationCount", SourceNames.StudioFollowers, null),
        new("/aweme/v2/data/insight", SourceNames.StudioAnalytics, null),
        new("/aweme/v1/data/insighs", SourceNames.StudioAnalytics, null),
        new("/tiktok/v1/analytics/insights", SourceNames.StudioDatedAnalytics, null),
        new("/api/post/item_list", SourceNames.ProfilePosts, null, IsPublicList: true),
        new("/api/creator/item_list", SourceNames.CreatorPosts, null, IsPublicList: true),
        new("/api/item/detail", SourceNames.PostDetails, null),
        new("/api/user/detail", SourceNames.AccountDetails, null),
        new("/api/challenge/detail", SourceNames.Hashtag, null),
        new("/api/music/detail", SourceNames.Sound, null),
        new("/m10n_center/reward_analytics", SourceNames.Rewards, null),
        new("/m10n_center/reward_analytics_per_post", SourceNames.RewardsByPost, null),
        new("/m10n_center/video_reward_analytics", SourceNames.RewardsOfPost, null),
        new("/api/search/general/full", SourceNames.Search, null, IsPublicList: true),
        new("/api/search/item/full", SourceNames.VideoSearch, null, IsPublicList: true),
        .. FeedKinds.Select(Feed),
    ];

    /// <summary>
    /// The only parameters of a request that readers use. The others, among them tokens, stay in the tab.
    /// </summary>
    public static string[] QueryNames =>
        [
            "type_requests",
            "tz_offset",
            "post_item_list_request_type",
            "itemId",
            "uniqueId",
            "video_id",
            "start_date",
            "end_date",
            "video_analytics_filter",
        ];

    private static string[] FeedKinds =>
        [
            "recommend",
            "repost",
            "favorite",
            "challenge",
            "mix",
            "music",
            "related",
            "explore",
            "following",
            "collection",
            "preload",
            "user/collect",
        ];

    public static ReplySource? Find(string path)
    {
        var bare = path.EndsWith('/') ? path[..^1] : path;
        return All.FirstOrDefault(source => bare.EndsWith(source.PathEnd, StringComparison.Ordinal));
    }

    public static Findings Read(
        string source,
        Action<Reply> read,
        Dictionary<string, string> query,
        string text,
        Moment at,
        bool hasExactDigits
    )
    {
        var findings = new Findings(source, at);
        var (body, failure) = GuardedJson.Parse(text, hasExactDigits);
        if (failure is { } fault)
            findings.Outcome = text.Trim() == "" ? Outcome.Empty : fault.ToOutcome();
        else
            read(new(body, query, findings));
        if (failure is null && findings.Outcome == Outcome.NotUnderstood && EmptyReplies.IsBlank(body))
            findings.Outcome = Outcome.Empty;
        return ReplyShape.Note(findings, body);
    }

    private static ReplySource Feed(string kind) =>
        new(
            $"/api/{kind}/item_list",
            SourceNames.OtherList.Replace("{kind}", kind),
            null,
            IsPublicList: true,
            IsOftenRefused: true
        );
}
