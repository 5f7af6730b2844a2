using Microsoft.AspNetCore.Http;
using Tracker.Harness.Bench;
using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Tests.Support;
using static Tracker.Harness.StandIn.PublicShapes;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Collecting;

/// <summary>The user leaves a page as soon as it has its data.</summary>
public sealed class LeavingTests : BrowserFixture
{
    [TestCase(true, false, 8)]
    [TestCase(false, false, 8)]
    [TestCase(true, true, 2)]
    public async Task A_long_list_is_kept_every_time(bool stopsWorker, bool navigates, int visits)
    {
        BusyProfile.Serve(Server);
        for (var visit = 1; visit <= visits; visit++)
        {
            var page = await Visit("/blank");
            if (stopsWorker)
                await Browser.StopWorker();
            await page.EvaluateAsync(
                "async url => void (await (await fetch(url)).json())",
                $"{PostListPath}?cursor={visit}"
            );
            await Leave(page, navigates);
            await Eventually(async () => (await Videos()).Length, visit * BusyProfile.PostsInReply);
            await page.CloseAsync();
        }
    }

    [Test]
    public async Task All_that_Studio_gave_is_kept_though_no_message_got_through([Values] bool navigates)
    {
        var page = await Visit("/tiktokstudio/content");
        await LoseMessages();
        await Fetch(page, StudioShapes.UserPath, StudioShapes.User(Kiln));
        await Fetch(page, StudioShapes.PostListPath, StudioShapes.PostList(new MadeUpPost(PostA, 1)));
        await Fetch(
            page,
            StudioShapes.InsightUrl([StudioShapes.DaysRequest("vv_history", 1)]),
            StudioShapes.InsightReply(new(1_790_000_000_000), ("vv_history", StudioShapes.Cells(5)))
        );
        await page.EvaluateAsync(
            "html => document.body.insertAdjacentHTML('beforeend', html)",
            $"""<div data-e2e="video-list-item" data-video-id="{PostB}"><b data-e2e="video-views">2</b></div>"""
        );
        await Browser.StopWorker();
        await Leave(page, navigates);

        await ExpectPosts(post => $"{post.Account} {post.Views}", "kiln.room 1", "kiln.room 2");
        Assert.That((await Browser.Ask(new GetDaily(Kiln.Handle, "views"))).Days.Single().Value, Is.EqualTo(5));
        await Eventually(ParcelsWaiting, 0);
    }

    [Test]
    public async Task A_page_that_is_closed_while_loading_gives_its_lists_and_whole_scripts_and_no_alarm()
    {
        var whole = Hydration(null, "webapp.video-detail", PostDetail(Kiln, new(PostA, 7)));
        Server.Route("/slow", async context =>
        {
            context.Response.ContentType = "text/html";
            await context.Response.WriteAsync(
                $$"""<body>{{whole}}<script id="SIGI_STATE" type="application/json">{"Item"""
            );
            await context.Response.Body.FlushAsync();
            await Task.Delay(Timeout.Infinite, context.RequestAborted);
        });
        var page = await Browser.Context.NewPageAsync();
        await page.GotoAsync(TikTokAddress.Origin + "/slow", new() { WaitUntil = WaitUntilState.Commit });
        await Expect(page.Locator("#SIGI_STATE")).ToBeAttachedAsync();
        await ExpectViews(7);
        await Browser.StopWorker();
        await Fetch(page, PostListPath, List(Kiln, new MadeUpPost(PostB, 8)));
        await page.CloseAsync();
        await ExpectViews(7, 8);
        await Eventually(ParcelsWaiting, 0);
        Assert.That((await Browser.Ask(new GetStatus())).Notices, Is.Empty);
    }

    [Test]
    public async Task A_page_that_Back_shows_from_the_cache_does_not_say_who_is_signed_in()
    {
        await VisitStudio(Loom, new MadeUpPost(PostB, 2));
        await ExpectViews(2);
        await Browser.Context.Pages[^1].CloseAsync();

        // Chromium caches nothing from a server whose certificate it only tolerates, so the tab is told that it has.
        var page = await Visit("/blank");
        await Browser.InContentScript(
            "void (performance.getEntriesByType = () => [{ type: 'back_forward', deliveryType: 'cache' }])"
        );
        await page.EvaluateAsync(
            "html => document.body.insertAdjacentHTML('beforeend', html)",
            StudioShapes.Context(Kiln, new MadeUpPost(PostA, 1))
        );
        await Fetch(page, StudioShapes.PostListPath, StudioShapes.PostList(new(PostB, 2), new(PostC, 3)));
        await ExpectPosts(post => $"{post.Account}", Kiln.Handle, Loom.Handle, Loom.Handle);
    }

    // As Chrome does with those of a tab that is gone before the worker has started.
    private Task<string> LoseMessages() =>
        Browser.InContentScript("void (chrome.runtime.sendMessage = () => new Promise(() => {}))");

    private async Task Leave(IPage page, bool navigates)
    {
        Server.Page("/away", Page(""));
        await (navigates ? page.GotoAsync("https://elsewhere.test/away") : page.CloseAsync());
    }

    private async Task<int> ParcelsWaiting() =>
        await (await Browser.Messenger()).EvaluateAsync<int>(
            """
            async () => {
              const keys = Object.keys(await chrome.storage.session.get(null));
              return keys.filter(key => key.startsWith('left:')).length;
            }
            """
        );
}
