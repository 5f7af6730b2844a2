using Microsoft.Playwright;
using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Covers;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Readers.Parsing;
using Tracker.Metrics.Settings;

namespace Tracker.Harness.Demo;

/// <summary>Browses the demo site with dist/ loaded, in a profile that is thrown away afterwards.</summary>
public static class DemoTour
{
    public static Task Run(bool reloadsOnBuild) => ThrowawayBrowser.Use(Chromium.HasDisplay, async (browser, server) =>
        {
            var site = await Browse(browser, server);
            await ShowCovers(browser);
            await DemoFiles.ImportLog(browser);
            await DemoSync.Join(browser, server, site);
            await StartRefresh(browser, site);
            await Report(await browser.Open(ExtensionBrowser.UrlOf("popup.html")));
            await DemoPapers.Save(browser, site, Path.Combine(Repository.Root, "artifacts", "demo"));
            await ShowDashboard(browser);
            if (Chromium.HasDisplay || reloadsOnBuild)
                await StayOpen(browser, reloadsOnBuild);
        });

    public static async Task<DemoSite> Browse(
        ExtensionBrowser browser,
        StandInServer server,
        int daysOfHistory = DemoHistory.UsualDays
    )
    {
        var site = new DemoSite();
        site.Serve(server);
        await DemoHistory.Deliver(site, browser, daysOfHistory);
        await DemoHistory.DeliverRewardsAndTopics(site, browser, daysOfHistory);
        await Visit(
            browser,
            [.. site.Rivals.Select(rival => $"/@{rival.Handle}"), .. DemoTopics.Pages.Select(page => page.Path)]
        );
        await Visit(
            browser,
            DemoSite.RewardsPage,
            "/tiktokstudio/analytics",
            "/tiktokstudio/content",
            $"/@{site.Own.Handle}"
        );
        await DemoCampaign.Start(site, browser, server);
        return site;
    }

    /// <summary>Opens pages in one tab, each until Tracker has collected from it.</summary>
    public static async Task Visit(ExtensionBrowser browser, params string[] paths)
    {
        var tab = await browser.Context.NewPageAsync();
        foreach (var path in paths)
        {
            var start = DemoSite.Now;
            await tab.GotoAsync(TikTokAddress.Origin + path);
            await tab.EvaluateAsync("async () => { await window.loaded; }");
            var source = SourceOn(path);
            bool HasArrived(Status status) =>
                status.Sources.Any(health => health.Source == source && health.LastSuccess >= start);

            if (!HasArrived(await Waiting.Until(() => browser.Ask(new GetStatus()), HasArrived)))
                throw new InvalidOperationException($"Tracker collected nothing from {path}.");
        }
    }

    /// <summary>Accepts the dashboard's offer. The first cover has arrived when this ends.</summary>
    public static async Task ShowCovers(ExtensionBrowser browser)
    {
        await browser.AllowBeforehand(CoverHosts.Origins);
        var dashboard = await browser.Open(ExtensionBrowser.UrlOf("dashboard.html"));
        await dashboard.ClickAsync("#showCovers");
        await Waiting.Until(() => browser.Ask(new GetCoverStatus()), status => status.Covers > 0);
        await dashboard.CloseAsync();
    }

    // The other accounts wait behind the new one, 30 seconds apart.
    private static async Task StartRefresh(ExtensionBrowser browser, DemoSite site)
    {
        var handle = site.Newcomer.Handle;
        await browser.Ask(new WatchAccount(handle, true));
        await browser.Ask(new SetSettings(new() { Refresh = true }));
        var found = await Waiting.Until(() => browser.Ask(new GetAnalytics(handle)), posts => posts.TotalVideos > 0);
        Console.WriteLine($"Refresh found {found.TotalVideos} posts of @{handle} with no tab open");
    }

    private static string SourceOn(string path) =>
        path switch
        {
            "/tiktokstudio/content" => SourceNames.StudioPosts,
            "/tiktokstudio/analytics" => SourceNames.StudioAnalytics,
            DemoSite.RewardsPage => SourceNames.Rewards,
            DemoTopics.SoundPage => SourceNames.Sound,
            _ when path.StartsWith("/tag/", StringComparison.Ordinal) => SourceNames.Hashtag,
            _ => SourceNames.ProfilePosts,
        };

    private static async Task Report(IPage popup)
    {
        await popup.Locator(".sparkline").WaitForAsync();
        Console.WriteLine($"The popup shows @{await popup.InputValueAsync("#accountPicker")}");
        foreach (
            var (label, id) in new[]
            {
                ("Total views", "totalViews"),
                ("Total likes", "totalLikes"),
                ("Engagement rate", "engagementRate"),
                ("Posts tracked", "totalVideos"),
            }
        )
        {
            Console.WriteLine($"  {label, -16} {await popup.TextContentAsync("#" + id)}");
        }

        foreach (var post in await popup.Locator("#topVideos li").AllAsync())
        {
            var views = await post.Locator(".counts > span").First.GetAttributeAsync("title");
            var caption = await post.Locator(".caption").TextContentAsync();
            Console.WriteLine($"  {views, 16} {caption}");
        }

        var screenshot = ScreenshotPath("popup");
        await popup.Locator(".popup").ScreenshotAsync(new() { Path = screenshot });
        Console.WriteLine($"Screenshot: {screenshot}");
    }

    private static async Task ShowDashboard(ExtensionBrowser browser)
    {
        var dashboard = await browser.Open(ExtensionBrowser.UrlOf("dashboard.html"));
        await dashboard.Locator("#viewsChart canvas").WaitForAsync();
        await dashboard.ScreenshotAsync(new() { Path = ScreenshotPath("dashboard"), FullPage = !Chromium.HasDisplay });
        Console.WriteLine($"Screenshot: {ScreenshotPath("dashboard")}");
    }

    private static string ScreenshotPath(string name) =>
        Path.Combine(Repository.Root, "artifacts", "demo", name + ".png");

    private static async Task StayOpen(ExtensionBrowser browser, bool reloadsOnBuild)
    {
        await browser.HandOver();
        var closed = new TaskCompletionSource();
        browser.Context.Close += (_, _) => closed.TrySetResult();
        Console.CancelKeyPress += (_, press) => press.Cancel = closed.TrySetResult();
        Console.WriteLine(
            reloadsOnBuild
                ? "Watching. Close the browser or press Ctrl+C to stop."
                : "Close the browser to end the demo."
        );

        var manifest = Path.Combine(Repository.Dist, "manifest.json");
        var loaded = File.GetLastWriteTimeUtc(manifest);
        while (await Task.WhenAny(closed.Task, Task.Delay(300)) != closed.Task)
        {
            if (!reloadsOnBuild || !File.Exists(manifest) || File.GetLastWriteTimeUtc(manifest) == loaded)
                continue;
            loaded = File.GetLastWriteTimeUtc(manifest);
            await browser.Reload();
            await browser.HandOver();
            Console.WriteLine("Reloaded.");
        }
    }
}
