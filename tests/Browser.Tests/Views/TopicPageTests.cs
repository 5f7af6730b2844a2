using Tracker.Harness.Demo;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Collecting;
using Tracker.Tests.Support;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Views;

public sealed class TopicPageTests : BrowserFixture
{
    [Test]
    public async Task An_opened_hashtag_shows_its_growth_and_its_posts_and_can_be_deleted()
    {
        var before = SampleData.Read(
            TopicShapes.HashtagPath,
            TopicShapes.Hashtag("pottery", 1000, 40),
            DemoSite.Now - Duration.FromDays(2)
        );
        await Browser.Ask(new Submit([before]));
        await Fetch(
            await Visit("/@kiln.room"),
            PublicShapes.PostListPath,
            PublicShapes.List(Kiln, new MadeUpPost(PostA, 50))
        );
        await Fetch(await Visit("/tag/pottery"), TopicShapes.HashtagPath, TopicShapes.Hashtag("pottery", 1500, 42));

        var page = await OpenView("dashboard.html#topics");
        await Expect(page.Locator("#topicList tbody td"))
            .ToHaveTextAsync(["42+2 in 2 days", "1,500+500 in 2 days", ""]);
        await ExpectAccessible(page);
        await page.GetByText("#pottery").ClickAsync();
        await Expect(page.Locator("#topicViewsChart canvas")).ToBeVisibleAsync();
        await Expect(page.Locator("#topicUses li")).ToContainTextAsync("@kiln.room");
        await ExpectAccessible(page);

        await page.GetByLabel("Delete…").ClickAsync();
        await page.GetByText("Delete its history").ClickAsync();
        await Expect(page.Locator("#emptyState")).ToBeVisibleAsync();
        await ExpectViews(50);
    }

    [Test]
    public async Task A_link_is_watched_and_anything_else_is_refused()
    {
        var page = await OpenView("dashboard.html#topics");
        await page.FillAsync("#topicToWatch", "two words");
        await page.PressAsync("#topicToWatch", "Enter");
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("neither a hashtag nor a link");

        await page.FillAsync("#topicToWatch", "https://www.tiktok.com/tag/t%C3%B6pfern");
        await page.PressAsync("#topicToWatch", "Enter");
        await Expect(page.GetByLabel("Watch #töpfern")).ToHaveAttributeAsync("aria-pressed", "true");
    }

    [Test]
    public async Task Text_on_screen_is_searched_and_shown()
    {
        MadeUpPost[] posts = [new(PostA, 50) { OnScreenText = "<b>Wait</b> for it" }, new(PostB, 60)];
        await Fetch(await Visit("/@kiln.room"), PublicShapes.PostListPath, PublicShapes.List(Kiln, posts));
        await ExpectViews(50, 60);

        var page = await OpenView("dashboard.html#posts");
        await page.GetByRole(AriaRole.Searchbox).FillAsync("wait");
        await Expect(page.Locator(".post-row")).ToHaveCountAsync(1);
        await page.Locator(".post-row a").First.ClickAsync();
        await Expect(page.Locator("#postContents .on-screen")).ToHaveTextAsync("<b>Wait</b> for it");
    }
}
