using System.Text.RegularExpressions;
using Tracker.Harness.Browsing;
using Tracker.Harness.Demo;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Refresh;
using Tracker.Metrics.Settings;
using Tracker.Tests.Support;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Watching;

public sealed class WatchingTests : BrowserFixture
{
    private string[] Requested => [.. Server.RequestedPaths.Where(path => path != "/favicon.ico")];

    [Test]
    public async Task A_reply_sets_off_an_alert_that_reaches_notification_badge_and_inbox_once()
    {
        await PassTenThousand();
        await Eventually(Badge, "1");
        await Eventually(Notifications, 1);
        await Browser.StopWorker();

        await Expect((await OpenView("popup.html")).Locator("#openAlerts")).ToHaveTextAsync("1 alert");
        var page = await OpenView("dashboard.html#alerts");
        await Expect(page.Locator(".inbox li"))
            .ToHaveTextAsync([new Regex("passed 10,000 views<b>@everyone</b>\\sIt has 11,000")]);
        await ExpectAccessible(page);
        await page.ClickAsync(".inbox a");
        await Expect(page.Locator("h1")).ToHaveTextAsync("Post");
        await Eventually(Badge, "");
        await Eventually(Notifications, 0);
    }

    [Test]
    public async Task The_editor_adds_changes_and_deletes_rules()
    {
        await Browser.Ask(
            new SetSettings(new() { AlertRules = [new(RuleKinds.Views, AlertRule.OwnAccounts, 5, true)] })
        );
        var page = await OpenView("dashboard.html#alerts");
        await page.SelectOptionAsync("#addRule", RuleKinds.FollowerDrop);
        await page.GetByLabel("Threshold of rule 2").FillAsync("7.5");
        await page.GetByLabel("Threshold of rule 2").PressAsync("Tab");
        await page.GetByLabel("Accounts of rule 2").SelectOptionAsync(AlertRule.AllAccounts);
        await page.GetByLabel("Delete rule 1").ClickAsync();
        await Eventually(
            async () => JsonValue.Write((await Browser.Ask(new GetSettings())).Settings.AlertRules),
            JsonValue.Write(new[] { new AlertRule(RuleKinds.FollowerDrop, "all", 7.5, true) })
        );
    }

    [Test]
    public Task The_webhook_is_tested_and_a_refused_delivery_is_retried() =>
        WithPermissions("host_permissions", ["https://hooks.test/*"], async () =>
        {
            var bodies = Server.Receive("/hook", attempt => attempt == 2 ? 429 : 204, retryAfter: "120");
            var page = await OpenView("dashboard.html#alerts");
            await page.FillAsync("#webhookUrl", "https://hooks.test/hook");
            await page.PressAsync("#webhookUrl", "Enter");
            await page.SelectOptionAsync("#webhookFormat", "discord");
            await page.GetByText("Send a test").ClickAsync();
            await Expect(page.Locator("#webhookTest")).ToHaveTextAsync("It arrived.");

            await PassTenThousand();
            var queue = (
                await Waiting.Until(() => Browser.Ask(new GetAlerts()), inbox => inbox.Webhook.Failure is not null)
            ).Webhook;
            Assert.That((queue.Waiting, queue.NextAt - DemoSite.Now > Duration.FromMinutes(1)), Is.EqualTo((1, true)));
            await SkipWait("webhook", "nextAt");
            await Eventually(async () => (await Browser.Ask(new GetAlerts())).Webhook.Waiting, 0);
            Assert.That(
                bodies.Select(body => JsonValue.Parse(body).Text("content")![..12]),
                Is.EqualTo(new[] { "**A test fro", "**A post by ", "**A post by " })
            );
        });

    [Test]
    public async Task With_refresh_off_and_no_webhook_tracker_requests_nothing()
    {
        await Browser.Ask(new WatchAccount(Loom.Handle, true));
        await PassTenThousand();
        await Eventually(Badge, "1");
        await Browser.StopWorker();
        await Browser.Ask(new GetStatus());
        await Browser.InWorker(
            """
            self.sent = [];
            const real = fetch;
            self.fetch = (...request) => (self.sent.push(`${request[0]}`), real(...request))
            """
        );
        foreach (var alarm in new[] { "hourly", "refresh", "webhook", "errorReports" })
            await Ring(alarm);
        foreach (var view in new[] { $"post?id={PostA}", "alerts", "refresh" })
            await (await OpenView($"dashboard.html#{view}")).Locator("#view").WaitForAsync();

        // Chrome fetches a notification's icon from the extension itself.
        Assert.That(
            await Browser.InWorker("self.sent.filter(url => new URL(url, location).origin !== location.origin)"),
            Is.EqualTo("[]")
        );
        Assert.That(Requested, Is.EqualTo(new[] { "/tiktokstudio/content", StudioShapes.PostListPath }));
    }

