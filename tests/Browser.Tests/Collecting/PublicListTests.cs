using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Posts;
using Tracker.Tests.Support;
using static Tracker.Harness.StandIn.PublicShapes;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Collecting;

/// <summary>Public lists cross to the worker unread.</summary>
public sealed class PublicListTests : BrowserFixture
{
    // Without the key, Chromium sends JSON as versions before 148 always do.
    [Test]
    public Task Lists_cross_where_messages_are_JSON_too() =>
        WithManifest(
            manifest => manifest.Remove("message_serialization"),
            async () => await FetchTwoLists(await Visit("/blank"))
        );

    [Test]
    public async Task A_list_that_is_slow_to_copy_is_not_taken_for_newer_than_the_next()
    {
        var page = await Visit("/blank");
        await page.EvaluateAsync(
            """
            () => {
              const text = Response.prototype.text;
              Response.prototype.text = async function () {
                Response.prototype.text = text;
                await new Promise(go => (window.copyOn = go));
                return this.text();
              };
            }
            """
        );
        await Fetch(page, PostListPath, LongList(new(PostA, 500)));
        await Fetch(page, PostListPath, LongList(new(PostA, 600)));
        await ExpectViews(600);
        await page.EvaluateAsync("copyOn()");
        await Eventually(
            async () =>
                string.Join(" ", (await Browser.Ask(new GetHistory(PostA))).Points.Select(point => point.Views)),
            "500 600"
        );
    }

    [Test]
    public async Task Tiles_that_are_drawn_before_their_list_is_read_add_no_reading()
    {
        var page = await Visit("/@kiln.room");
        await Browser.StopWorker();
        Server.Reply(PostListPath, LongList(new(PostA, 500)));
        await page.EvaluateAsync(
            """
            async ([url, tiles]) => {
              await (await fetch(url)).json();
              document.body.insertAdjacentHTML('beforeend', tiles);
            }
            """,
            new[] { PostListPath, Tile(Kiln.Handle, PostA, "500") + Tile(Kiln.Handle, PostB, "7") }
        );
        await ExpectViews(500, 7);
        Assert.That((await Videos())[0], Has.Property(nameof(Video.LastSeen)).EqualTo((await Videos())[0].FirstSeen));
    }

    [Test]
    public async Task A_list_that_cannot_be_saved_is_submitted_until_it_is()
    {
        var page = await Visit("/blank");
        await Browser.InWorker(
            """
            const put = IDBObjectStore.prototype.put;
            self.freeSpace = () => (IDBObjectStore.prototype.put = put);
            IDBObjectStore.prototype.put = () => { throw new DOMException('The disk is full.', 'QuotaExceededError'); };
            """
        );
        await Fetch(page, PostListPath, LongList(new(PostA, 500) { Caption = "Glaze" }));
        await Eventually(Badge, "!");
        await Browser.InWorker("void freeSpace()");
        await ExpectPosts(post => $"{post.Caption} {post.Views}", "Glaze 500");
    }

    [Test]
    public async Task A_scripts_message_means_what_it_means_in_JSON()
    {
        var reply = await (await Browser.Messenger()).EvaluateAsync<string>(
            """
            async () => {
              const settings = { scope: undefined, theme: new String('dark'), unknown: undefined };
              return (await chrome.runtime.sendMessage({ type: 'SET_SETTINGS', settings })).settings.theme;
            }
            """
        );
        Assert.That(reply, Is.EqualTo("dark"));
    }

    private static string LongList(MadeUpPost post) => List(Kiln, post) + new string(' ', 30_000);

    private async Task FetchTwoLists(IPage page)
    {
        await Fetch(page, PostListPath, LongList(new(PostA, 500)));
        await ExpectViews(500);
        await Fetch(page, PostListPath, LongList(new(PostB, 7)));
        await ExpectViews(500, 7);
    }
}
