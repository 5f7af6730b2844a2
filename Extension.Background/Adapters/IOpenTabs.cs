using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Observations;

namespace Tracker.Background.Adapters;

/// <summary>The worker's view of the browser's tabs.</summary>
public interface IOpenTabs
{
    Task Open(string url);

    void ListenForClosing(Action<int> closed);

    /// <summary>
    /// Chrome puts content scripts only into pages that load after the extension did. The scripts see to it that none
    /// runs twice.
    /// </summary>
    Task StartCollecting();

    Task TellSettingsChanged();

    /// <summary>Nothing happens if the tab has closed or left TikTok.</summary>
    Task LoadBadges(int tabId);
}

public sealed class BrowserOpenTabs : IOpenTabs
{
    public async Task Open(string url)
    {
        // On macOS and ChromeOS, Chrome runs on without a window.
        if ((await ChromeTabs.NormalWindows()).Length == 0)
            await ChromeTabs.CreateWindow(url);
        else
            await ChromeTabs.FocusWindow((await ChromeTabs.Create(new() { Url = url })).WindowId);
    }

    public void ListenForClosing(Action<int> closed) => ChromeTabs.OnRemoved(closed);

    public Task StartCollecting() =>
        InEach(async tabId =>
        {
            await ChromeTabs.Inject(tabId, "content.js", "ISOLATED");
            await ChromeTabs.Inject(tabId, "page-tap.js", "MAIN");
        });

    public Task TellSettingsChanged() => InEach(tabId => ChromeTabs.SendMessage(tabId, new SettingsChanged()));

    public Task LoadBadges(int tabId) => BestEffort.Attempt(() => ChromeTabs.Inject(tabId, "badges.js", "ISOLATED"));

    // A frozen tab answers only when it wakes, so nothing waits for the tabs. One that is discarded or on an error page
    // gets the scripts when it loads.
    private static async Task InEach(Func<int, Task> act)
    {
        foreach (var tab in await ChromeTabs.Query(new() { Url = TikTokAddress.Origin + "/*" }))
            BestEffort.Start(() => act(tab.Id));
    }
}
