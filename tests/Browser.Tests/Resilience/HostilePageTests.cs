using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Export;
using Tracker.Metrics.Import;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using Tracker.Tests.Support;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Resilience;

public sealed class HostilePageTests : BrowserFixture
{
    [Test]
    public async Task Forged_events_are_checked_like_any_input()
    {
        var page = await Visit("/@kiln.room", PublicShapes.Hydration(null));
        await page.EvaluateAsync(
            """
            ([url, list]) => {
              const badItems = '{"itemList":[{"id":"x","author":1},'
                + '{"id":"5","author":"a","stats":{"playCount":-1,"diggCount":1e99}}]}';
              const details = [
                null,
                7,
                {},
                { url: 1, text: {} },
                { url: url.replace('www.tiktok.com', 'other.invalid'), status: 200, text: list },
                { url, status: 200, text: badItems },
              ];
              details.forEach(detail => document.dispatchEvent(new CustomEvent('tracker:reply', { detail })));
            }
            """,
            new[]
            {
                TikTokAddress.Origin + PublicShapes.PostListPath,
                PublicShapes.List(Kiln, new MadeUpPost(PostA, 1)),
            }
        );
        await ExpectPosts(post => $"{post.Id}:{post.Views}:{post.Likes}", "5::");
        Assert.That((await Browser.Ask(new GetDiagnostics())).Errors, Is.Empty);
    }

    [Test]
    public async Task Past_200_events_a_second_the_rest_are_dropped_and_counted()
    {
        var page = await Visit("/@kiln.room", PublicShapes.Hydration(null));
        await page.EvaluateAsync(
            """
            async () => {
              await new Promise(done => setTimeout(done, 1100));
              for (let sent = 0; sent < 1000; sent++)
                document.dispatchEvent(new CustomEvent('tracker:reply', { detail: {} }));
            }
            """
        );
        await Eventually(
            async () =>
                (await Browser.Ask(new GetStatus()))
                    .Sources.FirstOrDefault(source => source.Source == "Page tap")
                    ?.SkippedReplies,
            800
        );
        await Fetch(page, PublicShapes.PostListPath, PublicShapes.List(Kiln, new MadeUpPost(PostA, 1)));
        await ExpectViews(1);
    }

    [Test]
    public async Task A_content_script_cannot_export_delete_or_change_settings()
    {
        await VisitStudio(Kiln, new MadeUpPost(PostA, 100));
        await ExpectViews(100);
        foreach (
            var type in new[]
            {
                ReadBackup.Name.Text,
                GetExportRows.Name.Text,
                GetVideos.Name.Text,
                InspectStore.Name.Text,
                DeleteData.Name.Text,
                SetSettings.Name.Text,
                RestoreBackup.Name.Text,
                ImportFindings.Name.Text,
                GetSettings.Name.Text,
            }
        )
        {
            Assert.That(
                await Browser.InContentScript($"chrome.runtime.sendMessage({{ type: '{type}' }})"),
                Does.Contain("Only Tracker's own pages")
            );
        }

        Assert.That(
            await Browser.InContentScript(
                """
                (async () => chrome.storage.local.set({ settings: { paused: true } }))()
                  .then(() => 'changed', () => 'refused')
                """
            ),
            Is.EqualTo("\"refused\"")
        );
    }

    [Test]
    public async Task A_reader_that_throws_is_logged_and_the_page_notices_nothing()
    {
        var page = await Visit("/@kiln.room", PublicShapes.Hydration(null));
        await page.EvaluateAsync(
            """
            window.heard = 0;
            addEventListener('error', () => heard++);
            addEventListener('unhandledrejection', () => heard++);
            """
        );
        await Browser.InContentScript("void (Object.hasOwn = () => { throw new TypeError('broken reader'); })");
        var list = StudioShapes.PostList(new MadeUpPost(PostA, 1));
        Server.Reply(StudioShapes.PostListPath, list);
        Assert.That(
            await page.EvaluateAsync<string>("async url => (await fetch(url)).text()", StudioShapes.PostListPath),
            Is.EqualTo(list)
        );
        await Eventually(
            async () => (await Browser.Ask(new GetDiagnostics())).Errors.FirstOrDefault()?.Message,
            "broken reader"
        );
        Assert.That(await page.EvaluateAsync<int>("heard"), Is.Zero);
    }
}
