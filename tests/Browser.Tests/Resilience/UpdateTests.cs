using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using Tracker.Tests.Support;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Resilience;

public sealed class UpdateTests : BrowserFixture
{
    [Test]
    public async Task An_open_tab_goes_on_collecting_after_reloads_and_is_tapped_once()
    {
        var page = await Visit(
            "/@kiln.room",
            $"<div data-e2e=\"user-post-item-list\">{PublicShapes.Tile(Kiln.Handle, PostA, "100")}</div>"
        );
        var noise = new List<string>();
        page.PageError += (_, error) => noise.Add(error);
        page.Console += (_, message) =>
            noise.AddRange(message.Type == "error" && !message.Text.Contains("404") ? [message.Text] : []);
        await Expect(page.Locator("tracker-sort")).ToHaveCountAsync(1);
        await page.EvaluateAsync("window.tapped = 0; document.addEventListener('tracker:reply', () => tapped++)");
        for (var views = 200; views <= 300; views += 100)
        {
            await Browser.LoadExtension();
            await Eventually(async () => (await Browser.DescribeTabs()).Length, 1);
            await Fetch(page, PublicShapes.PostListPath, PublicShapes.List(Kiln, new MadeUpPost(PostA, views)));
            await ExpectViews(views);
        }

        Assert.That(
            (await page.EvaluateAsync<int>("tapped"), (await Browser.DescribeTabs())[0].Replies),
            Is.EqualTo((2, 1))
        );
        Assert.That(
            (await Browser.Ask(new GetHistory(PostA))).Points.Select(point => point.Views),
            Is.EqualTo(new[] { 100, 200, 300 })
        );
        await Expect(page.Locator("tracker-sort, tracker-badge")).ToHaveCountAsync(2);
        Assert.That(noise, Is.Empty);
    }

    [Test]
    public async Task A_tab_that_was_open_before_installation_collects_without_a_reload()
    {
        await Restart(extension: "");
        try
        {
            var page = await VisitStudio(Kiln, new MadeUpPost(PostA, 100));
            await Browser.LoadExtension();
            await ExpectViews(100);
            await Waiting.Until(
                () =>
                    page.EvaluateAsync<bool>(
                        "!document.dispatchEvent(new Event('tracker:tap-arrived', { cancelable: true }))"
                    ),
                hasTap => hasTap
            );
            await Fetch(page, StudioShapes.PostListPath, StudioShapes.PostList(new MadeUpPost(PostA, 200)));
            await ExpectPosts(post => $"{post.Account} {post.Views}", "kiln.room 200");
        }
        finally
        {
            await Restart();
        }
    }

    [Test]
    public async Task Injecting_into_a_tab_that_is_collecting_starts_nothing_twice()
    {
        var page = await VisitStudio(Kiln);
        await Browser.Ask(new SetSettings(new() { Debug = true }));
        await (await Browser.Messenger()).EvaluateAsync(
            """
            async () => {
              const [{ id }] = await chrome.tabs.query({ url: 'https://www.tiktok.com/*' });
              await chrome.scripting.executeScript({ target: { tabId: id }, files: ['content.js'] });
              await chrome.scripting.executeScript({ target: { tabId: id }, files: ['page-tap.js'], world: 'MAIN' });
            }
            """
        );
        await Fetch(page, StudioShapes.PostListPath, StudioShapes.PostList(new MadeUpPost(PostA, 200)));
        await Fetch(page, PublicShapes.PostListPath, PublicShapes.List(Kiln, new MadeUpPost(PostA, 300)));
        var trace = await Waiting.Until(
            async () => (await Browser.Ask(new GetDiagnostics())).Trace,
            lines => lines.Any(line => line.Contains("Profile post list"))
        );
        Assert.That(trace, Has.One.Contains("Studio post list: outcome 0, 1 posts"));
    }
}
