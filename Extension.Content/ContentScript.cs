using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Content.Badges;
using Tracker.Content.Collecting;
using Tracker.Content.Delivery;
using Tracker.Content.Page;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Json;

namespace Tracker.Content;

/// <summary>The composition root of content.js.</summary>
public static class ContentScript
{
    public static void Start()
    {
        var background = new ChromeWorker();
        Action<Exception>? report = null;
        var lifetime = new Lifetime(background, failure => report?.Invoke(failure));
        if (!lifetime.Begin())
            return;
        report = ErrorWatch.StartSending("content", background);

        var clock = new BrowserClock();
        var outbox = new Outbox(background, clock, SessionLocker.Leave, () =>
            Globals.Document.ReadyState != "complete"
        );
        var memory = new TabMemory();
        var dispatcher = new Dispatcher(outbox, memory, clock);
        var badges = new BadgeLoader(background);
        var awaited = new AwaitedReplies(clock, lifetime.Run);
        var watcher = new PageWatcher(lifetime, dispatcher, outbox, memory, awaited, badges.NotePosts);
        var replies = new TappedReplies(lifetime, awaited, watcher);

        replies.Listen();
        watcher.Start();
        TabDescription Describe()
        {
            var waiting = outbox.Waiting + awaited.Count;
            var troubles = watcher.Troubles;
            return new(
                dispatcher.SignedInAs,
                new(replies.Taken, replies.Dropped, waiting, troubles.Obstacle, troubles.Matched, Globals.HeapBytes)
            );
        }

        ChromeRuntime.OnMessage(
            (message, _, reply) =>
            {
                if (message.Text("type") == DescribeTab.Name)
                    reply(Describe());
                else if (message.Text("type") == SettingsChanged.Name)
                    badges.NoteSettings();
                return false;
            }
        );
    }
}
