using Tracker.Harness.StandIn;
using Tracker.Metrics.Settings;
using Tracker.Tests.Support;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Views;

public sealed class GridBadgeTests : BrowserFixture
{
    private const string IdsByPosition = """
        () => [...document.querySelectorAll("[data-e2e=user-post-item] a")]
          .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
          .map(link => link.href.split("/").pop())
          .join(" ")
        """;

    [Test]
    public async Task Tiles_far_down_a_long_grid_get_their_badges_as_they_come_into_sight()
    {
        MadeUpPost[] posts = [.. Enumerable.Range(1, 300).Select(id => new MadeUpPost($"{id}", 100))];
        var page = await Visit(
            "/@kiln.room",
            "<div data-e2e=\"user-post-item-list\">"
                + string.Concat(posts.Select(post => PublicShapes.Tile(Kiln.Handle, post.Id, "100", caption: "a")))
                + "</div>"
        );
        await Fetch(page, PublicShapes.PostListPath, PublicShapes.List(Kiln, posts));
        var tiles = page.Locator("[data-e2e=user-post-item]");
        await Expect(tiles.First.Locator("tracker-badge")).ToContainTextAsync("13.0%");
        await Expect(tiles.Last.Locator("tracker-badge")).ToHaveCountAsync(0);
        await tiles.Last.ScrollIntoViewIfNeededAsync();
        await Expect(tiles.Last.Locator("tracker-badge")).ToContainTextAsync("13.0%");
    }

    [Test]
    public async Task Tiles_get_their_badges_when_they_load_into_sight_and_when_the_window_grows()
    {
        MadeUpPost[] posts = [.. Enumerable.Range(1, 160).Select(id => new MadeUpPost($"{id}", 100))];
        string Tiles(Range range) =>
            string.Concat(posts[range].Select(post => PublicShapes.Tile(Kiln.Handle, post.Id, "100")));
        var page = await Visit(
            "/@kiln.room",
            "<style>#grid > * { height: 12px }</style>"
                + $"<div id=\"grid\" data-e2e=\"user-post-item-list\">{Tiles(..40)}</div>"
        );
        await Fetch(page, PublicShapes.PostListPath, PublicShapes.List(Kiln, posts));
        var tiles = page.Locator("[data-e2e=user-post-item]");
        await Expect(tiles.Nth(39).Locator("tracker-badge")).ToHaveCountAsync(1);

        await page.EvaluateAsync("html => grid.insertAdjacentHTML('beforeend', html)", Tiles(40..));
        await Expect(tiles.Nth(60).Locator("tracker-badge")).ToHaveCountAsync(1);
        await Expect(tiles.Last.Locator("tracker-badge")).ToHaveCountAsync(0);
        await page.SetViewportSizeAsync(1280, 2000);
        await Expect(tiles.Last.Locator("tracker-badge")).ToHaveCountAsync(1);
    }

    [Test]
    public async Task Tiles_get_badges_and_sort_without_a_node_moving_until_the_setting_is_turned_off()
    {
        var posts = new SampleData().KilnPosts;
        string TileOf(int id) => PublicShapes.Tile(Kiln.Handle, $"{id}", $"{posts[id - 1].Views}");
        var page = await Visit(
            "/@kiln.room",
            $"""<div data-e2e="user-post-item-list">{TileOf(2)}{TileOf(1)}{TileOf(3)}</div>"""
        );
        await page.EvaluateAsync(
            """
            () => {
              window.removed = 0;
              const count = records => removed += records
                .flatMap(record => [...record.removedNodes])
                .filter(node => !node.localName.startsWith("tracker-")).length;
              new MutationObserver(count).observe(document.body, { subtree: true, childList: true });
            }
            """
        );
        await Fetch(page, PublicShapes.PostListPath, PublicShapes.List(Kiln, posts));
        await Expect(page.Locator("tracker-badge span"))
            .ToHaveTextAsync(["0.3×", "10.2%", "2.3×", "10.0%", "1.0×", "10.1%"]);

        foreach (
            var (order, ids) in new[]
            {
                ("Views", "1 3 2"),
                ("Comments", "3 2 1"),
                ("TikTok's order", "2 1 3"),
                ("Likes", "1 3 2"),
                ("Engagement", "2 3 1"),
                ("Outlier score", "1 3 2"),
            }
        )
        {
            await page.GetByLabel("sort loaded posts by").SelectOptionAsync(new SelectOptionValue { Label = order });
            Assert.That(await page.EvaluateAsync<string>(IdsByPosition), Is.EqualTo(ids), order);
        }

        await page.EvaluateAsync(
            "html => document.querySelector('[data-e2e=user-post-item-list]').insertAdjacentHTML('beforeend', html)",
            TileOf(5)
        );
        await Eventually(() => page.EvaluateAsync<string>(IdsByPosition), "1 3 5 2");

        await Browser.Ask(new SetSettings(new() { Badges = false }));
        await Expect(page.Locator("tracker-badge, tracker-sort")).ToHaveCountAsync(0);
        Assert.That(
            (await page.EvaluateAsync<string>(IdsByPosition), await page.EvaluateAsync<int>("removed")),
            Is.EqualTo(("2 1 3 5", 0))
        );
    }

    [Test]
    public async Task A_real_grid_gets_the_control()
    {
        var captured = Corpus.Load("web/sigi-profile-2023");
        Server.Page(captured.Url, captured.Text);
        var page = await Browser.Open(captured.Url);
        await Expect(page.Locator("tracker-badge")).ToHaveCountAsync(8);
        await page.GetByLabel("sort loaded posts by").SelectOptionAsync(new SelectOptionValue { Label = "Views" });
        var expected = captured.Expect["videos"]!
            .AsArray()
            .OrderByDescending(post => (double)post!["views"]!)
            .Select(post => (string)post!["id"]!);
        Assert.That(await page.EvaluateAsync<string>(IdsByPosition), Is.EqualTo(string.Join(' ', expected)));
    }
}