    [Test]
    public async Task Refresh_runs_with_no_tab_open_and_sends_no_cookie_then_backs_off_and_stops_at_a_firewall()
    {
        await Browser.Context.AddCookiesAsync([
            new()
            {
                Name = "sessionid",
                Value = "secret",
                Url = TikTokAddress.Origin,
            },
        ]);
        Server.Page("/embed/@loom.room", request =>
            EmbedShapes.Creator(Loom with { Followers = 4321 + request.Cookies.Count }, [new(PostA, 250)])
        );
        var asked = Server.Receive("/embed/@second", _ => 429, retryAfter: "3600");
        await Browser.Ask(new WatchAccount(Loom.Handle, true));
        await Browser.Ask(new SetSettings(new() { Refresh = true }));
        await Eventually(
            async () => (await Browser.Ask(new GetAccounts(null, null))).Accounts.FirstOrDefault()?.Followers,
            4321
        );

        await ExpectViews(250);

        await Browser.Ask(new WatchAccount("second", true));
        Assert.That(
            (await Browser.Ask(new GetRefreshStatus())).NotBefore - DemoSite.Now,
            Is.GreaterThan(Duration.FromSeconds(10))
        );
        await SkipWait("refresh", "notBefore");
        var status = await Waiting.Until(
            () => Browser.Ask(new GetRefreshStatus()),
            found => found.Accounts[1].LastError is not null
        );
        Assert.That((asked.Count, Math.Round((status.NotBefore - DemoSite.Now).TotalHours, 1)), Is.EqualTo((1, 1.0)));

        foreach (var path in new[] { "/embed/@second", "/@second", "/@loom.room", $"/@loom.room/video/{PostA}" })
            Server.Page(path, """<p id="wci" class="_wafchallengeid"></p>""");

        while (await Badge() != "!" && Requested.Length < 9)
        {
            var before = Requested.Length;
            await SkipWait("refresh", "notBefore");
            await Waiting.Until(
                async () => (await Browser.Ask(new GetRefreshStatus())).RequestsToday,
                count => count > before
            );
        }

        var whenStopped = Requested;
        await SkipWait("refresh", "notBefore");
        var page = await OpenView("dashboard.html#refresh");
        await Expect(page.Locator("#schedule tbody tr"))
            .ToHaveTextAsync([
                new Regex("@loom.room(now|.* ago)—TikTok showed a firewall page"),
                new Regex("@second——TikTok showed a firewall page"),
            ]);
        await Expect(page.Locator("#notices")).ToContainTextAsync("Refresh has stopped");
        await ExpectAccessible(page);
        Assert.That(Requested, Is.EqualTo(whenStopped).And.Length.AtMost(6));
    }

    [Test]
    public async Task Live_loads_the_post_that_is_looked_at()
    {
        await VisitStudio(Kiln, new MadeUpPost(PostA, 100));
        await ExpectViews(100);
        Server.Page(
            $"/@kiln.room/video/{PostA}",
            PublicShapes.Page(
                PublicShapes.Hydration(null, "webapp.video-detail", PublicShapes.PostDetail(Kiln, new(PostA, 250)))
            )
        );
        await (await OpenView("dashboard.html#refresh"))
            .GetByText("TikTok's terms may restrict automated requests")
            .ClickAsync();
        var page = await OpenView($"dashboard.html#post?id={PostA}");
        await page.CheckAsync("#live");
        await Expect(page.Locator("#views .value")).ToHaveTextAsync("250");
    }

    [Test]
    public async Task An_opened_page_tells_that_a_post_has_gone_and_that_it_is_back()
    {
        var path = $"/@kiln.room/video/{PostA}";
        await VisitStudio(Kiln, new MadeUpPost(PostA, 100));
        await ExpectViews(100);
        Server.Page(path, EmbedShapes.MissingPost("content_classification,status_reviewing"));
        await Browser.Open(TikTokAddress.Origin + path);
        await ExpectPosts(post => $"{post.State} {post.Views}", "inReview 100");

        var page = await OpenView($"dashboard.html#post?id={PostA}");
        await Expect(page.Locator("#view")).ToContainTextAsync("In review");
        await ExpectAccessible(page);

        await VisitStudio(Kiln, new MadeUpPost(PostA, 120));
        Server.Page(
            path,
            PublicShapes.Page(
                PublicShapes.Hydration(null, "webapp.video-detail", PublicShapes.PostDetail(Kiln, new(PostA, 120)))
            )
        );
        await Browser.Open(TikTokAddress.Origin + path);
        await ExpectPosts(post => $"{post.State} {post.Views}", " 120");
    }

    private async Task PassTenThousand()
    {
        var post = new MadeUpPost(PostA, 9000) { Caption = "<b>@everyone</b>" };
        var tab = await VisitStudio(Kiln, post);
        await ExpectViews(9000);
        await Fetch(tab, StudioShapes.PostListPath, StudioShapes.PostList(post with { Views = 11_000 }));
    }

    private async Task<int> Notifications() =>
        await (await Browser.Messenger()).EvaluateAsync<int>(
            "async () => Object.keys(await chrome.notifications.getAll()).length"
        );
}
