using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Tracker.Harness.StandIn;

namespace Tracker.Harness.Bench;

/// <summary>A profile page that loads and draws replies of 35 posts, while another part of it keeps changing.</summary>
public static class BusyProfile
{
    public const int PostsInReply = 35;
    public const string Path = "/@busy.room";

    // The changing element is not drawn: an extension hears of it all the same, and 150 more frames would only add
    // noise.
    private const string Script = """
        <div data-e2e="user-post-item-list" id="grid"></div><p id="ticker"></p>
        <style>
          #grid { display: grid; grid-template-columns: repeat(6, 1fr); }
          #grid > div { height: 220px; contain: strict; }
          #ticker { display: none; }
        </style>
        <script>
          const wait = ms => new Promise(done => setTimeout(done, ms));
          const print = count => {
            if (count < 1e4) return count;
            return count < 1e6 ? +(count / 1e3).toFixed(1) + 'K' : +(count / 1e6).toFixed(1) + 'M';
          };
          window.longTasks = 0;
          new PerformanceObserver(list => longTasks += list.getEntries().length).observe({ type: 'longtask' });
          window.browse = async (first, replies, pauseMs, mostTiles) => {
            const ticking = setInterval(() => ticker.textContent = performance.now(), 20);
            for (let cursor = first; cursor < first + replies; cursor++) {
              const { itemList } = await (await fetch('/api/post/item_list/?cursor=' + cursor)).json();
              grid.insertAdjacentHTML('beforeend', itemList.map(item => '<div><div data-e2e="user-post-item">'
                + `<a href="https://www.tiktok.com/@busy.room/video/${item.id}">
                <div><picture><img alt="${item.desc}"></picture>`
                + `<svg class="css-1-StyledPlay" width="9" height="9"></svg>
                <strong data-e2e="video-views">${print(item.stats.playCount)}</strong>`
                + '</div></a></div></div>').join(''));
              while (grid.children.length > mostTiles) grid.firstChild.remove();
              await wait(pauseMs);
            }
            clearInterval(ticking);
            await wait(1200);
          };
        </script>
        """;

    private static readonly MadeUpAccount Account = new("6900000000000000009", "busy.room", 250_000);

    public static void Serve(StandInServer server)
    {
        var replies = new ConcurrentDictionary<string, string>();
        server.Page(
            Path,
            PublicShapes.Page(
                PublicShapes.Hydration(null, "webapp.user-detail", PublicShapes.UserDetail(Account)) + Script
            )
        );
        server.Reply(PublicShapes.PostListPath, request =>
            replies.GetOrAdd(request.Query["cursor"]!, cursor =>
                PublicShapes.List(
                    Enumerable.Range(int.Parse(cursor, null) * PostsInReply, PostsInReply).Select(FullSize)
                )
            )
        );
    }

    // Real items run to about 12 KB, most of it signed addresses of media.
    private static JsonObject FullSize(int number)
    {
        var post = new MadeUpPost(
            $"{7_500_000_000_000_000_000 + number}",
            500 + number * 7919L % 900_000,
            40 + number % 900
        )
        {
            PostedAt = 1_760_000_000 - number * 3600L,
        };
        var item = PublicShapes.Item(Account, post);
        string Address(int kind) =>
            $"https://media.invalid/video/{post.Id}/{kind}?signature="
            + string.Concat(Enumerable.Repeat($"{number:x8}{kind:x4}", 32));
        item["video"]!["bitrateInfo"] = new JsonArray([
            .. Enumerable
                .Range(0, 5)
                .Select(kind =>
                    PublicShapes.ToObject(
                        new
                        {
                            Bitrate = 900_000 + kind,
                            CodecType = "h264",
                            PlayAddr = new
                            {
                                DataSize = $"{number}",
                                Width = 576,
                                Height = 1024,
                                UrlList = Enumerable.Range(kind * 3, 3).Select(Address),
                            },
                        }
                    )
                ),
        ]);
        item["video"]!["zoomCover"] = PublicShapes.ToObject(
            Enumerable.Range(20, 8).ToDictionary(size => $"{size * 12}", Address)
        );
        item["itemControl"] = PublicShapes.ToObject(
            Enumerable.Range(0, 40).ToDictionary(flag => $"flag{flag}", flag => flag % 3)
        );
        return item;
    }
}
