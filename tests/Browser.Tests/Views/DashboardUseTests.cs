using Tracker.Harness.Browsing;
using Tracker.Harness.Demo;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Settings;
using Tracker.Tests.Support;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Views;

public sealed class DashboardUseTests : DashboardFixture
{
    private static readonly string[] Views =
    [
        "overview",
        "posts",
        "insights",
        "audience",
        "compare",
        "alerts",
        "refresh",
        "campaigns",
        "import",
        "settings",
        "sync",
        "diagnostics",
        "welcome",
    ];

    [Test]
    public async Task The_demo_fills_every_view_and_each_is_accessible_and_fits_a_phone()
    {
        var site = await DemoTour.Browse(Browser, Server);
        var post = site.Own.PostsAt(DemoSite.Now).Skip(5).First(post => post.Seconds > 0);
        foreach (var view in Views.Append($"post?id={post.Id}"))
        {
            var page = await OpenView($"dashboard.html#{view}");
            await Expect(page.Locator("#view .card").First).ToBeVisibleAsync();

            // The demo has no errors, and whether it sets off an alert depends on the hour.
            await Expect(page.Locator("#emptyState, .card:not(#errors, #inbox) .missing-data")).ToHaveCountAsync(0);
            await ExpectAccessible(page);
            await page.SetViewportSizeAsync(360, 700);
            await Eventually(
                () => page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"),
                true
            );
            await page.CloseAsync();
        }
    }

    [Test]
    public async Task Every_empty_view_says_what_to_do()
    {
        foreach (var view in Views.Except(["sync", "welcome"]).Append("post?id=1"))
        {
            var page = await OpenView($"dashboard.html#{view}");
            await Expect(page.Locator("#emptyState, .missing-data").First).ToContainTextAsync("TikTok");
            await ExpectAccessible(page);
        }
    }

    [Test]
    public async Task Posts_are_sorted_searched_and_filtered_and_back_returns_to_them()
    {
        var page = await OpenWithSample("#posts");
        var (first, count) = (page.Locator(".post-row").First, page.Locator("#postCount"));
        await Expect(first.Locator("td:not(.posted)"))
            .ToHaveTextAsync(["9,000", "900", "1", "0", "3", "20 sec", "10.01%", "2.3×"]);
        var comments = page.GetByRole(AriaRole.Button, new() { Name = "Comments" });
        await comments.PressAsync("Enter");
        await Expect(first).ToContainTextAsync("Post 30");
        await comments.PressAsync("Enter");
        await Expect(page.Locator("[aria-sort=ascending]")).ToHaveTextAsync("Comments");

        foreach (
            var (label, value, shown) in new[]
            {
                ("Hashtag", "morning", 15),
                ("Kind", "video", 14),
                ("Period", "28", 6),
            }
        )
        {
            await page.GetByLabel(label, new() { Exact = true }).SelectOptionAsync(value);
            await Expect(count).ToHaveTextAsync($"{shown} of 30 posts");
        }

        await Expect(page.Locator(".post-figures strong")).ToHaveTextAsync(["6,000", "1,000", "10.70%"]);
        await page.GetByLabel("Search posts").PressSequentiallyAsync("POST 10");
        await Expect(count).ToHaveTextAsync("1 of 30 posts");
        await first.GetByRole(AriaRole.Link).PressAsync("Enter");
        await Expect(page.Locator("h1")).ToBeFocusedAsync();
        await Expect(page.Locator(".post-title h2")).ToHaveTextAsync("Post 10 #morning");
        await page.GoBackAsync();
        await Expect(count).ToHaveTextAsync("1 of 30 posts");
        await page.GetByLabel("Search posts").FillAsync("nothing like it");
        await Expect(page.Locator("#emptyState")).ToContainTextAsync("No post matches");
    }

    [Test]
    public async Task The_grid_follows_the_dates_and_the_order()
    {
        var page = await OpenWithSample("#posts");
        await page.GetByLabel("Layout").SelectOptionAsync("grid");
        await page.GetByLabel("Period").SelectOptionAsync("custom");
        await page.GetByLabel("First day").FillAsync((Sample.Today - 11).ToIso());
        await page.GetByLabel("Last day").FillAsync((Sample.Today - 7).ToIso());
        await page.GetByLabel("Order").SelectOptionAsync("comments");
        await Expect(page.Locator("#postGrid .caption:not(.note)"))
            .ToHaveTextAsync(["Post 4 #morning", "Post 3 #evening", "Post 2 #morning"]);
        await ExpectAccessible(page);
    }

