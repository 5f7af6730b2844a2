using Tracker.Background.Configuring;
using Tracker.Background.Messaging;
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
        var settings = new SettingsStore(new ChromeStore(StorageArea.Local));
        var notices = new NoticeBoard(new ChromeStore(StorageArea.Session), settings, new ChromeBadge(), clock);
        var changes = new ChangeChannel();
        var router = new Router(changes, failure => Globals.LogError(failure));
        new Routes(new IndexedDatabase(), settings, notices, clock).AddTo(router);

        ChromeRuntime.OnMessage((message, sender, reply) =>
        {
            async Task Answer() => reply(await router.Answer(message, new(IsExtensionPage(sender), sender.Tab?.Id)));
            _ = Answer();
            return true;
        });
        ChromeTabs.OnRemoved(async tabId =>
        {
            await notices.ForgetTab(tabId);
            changes.Raise();
        });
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
