using Tracker.Background.BackingUp;
using Tracker.Background.Scheduling;
using Tracker.Background.Storing;
using Tracker.Background.Warning;
using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;

namespace Tracker.Background;

/// <summary>The composition root of background.js.</summary>
public static class ServiceWorker
{
    // Chrome wakes the worker only for listeners that were registered before the first await.
    public static void Start()
    {
        var clock = new BrowserClock();
        var services = new WorkerServices(new(
            new IndexedDatabase(),
            new ChromeStore(StorageArea.Local),
            new ChromeStore(StorageArea.Session),
            clock,
            new BrowserAlarms(),
            new ChromeBadge(),
            new ChangeChannel(),
            new DownloadsFolder(new ChromeWorker(), clock),
            failure => Globals.LogError(failure)));
        var (router, notices) = (services.Router, services.Notices);

        ChromeRuntime.OnMessage((message, sender, reply) =>
        {
            async Task Answer() => reply(await router.Answer(message, new(IsExtensionPage(sender), sender.Tab?.Id)));
            _ = Answer();
            return true;
        });
        ChromeTabs.OnRemoved(tabId => services.Run(() => notices.ForgetTab(tabId)));
        ChromeRuntime.OnStartup(() => notices.RefreshBadge());
        ChromeRuntime.OnInstalled(async installation =>
        {
            await notices.RefreshBadge();
            if (installation.Reason == "install")
                await ChromeTabs.Create(new() { Url = "dashboard.html#welcome" });
        });
    }

    private static bool IsExtensionPage(MessageSender sender) => sender.Url?.StartsWith(ChromeRuntime.GetUrl(""), StringComparison.Ordinal) == true;
}
