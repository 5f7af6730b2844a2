using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Tracker.Harness.StandIn;

/// <summary>Writes made-up data in the shapes of TikTok's public replies and pages.</summary>
public static class PublicShapes
{
    public const string PostListPath = "/api/post/item_list/";
    public const string FeedPath = "/api/recommend/item_list/";

    public static JsonObject Item(MadeUpAccount author, MadeUpPost post)
    {
        var stats = new
        {
            playCount = Round(post.Views),
            diggCount = Round(post.Likes),
            commentCount = Round(post.Comments),
            shareCount = Round(post.Shares),
            collectCount = Round(post.Saves),
        };
        var item = ToObject(
            new
            {
                id = post.Id,
                desc = post.Caption,
                createTime = post.PostedAt,
                author = new
                {
                    id = author.Id,
                    uniqueId = author.Handle,
                    nickname = author.Handle.Replace('.', ' '),
                },
                authorStats = Stats(author, Round),
                stats,
                statsV2 = AsStrings(stats with { collectCount = post.Saves }),
                video = new { duration = post.Seconds, cover = MadeUpCovers.AddressOf(post.Id) },
                music = new { id = $"{post.Sound}", title = post.SoundTitle },
                privateItem = false,
            }
        );
        if (post.IsPinned)
            item["isPinnedItem"] = true;
        if (post.OnScreenText is { } text)
            item["stickersOnItem"] = new JsonArray(ToObject(new { stickerType = 4, stickerText = new[] { text } }));
        if (post.Seconds == 0)
            item["imagePost"] = ToObject(new { images = new[] { new { imageWidth = 1080 } } });
        return item;
    }

    public static string List(params IEnumerable<JsonNode?> items) =>
        JsonSerializer.Serialize(
            new
            {
                statusCode = 0,
                hasMore = false,
                itemList = items,
            }
        );

    public static string List(MadeUpAccount author, params IEnumerable<MadeUpPost> posts) =>
        List(posts.Select(post => Item(author, post)));

    public static JsonObject UserDetail(MadeUpAccount account) =>
        ToObject(
            new
            {
                statusCode = 0,
                userInfo = new
                {
                    user = new { id = account.Id, uniqueId = account.Handle },
                    stats = Stats(account, Round),
                    statsV2 = AsStrings(Stats(account, count => count)),
                },
            }
        );

    public static JsonObject PostDetail(MadeUpAccount author, MadeUpPost post) =>
        ToObject(new { statusCode = 0, itemInfo = new { itemStruct = Item(author, post) } });

    public static string Hydration(MadeUpAccount? signedIn, string? key = null, JsonNode? value = null)
    {
        var user = signedIn is null ? null : new { uid = signedIn.Id, uniqueId = signedIn.Handle };
        var scope = new JsonObject
        {
            ["webapp.app-context"] = ToObject(
                new
                {
                    language = "en",
                    csrfToken = "secret-token",
                    user,
                }
            ),
        };
        if (key is not null)
            scope[key] = value;
        return Script(
            "__UNIVERSAL_DATA_FOR_REHYDRATION__",
            new JsonObject { ["__DEFAULT_SCOPE__"] = scope }.ToJsonString()
        );
    }

    public static string Script(string id, string json) =>
        $"""<script id="{id}" type="application/json">{json}</script>""";

    public static string Page(string body, string language = "en") =>
        $"""<!doctype html><html lang="{language}"><head><meta charset="utf-8"><title>Stand-in</title></head>"""
        + $"<body>{body}</body></html>";

    public static string Tile(
        string handle,
        string id,
        string printed,
        string icon = "StyledPlay",
        string caption = ""
    ) =>
        """<div class="css-1-DivItemContainerV2"><div data-e2e="user-post-item">"""
        + $"""<a href="https://www.tiktok.com/@{handle}/video/{id}">"""
        + $"<span>{WebUtility.HtmlEncode(caption)}</span>\n"
        + $"""<div><svg class="like-icon css-1-{icon}" width="0" height="0"></svg>"""
        + $"""<strong data-e2e="video-views">{printed}</strong></div></a></div></div>""";

    public static string Header(
        string title,
        string subtitle,
        string followers,
        string following = "80",
        string likes = "5400"
    ) =>
        $"""
            <header><h1 data-e2e="user-title">{title}</h1><h2 data-e2e="user-subtitle">{subtitle}</h2>
            <p><strong data-e2e="following-count">{following}</strong> Following
            """
        + $"""
             <strong data-e2e="followers-count">{followers}</strong> Followers
            <strong data-e2e="likes-count">{likes}</strong> Likes</p></header>
            """;

    public static string Print(long count) =>
        Round(count) switch
        {
            >= 1_000_000 and var rounded => $"{rounded / 1e6:0.#}M",
            >= 10_000 and var rounded => $"{rounded / 1e3:0.#}K",
            var exact => $"{exact}",
        };

    public static long Round(long count) =>
        count >= 1_000_000 ? (count + 50_000) / 100_000 * 100_000
        : count >= 10_000 ? (count + 50) / 100 * 100
        : count;

    public static JsonObject ToObject(object value) => JsonSerializer.SerializeToNode(value)!.AsObject();

    private static object Stats(MadeUpAccount account, Func<long, long> round) =>
        new
        {
            followerCount = round(account.Followers),
            followingCount = account.Following,
            heartCount = round(account.Likes),
            videoCount = account.Videos,
        };

    private static Dictionary<string, string> AsStrings(object counts) =>
        ToObject(counts).ToDictionary(count => count.Key, count => count.Value!.ToJsonString());
}
