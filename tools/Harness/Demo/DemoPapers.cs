using Microsoft.Playwright;
using Tracker.Harness.Browsing;

namespace Tracker.Harness.Demo;

/// <summary>Has the dashboard make each kind of report.</summary>
public static class DemoPapers
{
    /// <summary>Returns the files' paths.</summary>
    public static async Task<List<string>> Save(ExtensionBrowser browser, DemoSite site, string folder)
    {
        var page = await browser.Open(ExtensionBrowser.UrlOf("dashboard.html#reports"));
        var paths = new List<string>();
        async Task Make(string name, string button)
        {
            var download = await page.RunAndWaitForDownloadAsync(() => page.GetByLabel(button).ClickAsync());
            paths.Add(Path.Combine(folder, name + ".html"));
            await download.SaveAsAsync(paths[^1]);
            Console.WriteLine($"Report: {paths[^1]}");
        }

        await Make("media-kit", $"Media kit of @{site.Own.Handle}");
        await Make("report", $"Report on @{site.Own.Handle}");
        await page.CheckAsync("#reportMoney");
        await Make("campaign-report", $"Report on {DemoCampaign.Name}");
        foreach (var account in site.Accounts)
            await page.GetByRole(AriaRole.Checkbox, new() { Name = account.Handle }).CheckAsync();
        await Make("joint-report", "One report on these");
        await page.CloseAsync();
        return paths;
    }
}
