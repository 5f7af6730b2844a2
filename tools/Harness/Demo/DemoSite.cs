using System.Text.Json;
using System.Text.Json.Nodes;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;

namespace Tracker.Harness.Demo;

/// <summary>The pages and replies of the demo's stand-in for TikTok.</summary>
public sealed class DemoSite
{
    public const string RewardsPage = "/tiktokstudio/monetization";

    private const string Links =
        """<a href="/tiktokstudio/content">Studio: posts</a>"""
        + """<a href="/tiktokstudio/analytics">Studio: analytics</a>"""
        + $"""<a href="{RewardsPage}">Studio: rewards</a>"""
        + $"""<a href="/tag/kilnreveal">#kilnreveal</a><a href="{DemoTopics.SoundPage}">A sound</a>""";

    private const string Style = """
        <style>
        :root { color-scheme: light dark; font: 15px system-ui; }
        body { max-width: 1000px; margin: 24px auto; }
        nav a { margin-right: 16px; }
        h2 { font-weight: 400; font-size: 16px; }
        [data-e2e=user-post-item-list] {
          display: grid;
          grid-template-columns: repeat(auto-fill, minmax(180px, 1fr));
          gap: 16px;
        }
        [data-e2e=user-post-item] a {
          display: grid;
          align-content: end;
          gap: 8px;
          height: 220px;
          padding: 12px;
          border-radius: 8px;
          background: #6b5b4f;
          color: white;
          text-decoration: none;
        }
        </style>
        """;

    public DemoSite()
    {
        Own = new(7, new("7100000000000000001", "saltmarsh.ceramics", 4100), 9000, 1.7, Now);
        Rivals =
        [
            new(11, new("7100000000000000002", "kiln.and.kettle", 15_500), 16_000, 3, Now),
            new(23, new("7100000000000000003", "tiny.wheel.works", 900), 3800, 1.4, Now),
        ];
    }

    public static Moment Now => new(DateTimeOffset.UtcNow.ToUnixTimeMilliseconds());

    public DemoAccount Own { get; }

    public DemoAccount[] Rivals { get; }

    /// <summary>Never browsed: only refresh finds its posts.</summary>
    public DemoAccount Newcomer { get; } = new(31, new("7100000000000000004", "slip.and.score", 2600), 6000, 2, Now);

    public IEnumerable<DemoAccount> Accounts => Rivals.Prepend(Own);

    public void Serve(StandInServer server)
    {
        MadeUpCovers.Serve(server);
        DemoTopics.Serve(server);
        foreach (var (path, request) in DemoTopics.Pages)
            server.Page(path, _ => Page($"<h1>{path}</h1>", request));

        var rewards = new DemoRewards(Own);
        rewards.Serve(server);
        server.Page(RewardsPage, _ =>
            Page("<h1>Studio: rewards</h1>" + StudioShapes.Context(Own.At(Now)), [.. rewards.Requests])
        );
        server.Page("/tiktokstudio/content", _ =>
            Page(
                "<h1>Studio: posts</h1>" + StudioShapes.Context(Own.At(Now), Own.PostsAt(Now).Take(5)),
                StudioShapes.PostListPath
            )
        );
        server.Reply(StudioShapes.PostListPath, _ => StudioShapes.PostList(Own.PostsAt(Now)));
        server.Page("/tiktokstudio/analytics", _ =>
            Page(
                "<h1>Studio: analytics</h1>" + StudioShapes.Context(Own.At(Now)),
                [
                    DemoAnalytics.AccountUrl,
                    .. Own.PostsAt(Now)
                        .Where(post => post.Seconds > 0)
                        .Take(30)
                        .Select(post => DemoAnalytics.PostUrl(post.Id)),
                ]
            )
        );
        server.Reply(StudioShapes.InsightPath, request =>
            new DemoAnalytics(Own).Answer(request.Query["type_requests"]!, Now)
        );
        server.Reply(PublicShapes.PostListPath, request =>
            PostList(Accounts.Append(Newcomer).Single(account => account.Handle == request.Query["secUid"]), Now)
        );
        foreach (var account in Accounts.Append(Newcomer))
        {
            server.Page(EmbedShapes.PathOf(account.Handle), _ =>
                EmbedShapes.Creator(account.At(Now), account.PostsAt(Now).Take(10))
            );
            server.Page($"/@{account.Handle}", _ => Profile(account));
            foreach (var id in account.PostsAt(Now).Select(post => post.Id))
            {
                server.Page($"/@{account.Handle}/video/{id}", _ => PostPage(account, id));
                server.Page($"/@{account.Handle}/photo/{id}", _ => PostPage(account, id));
            }
        }
    }

    public static string PostList(DemoAccount account, Moment time, int count = int.MaxValue) =>
        PublicShapes.List(account.At(time), account.PostsAt(time).Take(count));

    private string Profile(DemoAccount account)
    {
        var state = account.At(Now);
        var tiles = account
            .PostsAt(Now)
            .Take(35)
            .Select(post =>
                PublicShapes.Tile(state.Handle, post.Id, PublicShapes.Print(post.Views), caption: post.Caption)
            );
        return Page(
            PublicShapes.Header(
                state.Handle.Replace('.', ' '),
                state.Handle,
                PublicShapes.Print(state.Followers),
                $"{state.Following}",
                PublicShapes.Print(state.Likes)
            )
                + $"""<div data-e2e="user-post-item-list">{string.Concat(tiles)}</div>"""
                + PublicShapes.Hydration(Own.At(Now), "webapp.user-detail", PublicShapes.UserDetail(state)),
            $"{PublicShapes.PostListPath}?secUid={state.Handle}"
        );
    }

    private string PostPage(DemoAccount account, string id)
    {
        var post = account.PostsAt(Now).Single(post => post.Id == id);
        var detail = PublicShapes.PostDetail(account.At(Now), post);
        detail["itemInfo"]!["itemStruct"]!["diversificationLabels"] = new JsonArray("DIY & Handcrafts", "Talents");
        return Page($"<h1>{post.Caption}</h1>" + PublicShapes.Hydration(Own.At(Now), "webapp.video-detail", detail));
    }

    private string Page(string body, params string[] requests) =>
        PublicShapes.Page(
            $"""
            {Style}<p>This is a local stand-in for TikTok with made-up accounts.
            Tracker reads it as it would the real site.</p>
            <nav>{Links}
            {string.Concat(Accounts.Select(account => $"<a href=\"/@{account.Handle}\">@{account.Handle}</a>"))}</nav>
            {body}<script>window.loaded = Promise.all({JsonSerializer.Serialize(
                requests
            )}.map(url => fetch(url).then(reply => reply.json())));</script>
            """
        );
}
