using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using Tracker.Metrics.Calendar;

namespace Tracker.Harness.StandIn;

/// <summary>Writes made-up data in the shapes of TikTok Studio's replies and pages.</summary>
public static class StudioShapes
{
    public const string PostListPath = "/tiktok/creator/manage/item_list/v1/";
    public const string UserPath = "/tiktokstudio/api/web/user";
    public const string InsightPath = "/aweme/v2/data/insight/";
    public const string LoginExpired = """{"status_code":8,"status_msg":"Login expired"}""";

    public static string PostList(params IEnumerable<MadeUpPost> posts) =>
        JsonSerializer.Serialize(
            new
            {
                status_code = 0,
                has_more = false,
                item_list = posts.Select(post => new
                {
                    item_id = post.Id,
                    desc = post.Caption,
                    play_count = $"{post.Views}",
                    like_count = $"{post.Likes}",
                    comment_count = $"{post.Comments}",
                    share_count = $"{post.Shares}",
                    favorite_count = $"{post.Saves}",
                    post_time = $"{post.PostedAt}",
                    duration = post.Seconds * 1000,
                    item_type = post.Seconds == 0 ? 2 : 1,
                    is_pinned = post.IsPinned,
                    cover_url = new[] { MadeUpCovers.AddressOf(post.Id) },
                    visibility = 1,
                    status = 102,
                }),
            }
        );

    public static string ContextJson(MadeUpAccount account, params IEnumerable<MadeUpPost> posts) =>
        JsonSerializer.Serialize(
            new
            {
                firstBatchQueryItems = JsonNode.Parse(PostList(posts)),
                commonAppContext = new
                {
                    language = "en",
                    csrfToken = "secret-token",
                    user = new { uid = account.Id, uniqueId = account.Handle },
                },
            }
        );

    public static string Context(MadeUpAccount account, params IEnumerable<MadeUpPost> posts) =>
        PublicShapes.Script("__Creator_Center_Context__", WebUtility.HtmlEncode(ContextJson(account, posts)));

    public static string User(MadeUpAccount account) =>
        JsonSerializer.Serialize(
            new
            {
                statusCode = 0,
                userId = account.Id,
                userBaseInfo = new { UserProfile = new { UserBase = new { UniqId = account.Handle } } },
            }
        );

    public static string InsightUrl(IEnumerable<object> requests, int zoneSeconds = 0) =>
        $"{InsightPath}?tz_offset={zoneSeconds}"
        + $"&type_requests={Uri.EscapeDataString(JsonSerializer.Serialize(requests))}";

    public static object DaysRequest(string type, int days, int endDays = 1) =>
        new
        {
            insigh_type = type,
            days,
            end_days = endDays,
        };

    public static object PostRequest(string type, string id) => new { insigh_type = type, aweme_id = id };

    public static string InsightReply(Moment now, params IEnumerable<(string Key, object? Value)> fields) =>
        JsonSerializer.Serialize(fields.Concat([("status_code", 0), ("extra", new { now })]).ToDictionary());

    /// <summary>Studio sends a value of 0 beside "no data" too.</summary>
    public static object Cell(object? value) => new { status = value is null ? 2 : 0, value = value ?? 0 };

    public static object Cells(params IEnumerable<double?> values) => values.Select(value => Cell(value)).ToList();

    public static object Shares(params IEnumerable<(string Key, double Value)> shares) =>
        Cell(shares.Select(share => new { key = share.Key, value = share.Value }));

    public static object Realtime(object cell) => new { value = cell };
}
