using System.Text;
using Microsoft.Playwright;
using Tracker.Harness.Browsing;
using Tracker.Metrics.Readers;

namespace Tracker.Harness.Demo;

/// <summary>Takes every view, empty and with the demo's data, in light and dark, wide and narrow, and renews the pictures in the docs.</summary>
public static class Screenshots
{
    private static readonly string Folder = Path.Combine(Repository.Root, "artifacts", "screenshots");
    private static readonly string[] Views = ["overview", "posts", "insights", "audience", "compare", "alerts", "refresh", "import", "settings", "diagnostics"];
    private static readonly string[] InDocs = ["overview-light", "posts-light", "post-light", "insights-dark", "audience-light", "compare-dark", "alerts-light", "import-light", "diagnostics-dark", "popup-light", "badges-light"];

    public static Task TakeAll() => ThrowawayBrowser.Use(isVisible: false, async (browser, server) =>
    {
        await browser.Messenger();
        foreach (var view in Views.Concat(["post", "welcome"]))
            await Take(browser, $"{view}-empty", $"dashboard.html#{view}", "#view");
        await Take(browser, "popup-empty", "popup.html", "#emptyState");
        await Take(browser, "sidepanel-empty", "sidepanel.html", "#view");

        var site = await DemoTour.Browse(browser, server);
        var post = site.Own.PostsAt(DemoSite.Now).Take(20).Where(post => post.Seconds > 0).MaxBy(post => post.Views)!;
        foreach (var view in Views)
            await Take(browser, view, $"dashboard.html#{view}", "#view");
        await Take(browser, "post", $"dashboard.html#post?id={post.Id}", "#view");
        await Take(browser, "overview-rival", $"dashboard.html#overview?days=90&account={site.Rivals[0].Handle}", "#view");
        await Take(browser, "popup", "popup.html", ".sparkline");
        await Take(browser, "sidepanel", "sidepanel.html", "#growthChart", $"{TikTokAddress.Origin}/@{site.Own.Handle}/video/{post.Id}");

        var profile = await browser.Open($"{TikTokAddress.Origin}/@{site.Rivals[0].Handle}");
        await profile.Locator("tracker-sort select").SelectOptionAsync(new SelectOptionValue { Label = "Outlier score" });
        await profile.ScreenshotAsync(new() { Path = Path.Combine(Folder, "badges-light.png") });

        var images = Directory.CreateDirectory(Path.Combine(Repository.Root, "docs", "images"));
        foreach (var name in InDocs)
            File.Copy(Path.Combine(Folder, name + ".png"), Path.Combine(images.FullName, name.Split('-')[0] + ".png"), overwrite: true);
        Console.WriteLine($"Screenshots: {Folder}");
    });

    private static async Task PickSampleFile(IPage page)
    {
        var rows = Enumerable.Range(1, 28).Select(day => $"February {day},{(day == 9 ? "1.2E+04" : $"{9000 + 137 * day}")},120,640,21,33");
        var csv = string.Join('\n', rows.Prepend("Date,Video Views,Profile Views,Likes,Comments,Shares"));
        await page.SetInputFilesAsync("#importFile", new FilePayload { Name = "Overview.csv", MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(csv) });
        await page.Locator("#importConfirm").WaitForAsync();
    }

    private static async Task Take(ExtensionBrowser browser, string name, string address, string ready, string? activeTab = null)
    {
        var page = await browser.Open(ExtensionBrowser.UrlOf(address));
        if (name == "import")
            await PickSampleFile(page);
        if (activeTab is not null)
            await browser.Open(activeTab);
        await page.Locator(ready).WaitForAsync();
        var width = address.StartsWith("dashboard", StringComparison.Ordinal) ? 1280 : 380;
        foreach (var (suffix, scheme, pixels) in new[] { ("light", ColorScheme.Light, width), ("dark", ColorScheme.Dark, width), ("narrow", ColorScheme.Light, 360) })
        {
            await page.SetViewportSizeAsync(pixels, address == "popup.html" ? 100 : 800);
            await page.EmulateMediaAsync(new() { ColorScheme = scheme });
            await page.EvaluateAsync("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
            await page.ScreenshotAsync(new() { Path = Path.Combine(Folder, $"{name}-{suffix}.png"), FullPage = true });
        }

        await page.CloseAsync();
    }
}
