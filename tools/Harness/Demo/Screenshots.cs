using Microsoft.Playwright;
using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Covers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;

namespace Tracker.Harness.Demo;

/// <summary>
/// Takes every view when it is empty, after one visit, after a week and after a year: in light and dark, wide and
/// narrow. Some of the pictures go into the docs.
/// </summary>
public static class Screenshots
{
    private const string Translated = "german";

    private static readonly string Folder = Path.Combine(Repository.Root, "artifacts", "screenshots");
    public static readonly string[] Views =
    [
        "overview",
        "posts",
        "insights",
        "audience",
        "earnings",
        "topics",
        "compare",
        "alerts",
        "refresh",
        "campaigns",
        "reports",
        "import",
        "sync",
        "settings",
        "diagnostics",
    ];
    private static readonly (string InDocs, string Taken)[] InDocs =
    [
        ("overview", "year-overview-light"),
        ("first-visit", "visit-overview-light"),
        ("posts", "year-posts-light"),
        ("grid", "year-grid-dark"),
        ("post", "year-post-light"),
        ("insights", "year-insights-dark"),
        ("audience", "year-audience-light"),
        ("compare", "year-compare-dark"),
        ("alerts", "year-alerts-light"),
        ("campaign", "year-campaign-light"),
        ("earnings", "year-earnings-light"),
        ("topic", "year-topic-dark"),
        ("report", "report"),
        ("import", "year-import-light"),
        ("sync", "year-sync-light"),
        ("diagnostics", "year-diagnostics-dark"),
        ("popup", "year-popup-light"),
        ("badges", "badges-light"),
    ];

    private static readonly Dictionary<string, Func<ExtensionBrowser, StandInServer, Task>> Stages = new()
    {
        ["empty"] = WhenEmpty,
        ["visit"] = AfterOneVisit,
        ["week"] = AfterAWeek,
        ["year"] = AfterAYear,
        [Translated] = InGerman,
    };

    /// <param name="only">The one stage to take. The docs are then left as they are.</param>
    public static async Task TakeAll(string? only)
    {
        if (only is not null && !Stages.ContainsKey(only))
            throw new InvalidOperationException($"The stages are {string.Join(", ", Stages.Keys)}.");

        foreach (var (name, take) in Stages.Where(stage => (only ?? stage.Key) == stage.Key))
            await ThrowawayBrowser.Use(isVisible: false, take, language: name == Translated ? "de" : null);

        foreach (var (name, taken) in only is null ? InDocs : [])
            File.Copy(PathOf(taken), Path.Combine(Repository.Root, "docs", "images", name + ".png"), overwrite: true);

        Console.WriteLine($"Screenshots: {Folder}");
    }

    private static string PathOf(string name) => Path.Combine(Folder, name + ".png");

    private static async Task WhenEmpty(ExtensionBrowser browser, StandInServer server)
    {
        await browser.Messenger();
        foreach (var view in Views.Concat(["post", "welcome"]))
            await Take(browser, $"empty-{view}", $"dashboard.html#{view}", "#view");

        await Take(browser, "empty-popup", "popup.html", "#emptyState");
        await Take(browser, "empty-sidepanel", "sidepanel.html", "#view");
    }

    private static async Task AfterOneVisit(ExtensionBrowser browser, StandInServer server)
    {
        var site = new DemoSite();
        site.Serve(server);
        await DemoTour.Visit(browser, $"/@{site.Rivals[0].Handle}");
        await TakeViews(browser, "visit", site.Rivals[0]);
    }

    private static async Task AfterAWeek(ExtensionBrowser browser, StandInServer server)
    {
        var site = new DemoSite();
        site.Serve(server);
        await DemoHistory.Deliver(site, browser, days: 7);
        await DemoTour.Visit(browser, [.. site.Accounts.Select(account => $"/@{account.Handle}")]);
        await TakeViews(browser, "week", site.Own);
    }

