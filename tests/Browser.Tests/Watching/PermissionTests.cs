using Microsoft.AspNetCore.Http;
using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Json;
using Tracker.Metrics.Settings;
using Tracker.Tests.Support;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Watching;

/// <summary>What only Chromium can show of permissions and redirects.</summary>
public sealed class PermissionTests : BrowserFixture
{
    [Test]
    public async Task Restricted_site_access_is_told_and_an_open_tab_collects_once_it_is_given_back()
    {
        var extensions = await Browser.Open("chrome://extensions");
        Task SetAccess(string hostAccess) =>
            extensions.EvaluateAsync(
                "change => chrome.developerPrivate.updateExtensionConfiguration(change)",
                new { extensionId = ExtensionBrowser.ExtensionId, hostAccess }
            );

        await SetAccess("ON_CLICK");
        try
        {
            await Eventually(Badge, "!");
            await VisitStudio(Kiln, new MadeUpPost(PostA, 100));
            var page = await OpenView("dashboard.html#diagnostics");
            await Expect(page.Locator("#notices")).ToContainTextAsync("Tracker has no access to TikTok");
            await Expect(page.Locator("#tabs")).ToContainTextAsync("cannot see its tabs");
            await Browser.StopWorker();
        }
        finally
        {
            await SetAccess("ON_ALL_SITES");
        }

        await Eventually(Badge, "");
        await ExpectViews(100);
    }

    [Test]
    public Task A_redirect_is_never_followed_and_a_deleted_hook_leads_to_its_card() =>
        WithPermissions("host_permissions", ["https://hooks.test/*"], async () =>
        {
            var elsewhere = Server.Receive("/elsewhere", _ => 200);
            await Browser.Ask(new SetSettings(new() { WebhookUrl = "https://hooks.test/hook" }));
            foreach (var status in new[] { 302, 303, 307 })
            {
                Server.Route("/hook", context =>
                {
                    context.Response.StatusCode = status;
                    context.Response.Headers.Location = "https://other.test/elsewhere";
                    return Task.CompletedTask;
                });
                await Browser.Ask(new TestWebhook());
            }

            Assert.That(
                (elsewhere.Count, (await Browser.Ask(new GetAlerts())).Webhook.Redirected),
                Is.EqualTo((0, true))
            );

            Server.Route("/hook", context =>
            {
                context.Response.StatusCode = 404;
                return context.Response.WriteAsync("no_service");
            });
            var tab = await VisitStudio(Kiln, new MadeUpPost(PostA, 9000));
            await ExpectViews(9000);
            await Fetch(tab, StudioShapes.PostListPath, StudioShapes.PostList(new MadeUpPost(PostA, 11_000)));
            var page = await OpenView("dashboard.html#overview");
            await page.GetByText("Check the webhook").ClickAsync();
            await Expect(page.Locator("#webhook")).ToContainTextAsync("404. It said: “no_service”. 1 waiting");
            await ExpectAccessible(page);
        });

    [Test]
    public Task Sentry_is_told_to_keep_no_ip_address_and_its_rate_limit_is_read() =>
        WithPermissions("host_permissions", ["https://errors.test/*"], async () =>
        {
            var envelope = "";
            Server.Route("/api/7/envelope/", async context =>
            {
                using var reader = new StreamReader(context.Request.Body);
                envelope = await reader.ReadToEndAsync();
                context.Response.Headers["X-Sentry-Rate-Limits"] = "3600:error:organization";
            });
            await Browser.Ask(new SetSettings(new() { ErrorReportUrl = "https://abc123@errors.test/7" }));
            foreach (var message in new[] { "first", "second" })
                await Browser.Ask(new LogError("popup", "TypeError", message, null));
            await Ring("errorReports");
            await Eventually(
                async () => (await Browser.Ask(new GetDiagnostics())).Reports is { Waiting: 1, NextAt: not null },
                true
            );
            var sent = JsonValue.Parse(envelope.Split('\n')[2]);
            Assert.That(sent.At("sdk").At("settings").Text("infer_ip"), Is.EqualTo("never"));
        });

    [Test]
    public async Task An_address_without_its_permission_offers_to_ask_for_it()
    {
        // Chrome remembers the hosts that the other tests were granted.
        await Browser.Ask(new SetSettings(new() { WebhookUrl = "https://restored.test/hook" }));
        var page = await OpenView("popup.html");
        await page.EvaluateAsync(
            "() => { chrome.permissions.request = async ({ origins }) => Boolean(window.asked = origins.join()); }"
        );
        await page.GetByText("Allow access").ClickAsync();
        await Eventually(() => page.EvaluateAsync<string>("window.asked ?? ''"), "https://restored.test/*");
    }
}
