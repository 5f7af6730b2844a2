using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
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
        var outbox = new Outbox(new ChromeWorker(), clock);
        var memory = new TabMemory();
        var dispatcher = new Dispatcher(outbox, memory, clock);
        var watcher = new PageWatcher(dispatcher, outbox, memory, new IntlNumberLanguages());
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
