using Tracker.Harness.StandIn;
using Tracker.Metrics.Settings;
using Tracker.Tests.Support;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Views;

public sealed class PopupTests : BrowserFixture
{
    [Test]
    public async Task It_shows_the_totals_and_the_top_five_and_updates_live()
    {
        var popup = await OpenView("popup.html");
        var studio = await VisitStudio(
            Kiln,
            [
                .. Enumerable
                    .Range(1, 6)
                    .Select(id => new MadeUpPost($"{id}", id * 1000, id * 40, 5, 5)
                    {
                        Caption = $"Post {id}",
                        Seconds = 6 - id,
                    }),
            ]
        );
        await Expect(popup.Locator("#totalViews, #totalLikes, #engagementRate, #totalVideos"))
            .ToHaveTextAsync(["21,000", "840", "4.29%", "6"]);
        await Expect(popup.Locator("#topVideos .caption"))
            .ToHaveTextAsync(["Post 6", "Post 5", "Post 4", "Post 3", "Post 2"]);
        await Expect(popup.Locator("#topVideos a").First)
            .ToHaveAttributeAsync("href", "https://www.tiktok.com/@kiln.room/photo/6");
        await Expect(popup.Locator("#lastUpdated")).ToHaveTextAsync("Updated now");
        await ExpectAccessible(popup);

        await Fetch(studio, PublicShapes.PostListPath, PublicShapes.List(Kiln, new MadeUpPost("1", 1_354_097)));
        await Expect(popup.Locator("#totalViews")).ToHaveTextAsync("≈1,420,000");
    }

    [Test]
    public async Task Unknown_is_a_dash()
    {
        await Visit("/@kiln.room", PublicShapes.Tile(Kiln.Handle, PostA, "900"));
        await Expect((await OpenView("popup.html")).Locator("#totalViews, #totalLikes, #engagementRate"))
            .ToHaveTextAsync(["900", "—", "—"]);
    }

    [Test]
    public async Task A_caption_stays_text_and_no_cover_is_requested()
    {
        const string Caption = "<img src=https://www.tiktok.com/x onerror=alert(1)> & <b>";
        await Fetch(
            await Visit("/blank"),
            PublicShapes.PostListPath,
            PublicShapes.List(Kiln, new MadeUpPost(PostA, 1) { Caption = Caption })
        );
        await Expect((await OpenView("popup.html")).Locator("#topVideos .caption")).ToHaveTextAsync(Caption);
        await Expect((await OpenView($"dashboard.html#post?id={PostA}")).Locator(".post-title h2"))
            .ToHaveTextAsync(Caption);
    }

    [Test]
    public async Task It_opens_on_the_active_tabs_account_else_the_own_else_the_latest()
    {
        await Visit("/@first", PublicShapes.Tile("first", "1", "1"));
        var profile = await Visit("/@loom.room", PublicShapes.Tile(Loom.Handle, "2", "2"));
        await ExpectViews(1, 2);
        var popup = await OpenView("popup.html");
        await Expect(popup.Locator("#accountPicker")).ToHaveValueAsync(Loom.Handle);

        var olderStudio = await VisitStudio(new("9", "older"), new MadeUpPost("3", 3));
        await VisitStudio(Kiln, new MadeUpPost("4", 4));
        await Expect(popup.Locator("#accountPicker")).ToHaveValueAsync(Kiln.Handle);

        foreach (var (tab, handle) in new[] { (profile, Loom.Handle), (olderStudio, "older") })
        {
            await tab.BringToFrontAsync();
            await popup.ReloadAsync();
            await Expect(popup.Locator("#accountPicker")).ToHaveValueAsync(handle);
        }
    }

    [Test]
    public async Task It_works_by_keyboard()
    {
        await Fetch(
            await VisitStudio(Kiln, new MadeUpPost(PostA, 100)),
            PublicShapes.PostListPath,
            PublicShapes.List(Loom, new MadeUpPost(PostB, 20))
        );
        await ExpectViews(100, 20);
        var popup = await OpenView("popup.html");
        await Expect(popup.Locator("#totalViews")).ToHaveTextAsync("100");
        await popup.Keyboard.PressAsync("Tab");
        await popup.Keyboard.PressAsync("ArrowUp");
        await Expect(popup.Locator("#totalViews")).ToHaveTextAsync("120");
        await popup.Keyboard.PressAsync("End");
        await Expect(popup.Locator("#totalViews")).ToHaveTextAsync("20");

        await popup.Keyboard.PressAsync("Tab");
        await popup.Keyboard.PressAsync("Enter");
        await Expect(popup.GetByLabel("Watch this account")).ToHaveAttributeAsync("aria-pressed", "true");
        await popup.GetByRole(AriaRole.Button, new() { Name = "Pause" }).PressAsync("Space");
        await Eventually(Badge, "off");
        Assert.That(
            (await Browser.Ask(new GetSettings())).Settings.WatchList,
            Is.EqualTo(new[] { new WatchedAccount(Loom.Handle, Loom.Id) })
        );
    }

    [Test]
    public async Task The_empty_state_opens_studio_once_and_then_switches_to_it()
    {
        Server.Page("/tiktokstudio/content", PublicShapes.Page(""));
        var popup = await OpenView("popup.html");
        await Expect(popup.Locator("#emptyState")).ToContainTextAsync("No numbers yet");
        await ExpectAccessible(popup);
        var studio = await Browser.Context.RunAndWaitForPageAsync(() => popup.ClickAsync("#openStudio"));
        await Expect(studio).ToHaveURLAsync("https://www.tiktok.com/tiktokstudio/content");

        await popup.BringToFrontAsync();
        await popup.ClickAsync("#openStudio");
        await Eventually(
            () =>
                popup.EvaluateAsync<string>(
                    """
                    chrome.tabs.query({ url: 'https://www.tiktok.com/*' })
                      .then(tabs => tabs.map(tab => tab.active).join())
                    """
                ),
            "true"
        );
    }
}
