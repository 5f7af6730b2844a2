using Tracker.Background.Adapters;
using Tracker.Background.Messaging;
using Tracker.Background.Wiring;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;

namespace Tracker.Background.Collecting;

public static class CollectingFeature
{
    private const string StartedKey = "started";

    public static Collector Start(
        Foundations worker,
        IIntakeStep[] steps,
        IMergeRule[] rules,
        IOpenTabs tabs,
        IKeyValueStore session
    )
    {
        var collector = new Collector(worker.History, worker.Settings, worker.Notices, steps, rules);
        var router = worker.Router;
        router.Do(Submit.Name, Access.TabCommand, request =>
            collector.Submit(FindingsOf(request, worker.Clock), request.Sender.TabId)
        );
        router.On(ReadReply.Name, Access.TabQuery, request => Task.FromResult(ReplyReading.Read(request)));
        router.On(CollectReply.Name, Access.TabCommand, new ReplyReading(collector).Collect);
        worker.Chores.AtStart(() => ReachOpenTabs(tabs, session));
        return collector;
    }

    // The session's storage is empty after an installation, an update, a reload, and when Tracker is switched on.
    private static async Task ReachOpenTabs(IOpenTabs tabs, IKeyValueStore session)
    {
        if (await session.Get(StartedKey) is not null)
            return;
        await tabs.StartCollecting();
        await session.Set(StartedKey, true);
    }

    // A tab sends a refused batch again and again, so a part of the wrong form is counted as a failure instead.
    private static Findings[] FindingsOf(Request request, IClock clock)
    {
        var batch = request.Body.At("findings")?.AsArray ?? throw new RefusedException("'findings' must be an array.");
        Findings Malformed() => new(SourceNames.MalformedMessage, clock.Now) { Outcome = Outcome.NotUnderstood };
        return
        [
            .. batch.Select(findings => FindingsShape.Check(findings) ? findings!.Trusted<Findings>() : Malformed()),
        ];
    }
}
