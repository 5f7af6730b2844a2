using Microsoft.AspNetCore.Http;
using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Posts;
using Tracker.Tests.Support;
using static Tracker.Harness.StandIn.PublicShapes;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Collecting;

public sealed class PageTapTests : BrowserFixture
{
    private const string Xhr = """
        const xhr = (url, type = "", body = null, request = new XMLHttpRequest()) => new Promise((resolve, reject) => {
          request.open(body ? "POST" : "GET", url);
          request.responseType = type;
          request.onload = () => resolve(request.response);
          request.onerror = reject;
          request.send(body);
        });
        """;

    private static readonly string OnePost = List(Kiln, new MadeUpPost(PostA, 500));

    [Test]
    public async Task The_first_reply_and_the_embedded_post_are_kept_on_arrival_from_elsewhere_with_the_worker_stopped()
    {
        Server.Reply(PostListPath, OnePost);
        Server.Page(
            "/@kiln.room/video/2",
            Page(
                $"<script>fetch('{PostListPath}')</script>"
                    + Hydration(null, "webapp.video-detail", PostDetail(Kiln, new("2", 7)))
                    + "<script>document.getElementById('__UNIVERSAL_DATA_FOR_REHYDRATION__').remove()</script>"
            )
        );
        Server.Page("/link", Page("""<a href="https://www.tiktok.com/@kiln.room/video/2">go</a>"""));
        var page = await Browser.Open("https://elsewhere.tiktok.com/link");
        await Browser.StopWorker();
        await page.ClickAsync("a");
        await ExpectViews(7, 500);
    }

    [TestCase("")]
    [TestCase("json")]
    [TestCase("arraybuffer")]
    [TestCase("blob")]
    public async Task An_xhr_is_read_whatever_its_response_type(string type)
    {
        Server.Reply(PostListPath, OnePost);
        await (await Visit("/blank")).EvaluateAsync($"async () => {{ {Xhr} await xhr('{PostListPath}', '{type}'); }}");
        await ExpectViews(500);
    }

    [Test]
    public async Task Binary_bodies_pass_unchanged()
    {
        Server.Route(PostListPath, async context =>
        {
            context.Response.ContentType = "application/octet-stream";
            await context.Request.Body.CopyToAsync(context.Response.Body);
        });
        var echoes = await (await Visit("/blank")).EvaluateAsync<string[]>(
            $$"""
            async () => { {{Xhr}}
              const bytes = new Uint8Array([0, 255, 128]), form = new FormData(), url = "{{PostListPath}}";
              form.append("name", "value");
              return [
                new Uint8Array(await xhr(url, "arraybuffer", bytes.buffer)).join(),
                new Uint8Array(await xhr(url, "arraybuffer", new Blob([bytes]))).join(),
                String((await xhr(url, "text", form)).includes('name="name"')),
                (await (await fetch(new Request(url, { method: "POST", body: bytes }))).bytes()).join(),
              ];
            }
            """
        );
        Assert.That(echoes, Is.EqualTo(new[] { "0,255,128", "0,255,128", "true", "0,255,128" }));
    }

    [Test]
    public async Task The_page_may_wrap_both_again_and_borrow_open_from_a_frame()
    {
        Server.Reply(PostListPath, OnePost);
        Server.Reply(FeedPath, "{broken");
        var page = await Visit("/blank", "<iframe></iframe>");
        var answers = await page.EvaluateAsync<string[]>(
            $$"""
            async () => { {{Xhr}}
              const [innerFetch, innerSend] = [fetch, XMLHttpRequest.prototype.send];
              window.fetch = (url, options) => innerFetch(url + "?X-Bogus=1", options);
              XMLHttpRequest.prototype.send = function (body) { return innerSend.call(this, body); };
              XMLHttpRequest.prototype.open = frames[0].XMLHttpRequest.prototype.open;
              return [
                await (await fetch("{{FeedPath}}")).text(),
                await xhr("{{FeedPath}}"),
                await xhr("{{PostListPath}}"),
              ];
            }
            """
        );
        Assert.That(answers, Is.EqualTo(new[] { "{broken", "{broken", OnePost }));
        Assert.That(
            Server.RequestedPaths.Count(path => path.StartsWith("/api/", StringComparison.Ordinal)),
            Is.EqualTo(3)
        );
        await ExpectViews(500);
    }

    [Test]
    public async Task Streams_aborts_and_failures_behave_as_without_the_tap()
    {
        Server.Route(PostListPath, async context =>
        {
            await context.Response.WriteAsync("first chunk");
            await context.Response.Body.FlushAsync();
            await Task.Delay(Timeout.Infinite, context.RequestAborted);
        });
        var seen = await (await Visit("/blank")).EvaluateAsync<string[]>(
            $$"""
            async () => {
              const seen = [], stop = new AbortController();
              const unhandled = new Promise(resolve =>
                addEventListener("unhandledrejection", event => resolve(event.reason.name)));
              const reader = (await fetch("{{PostListPath}}", { signal: stop.signal })).body.getReader();
              seen.push(new TextDecoder().decode((await reader.read()).value));
              stop.abort();
              seen.push(await reader.read().catch(error => error.name));
              const script = document.createElement("script");
              script.text = "fetch('https://nowhere.invalid/')";
              document.head.append(script);
              return [...seen, await unhandled, fetch.name, String(fetch.length)];
            }
            """
        );
        Assert.That(seen, Is.EqualTo(new[] { "first chunk", "AbortError", "TypeError", "fetch", "1" }));
    }

    [Test]
    public async Task Only_known_replies_are_copied_and_no_global_is_left()
    {
        var page = await Visit("/blank");
        Server.Page("/plain", Page(""));
        const string Globals = "Object.getOwnPropertyNames(window)";
        Assert.That(
            await page.EvaluateAsync<string[]>(Globals),
            Is.EquivalentTo(
                await (await Browser.Open("https://elsewhere.tiktok.com/plain")).EvaluateAsync<string[]>(Globals)
            )
        );

        await page.EvaluateAsync(
            """
            () => {
              window.copied = [];
              document.addEventListener('tracker:reply', event => copied.push(new URL(event.detail.url).pathname));
            }
            """
        );
        await Fetch(page, "/api/comment/list/", """{"comments":[]}""");
        await Fetch(page, PostListPath, OnePost);
        await ExpectViews(500);
        Assert.That(await page.EvaluateAsync<string[]>("copied"), Is.EqualTo(new[] { PostListPath }));
    }

    [Test]
    public async Task A_reply_from_two_tabs_gives_one_post_and_one_history_point()
    {
        await Fetch(await Visit("/blank"), PostListPath, OnePost);
        await Fetch(await Visit("/blank"), PostListPath, List(Kiln, new(PostA, 500), new(PostB, 1)));
        await ExpectViews(500, 1);
        Assert.That((await Browser.Ask(new GetHistory(PostA))).Points, Has.Length.EqualTo(1));
    }

    [Test]
    public async Task Replies_past_the_limits_are_skipped_and_counted()
    {
        var page = await Visit("/blank");
        await Fetch(page, PostListPath, OnePost.Replace("Glazing", new string('x', 17 * 1024 * 1024)));
        await Fetch(
            page,
            PostListPath,
            OnePost.Replace("\"hasMore\":false", $"\"deep\":{new string('[', 100_000)}{new string(']', 100_000)}")
        );
        await Fetch(page, PostListPath, List(Kiln, new MadeUpPost(PostB, 1)));
        await ExpectViews(1);
        await Eventually(
            async () => (await Browser.Ask(new GetStatus())).Sources.Sum(source => source.SkippedReplies),
            2
        );
    }
}
