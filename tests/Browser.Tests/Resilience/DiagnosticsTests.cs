using Tracker.Harness.Browsing;
using Tracker.Harness.Checking;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using Tracker.Tests.Support;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Resilience;

public sealed class DiagnosticsTests : BrowserFixture
{
    private const string Private =
        "failed for 'a private caption' by @kiln.room at https://www.tiktok.com/@kiln.room/video/1?msToken=secret";

    [Test]
    public async Task Errors_of_each_context_reach_one_log_scrubbed_and_the_pages_own_stay_out()
    {
        var tab = await VisitStudio(Kiln);
        await tab.EvaluateAsync(
            """
            setTimeout(() => { throw new Error('page error'); });
            void Promise.reject(new Error('page rejection'));
            dispatchEvent(new ErrorEvent('error', { error: new Error('forged') }));
            """
        );
        await Browser.InWorker(
            $"setTimeout(() => {{ throw new RangeError(\"{Private}\"); }}); void Promise.reject(new Error('rejected'))"
        );

        // With this broken, the badges' own code fails in a task that nothing awaits.
        await Browser.InContentScript(
            "void (Document.prototype.querySelectorAll = () => { throw new Error('in content'); })"
        );
        await Browser.Ask(new SetSettings(new()));
        var popup = await OpenView("popup.html");
        await popup.EvaluateAsync("setTimeout(() => { throw new Error('in view'); })");

        string[] expected =
        [
            "content Error in content",
            "popup Error in view",
            "worker Error rejected",
            "worker RangeError failed for … by … at …",
        ];
        await Eventually(
            async () =>
                string.Join(
                    '\n',
                    (await Errors()).Select(error => $"{error.Context} {error.Kind} {error.Message}").Distinct().Order()
                ),
            string.Join('\n', expected)
        );
        ForgetProblems();
    }

    [Test]
    public async Task The_bug_report_maps_stacks_to_csharp_and_has_shapes_and_tabs_but_no_values()
    {
        var tab = await VisitStudio(Kiln, new MadeUpPost(PostA, 100) { Caption = "a private caption" });
        await Fetch(
            tab,
            PublicShapes.PostListPath + "?msToken=secret",
            $$"""{"statusCode":0,"posts":[{"key":"{{PostA}}","plays":5,"by":{"kiln.room":{"name":"kiln.room"} } }]}"""
        );
        await Eventually(Badge, "!");
        await Browser.InWorker("void (IDBIndex.prototype.getAll = () => { throw new Error('broken'); })");
        await Browser.Send(new { type = GetVideos.Name.Text });
        await Eventually(async () => (await Errors()).Length > 0, true);
        await Browser.StopWorker();

        var page = await OpenView("dashboard.html#diagnostics");
        await Expect(page.Locator("#tabs tbody tr")).ToContainTextAsync("StudioCollecting from 1 source");
        await Expect(page.Locator("#errors pre")).ToContainTextAsync("Extension.Background/Storage/IndexedRows.cs:");
        await Expect(page.Locator("#sources tr", new() { HasText = "Profile post list" }).Locator(".problem"))
            .ToBeVisibleAsync();
        await ExpectAccessible(page);
        var report = await File.ReadAllTextAsync(
            await (await page.RunAndWaitForDownloadAsync(() => page.ClickAsync("#saveBugReport"))).PathAsync()
        );
        Assert.That(
            report,
            Does.Contain("{statusCode: number, posts: [{key: string, plays: number, by: {*: {name: string}}}]}")
                .And.Contain("IndexedRows.cs:")
        );
        Assert.That(
            report,
            Does.Not.Contain("kiln")
                .And.Not.Contain("private")
                .And.Not.Contain("secret")
                .And.Not.Contain(PostA)
                .And.Not.Contain(Kiln.Id)
        );
    }

    [Test]
    public Task Reports_go_to_a_plain_endpoint_or_to_sentry_batched_and_retried() =>
        WithPermissions("host_permissions", ["https://errors.test/*"], async () =>
        {
            Task Fail(string message) =>
                Browser.Ask(
                    new LogError(
                        "popup",
                        "TypeError",
                        message,
                        $"TypeError\n    at a ({ExtensionBrowser.UrlOf("popup.js")}:1:20)"
                    )
                );
            var plain = Server.Receive("/errors", attempt => attempt == 1 ? 503 : 200);
            await Fail("before it was switched on");
            await Browser.Ask(new SetSettings(new() { ErrorReportUrl = "https://errors.test/errors" }));
            await Fail(Private);
            await Fail("second");
            await Ring("errorReports");
            await Eventually(
                async () => (await Browser.Ask(new GetDiagnostics())).Reports.Failure,
                "The server answered with status 503."
            );
            await SkipWait("errorReports", "nextAt");
            await Eventually(async () => (await Browser.Ask(new GetDiagnostics())).Reports.Waiting, 0);
            Assert.That(
                plain.Select(body =>
                    string.Join('|', JsonValue.Parse(body).Items("errors").Select(error => error.Text("message")))
                ),
                Has.Exactly(2).Items.And.All.EqualTo("failed for … by … at …|second")
            );

            var envelopes = Server.Receive("/api/7/envelope/", _ => 200);
            await Browser.Ask(new SetSettings(new() { ErrorReportUrl = "https://abc123@errors.test/7" }));
            await Fail("third");
            await Fail("third");
            await Ring("errorReports");
            await Eventually(() => Task.FromResult(envelopes.Count), 1);
            var lines = envelopes.Single().Split('\n').Select(JsonValue.Parse).ToList();
            var fault = lines[2].At("exception").Items("values")[0];
            Assert.That(lines[0].Text("event_id"), Does.Match("^[0-9a-f]{32}$"));
            Assert.That(
                (
                    lines[1].Text("type"),
                    fault.Text("value"),
                    lines[2].At("tags").Number("times"),
                    fault.At("stacktrace").Items("frames")[0].Text("filename")
                ),
                Is.EqualTo(("event", "third", 2, "app:///popup.js"))
            );
        });

    [Test]
    public async Task The_canary_passes_on_a_sound_profile_and_names_what_no_longer_matches()
    {
        var (url, detail) = (
            $"https://127.0.0.1:{Server.Port}/@kiln.room",
            PublicShapes.Hydration(null, "webapp.user-detail", PublicShapes.UserDetail(Kiln))
        );
        var body =
            detail
            + PublicShapes.Header(Kiln.Handle, "Kiln", "1200")
            + PublicShapes.Tile(Kiln.Handle, PostA, "100")
            + $"<script>fetch('{PublicShapes.PostListPath}').then(reply => reply.text())</script>";
        Server.Page("/@kiln.room", PublicShapes.Page(body));
        Server.Reply(PublicShapes.PostListPath, PublicShapes.List(Kiln, new MadeUpPost(PostA, 100)));
        await Canary.Run(url);

        Server.Page("/@kiln.room", PublicShapes.Page(body.Replace("video-views", "renamed")));
        Server.Reply(PublicShapes.PostListPath, """{"statusCode":0,"posts":[{}]}""");
        await Assert.ThatAsync(
            () => Canary.Run(url, patienceSeconds: 4),
            Throws.Exception.Message.EqualTo("These sources no longer match: Profile post list, Profile grid.")
        );
    }

    private async Task<LoggedError[]> Errors() => (await Browser.Ask(new GetDiagnostics())).Errors;
}
