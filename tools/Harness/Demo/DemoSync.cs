using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Sync;

namespace Tracker.Harness.Demo;

/// <summary>Has the demo's browser share a folder with a second one, which opens a profile and leaves.</summary>
public static class DemoSync
{
    public static async Task Join(ExtensionBrowser browser, StandInServer server, DemoSite site)
    {
        StandInFolder.Serve(server);
        var profile = Directory.CreateTempSubdirectory("tracker-demo-");
        await using (var other = await ExtensionBrowser.Launch(profile.FullName, server.Port))
        {
            await other.Messenger();
            await DemoTour.Visit(other, $"/@{site.Rivals[0].Handle}");
            await Exchange(other, "Office laptop");
        }

        profile.Delete(recursive: true);
        var status = await Exchange(browser, "Studio desktop");
        Console.WriteLine($"Sync joins {string.Join(" and ", status.Browsers.Select(synced => synced.Name))}");
    }

    private static async Task<SyncStatus> Exchange(ExtensionBrowser browser, string name)
    {
        await browser.Grant(StandInFolder.Origin);
        await browser.Ask(new SetSettings(new() { SyncUrl = StandInFolder.Url, SyncName = name }));
        return await browser.Ask(new SyncNow());
    }
}