    [Test]
    public async Task A_formula_is_out_of_sight_until_it_is_asked_for()
    {
        var page = await OpenWithSample("#overview");
        var formula = page.Locator("#typicalViews").GetByText("the middle one by views");
        await Expect(page.Locator("#typicalViews .note")).ToContainTextAsync("25 posts");
        await Expect(formula).ToBeHiddenAsync();

        await page.GetByLabel("Typical post: How is this worked out?").PressAsync("Enter");
        await Expect(formula).ToBeInViewportAsync(new() { Ratio = 1 });
        await page.Keyboard.PressAsync("Escape");
        await Expect(formula).ToBeHiddenAsync();
    }

    [Test]
    public async Task Ten_thousand_posts_are_all_reachable_with_few_rows_drawn()
    {
        var posts = Enumerable.Range(1, 10_000).Select(id => new MadeUpPost($"{id}", id) { Caption = $"Post {id}" });
        foreach (var batch in posts.Chunk(2500))
        {
            await Browser.Ask(
                new Submit([SampleData.Read(StudioShapes.PostListPath, StudioShapes.PostList(batch), DemoSite.Now)])
            );
        }

        var page = await OpenView("dashboard.html#posts?sort=views");
        await Expect(page.Locator(".post-row th").First).ToHaveTextAsync("Post 10000");
        await page.Locator("#postTable").PressAsync("End");
        await Expect(page.GetByText("Post 1", new() { Exact = true })).ToBeInViewportAsync();
        Assert.That(await page.Locator(".post-row").CountAsync(), Is.LessThan(50));
    }

    [Test]
    public async Task Settings_are_saved_and_the_theme_reaches_the_popup()
    {
        var page = await OpenWithSample("#settings");
        await Expect(page.Locator("#storage")).ToContainTextAsync("MB for 31 posts of 2 accounts");
        await page.GetByLabel("Everything").ClickAsync();
        await page.GetByLabel("Pause collecting").ClickAsync();
        await page.SelectOptionAsync("#theme", "dark");
        await page.GetByRole(AriaRole.Link, new() { Name = "Watch list" }).ClickAsync();
        var handle = page.GetByLabel("Handle to watch");
        await handle.FillAsync("two words");
        await handle.PressAsync("Enter");
        await Expect(page.GetByRole(AriaRole.Alert)).ToHaveTextAsync("'two words' is not a TikTok handle.");
        await handle.FillAsync("https://www.tiktok.com/@Rival?lang=en\nsecond, @third @fourth");
        await handle.PressAsync("Enter");
        await Expect(page.Locator("#watchList .chip")).ToHaveTextAsync(["@rival", "@second", "@third", "@fourth"]);

        var settings = (await Browser.Ask(new GetSettings())).Settings;
        Assert.That((settings.Scope, settings.Paused, settings.Theme), Is.EqualTo(("everything", true, "dark")));
        await Expect((await OpenView("popup.html")).Locator("body"))
            .ToHaveCSSAsync("background-color", "rgb(17, 20, 24)");
    }

    [Test]
    public async Task Deleting_asks_first()
    {
        var page = await OpenWithSample("#settings");
        var (dialog, rows) = (page.GetByRole(AriaRole.Dialog), page.Locator("#accounts tbody th a"));
        await page.GetByLabel("Delete @kiln.room").ClickAsync();
        await Expect(dialog).ToContainTextAsync("Delete @kiln.room?This removes 30 posts");
        await ExpectAccessible(page);
        await page.Keyboard.PressAsync("Enter");
        await Expect(dialog).ToBeHiddenAsync();
        Assert.That(await Videos(), Has.Length.EqualTo(31));

        foreach (
            var (button, left) in new[] { ("Delete @kiln.room", new[] { "@" + Loom.Handle }), ("Delete all data", []) }
        )
        {
            await page.GetByRole(AriaRole.Button, new() { Name = button }).ClickAsync();
            await dialog.GetByRole(AriaRole.Button, new() { Name = "Delete" }).ClickAsync();
            await Expect(rows).ToHaveTextAsync(left);
        }
    }

    [Test]
    public Task Installing_opens_the_first_run_page() => ThrowawayBrowser.Use(isVisible: false, async (browser, _) =>
        {
            var welcome = await Waiting.Until(
                () =>
                    Task.FromResult(
                        browser.Context.Pages.FirstOrDefault(page =>
                            page.Url.EndsWith("#welcome", StringComparison.Ordinal)
                        )
                    ),
                page => page is not null
            );
            await Expect(welcome!.Locator("#where")).ToContainTextAsync("on this computer");
            await welcome.GetByLabel("My accounts").ClickAsync();
            await Eventually(async () => (await browser.Ask(new GetSettings())).Settings.Scope, "own");
        });
}
