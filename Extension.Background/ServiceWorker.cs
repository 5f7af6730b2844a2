using Tracker.Background.Alerting;
using Tracker.Background.BackingUp;
using Tracker.Background.Scheduling;
using Tracker.Background.Sending;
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
            new BrowserNotifications(),
            new BrowserOpenTabs(),
            new BrowserWeb(),
            () => Globals.Random,
            number => new NumberFormat([], new()).Format(number),
            failure => Globals.LogError(failure)));

        ChromeRuntime.OnMessage((message, sender, reply) =>
        {
            async Task Answer() => reply(await services.Router.Answer(message, new(IsExtensionPage(sender), sender.Tab?.Id)));
            _ = Answer();
            return true;
        });

        // Listening is what starts the worker with the browser, and starting restores the badge and the alarms.
        ChromeRuntime.OnStartup(() => { });
        ChromeRuntime.OnInstalled(async installation =>
        {
            if (installation.Reason == "install")
                await ChromeTabs.Create(new() { Url = "dashboard.html#welcome" });
        });
    }

    private static bool IsExtensionPage(MessageSender sender) => sender.Url?.StartsWith(ChromeRuntime.GetUrl(""), StringComparison.Ordinal) == true;
}
