using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Content.Badging;
using Tracker.Content.Delivering;
using Tracker.Content.Tapping;
using Tracker.Content.Watching;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messages;

namespace Tracker.Content;

/// <summary>The composition root of content.js.</summary>
public static class ContentScript
{
    public static void Start()
    {
        var clock = new BrowserClock();
        var background = new ChromeWorker();
        var outbox = new Outbox(background, clock);
        var memory = new TabMemory();
        var dispatcher = new Dispatcher(outbox, memory, clock);
        var badges = new GridBadges(background);
        var watcher = new PageWatcher(dispatcher, outbox, memory, new IntlNumberLanguages(), badges.RefreshSoon);
        StorageArea.Local.OnChanged(badges.RefreshSoon);
        TappedReplies.Listen(watcher.TakeReply);
        watcher.Start();

        ChromeRuntime.OnMessage((message, _, reply) =>
        {
            if (message.Text("type") == DescribeTab.Name)
                reply(new TabDescription(dispatcher.SignedInAs));
            return false;
        });
    }
}