    private static async Task AfterAYear(ExtensionBrowser browser, StandInServer server)
    {
        var site = await DemoTour.Browse(browser, server, daysOfHistory: 365);
        await DemoTour.ShowCovers(browser);
        var posts = (await browser.Ask(new GetAnalytics(null))).TotalVideos;
        await Waiting.Until(() => browser.Ask(new GetCoverStatus()), status => status.Covers == posts, seconds: 60);
        await DemoFiles.ImportLog(browser);
        await DemoSync.Join(browser, server, site);
        await TakeViews(browser, "year", site.Own);
        var campaign = "dashboard.html#campaigns?id=" + (await browser.Ask(new GetCampaigns())).Campaigns[0].Id;
        await Take(browser, "year-campaign", campaign, "#view");
        await Take(browser, "year-campaign-form", campaign + "&edit=1", "#view");
        await Take(browser, "year-rival", $"dashboard.html#overview?days=90&account={site.Rivals[0].Handle}", "#view");

        await Take(browser, "year-topic", "dashboard.html#topics?topic=hashtag:kilnreveal", "#view");
        await TakePapers(browser, site);

        var profile = await browser.Open($"{TikTokAddress.Origin}/@{site.Rivals[0].Handle}");
        await profile.Locator("tracker-sort select").SelectOptionAsync(new SelectOptionValue { Label = "Views" });
        await profile.ScreenshotAsync(new() { Path = PathOf("badges-light") });
    }

    // Its words are the longest.
    private static async Task InGerman(ExtensionBrowser browser, StandInServer server)
    {
        var site = await DemoTour.Browse(browser, server);
        await DemoSync.Join(browser, server, site);
        await TakeViews(browser, Translated, site.Own);
    }

    private static async Task TakePapers(ExtensionBrowser browser, DemoSite site)
    {
        foreach (var file in await DemoPapers.Save(browser, site, Folder))
        {
            var page = await browser.Open(new Uri(file).AbsoluteUri);
            await page.SetViewportSizeAsync(900, 800);
            await page.ScreenshotAsync(new() { Path = Path.ChangeExtension(file, "png"), FullPage = true });
            await page.PdfAsync(new() { Path = Path.ChangeExtension(file, "pdf") });
            await page.CloseAsync();
        }
    }

    private static async Task TakeViews(ExtensionBrowser browser, string stage, DemoAccount account)
    {
        // Old enough for a forecast, and young enough for both of its days.
        var post = account.PostsAt(DemoSite.Now - Duration.FromDays(3.5)).First(post => post.Seconds > 0);
        foreach (var view in Views)
            await Take(browser, $"{stage}-{view}", $"dashboard.html#{view}", "#view");

        await Take(browser, $"{stage}-grid", "dashboard.html#posts?layout=grid&within=28", "#view");
        await Take(browser, $"{stage}-post", $"dashboard.html#post?id={post.Id}", "#view");
        await Take(browser, $"{stage}-popup", "popup.html", "#topVideos li");
        await Take(
            browser,
            $"{stage}-sidepanel",
            "sidepanel.html",
            "#views",
            TikTokAddress.OfPost(account.Handle, post.Id, false)
        );
    }

    private static async Task Take(
        ExtensionBrowser browser,
        string name,
        string address,
        string ready,
        string? activeTab = null
    )
    {
        var page = await browser.Open(ExtensionBrowser.UrlOf(address));
        if (name == "year-import")
            await DemoFiles.PickScrapedPosts(page, new DemoSite().Rivals[0]);
        if (activeTab is not null)
            await browser.Open(activeTab);
        await page.Locator(ready).First.WaitForAsync();

        // Covers and the popup's week follow the rest.
        await page.WaitForTimeoutAsync(300);
        var width = address.StartsWith("dashboard", StringComparison.Ordinal) ? 1280 : 380;
        foreach (
            var (suffix, scheme, pixels) in new[]
            {
                ("light", ColorScheme.Light, width),
                ("dark", ColorScheme.Dark, width),
                ("narrow", ColorScheme.Light, 360),
            }
        )
        {
            await page.SetViewportSizeAsync(pixels, address == "popup.html" ? 100 : 800);
            await page.EmulateMediaAsync(new() { ColorScheme = scheme });
            await page.EvaluateAsync("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
            await page.ScreenshotAsync(new() { Path = PathOf($"{name}-{suffix}"), FullPage = true });
        }

        await page.CloseAsync();
    }
}
