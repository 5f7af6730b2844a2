using Tracker.Background.Adapters;
using Tracker.Background.Alerts;
using Tracker.Background.Campaigns;
using Tracker.Background.Collecting;
using Tracker.Background.History;
using Tracker.Background.Sending;
using Tracker.Background.Settings;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Refresh;

/// <summary>Makes one request, files what it brings, and closes the gate for as long as its outcome asks.</summary>
public sealed class PageLoader(
    IWeb web,
    IKeyValueStore local,
    IClock clock,
    Func<double> random,
    HistoryDatabase database,
    SettingsStore settings,
    Collector collector,
    Alerter alerter
)
{
    public const string GateKey = "refresh";

    private const int TriesOfPage = 3;
    private const int MostBlockedKept = 50;

    // So many in a row slow down only their own pages.
    private const int RefusalsOfLists = 2;

    private readonly Backoff _backoff = new(Duration.FromMinutes(2), Duration.FromHours(6), random);

    private static Duration Gap => Duration.FromSeconds(30);

    private static Duration Jitter => Duration.FromSeconds(10);

    private static Duration LongestRequest => Duration.FromSeconds(20);

    private Moment Now => clock.Now;

    /// <param name="plan">All planned pages, which a post on Live need not be among.</param>
    public async Task Load(Target target, List<Target> plan, RefreshGate before)
    {
        var sent = before.ClosedUntil(Now + LongestRequest + Gap, Now) with { Requests = before.Requests + 1 };
        await local.Set(GateKey, sent);
        var reply = await (target.Kind == PageKind.ShortLink ? web.Peek(target.Url) : web.Get(target.Url));
        var outcome = PageOutcome.Of(reply, target, Now);
        var gate = After(sent, target, reply, outcome);
        if (outcome.Obstacle is { } obstacle && IsEverywhere(obstacle, plan, gate))
            gate = gate with { StoppedBy = obstacle.Name };
        await local.Set(GateKey, gate);

        if (await WasDeleted(target, plan, gate))
            return;
        if (outcome.Findings is { } findings)
            await collector.Submit([findings], null, isRefresh: true);
        await alerter.Write(alerts => Record(alerts, target, outcome, gate));
    }

    private async Task Record(AlertWriter alerts, Target target, PageOutcome outcome, RefreshGate gate)
    {
        var rows = alerts.History.Transaction;
        if (outcome.LeadsTo is { } link)
        {
            await CampaignKind.Resolve(alerts.History, target.Subject, link.Id is null ? null : link);
            rows.Delete(AttemptKind.Attempts, target.Key);
            return;
        }

        rows.Put(AttemptKind.Attempts, KeyAfter(target, outcome, alerts.Settings), AttemptOf(target, outcome, gate));
        if (gate.StoppedBy is { } shown)
            alerts.Raise(Alert.RefreshStopped, new() { Obstacle = shown });
    }

    // The user may have deleted the account or the campaign while the page was loading, which takes it out of the plan.
    private async Task<bool> WasDeleted(Target target, List<Target> plan, RefreshGate gate)
    {
        var current = await settings.Get();
        return await database.Read(async history =>
            plan.Any(page => page.Key == target.Key)
                ? (await new RefreshPlan(history, gate).Targets(current)).All(page => page.Key != target.Key)
                : await history.Post(target.Subject) is null
        );
    }

    // Lists are refused about every other time, and the next request often succeeds.
    private static bool IsBusyList(Target target, PageOutcome outcome) => target.IsEmbed && outcome.IsTransient;

    private static bool IsEverywhere(Obstacle obstacle, List<Target> plan, RefreshGate gate) =>
        plan.Count == 0 ? obstacle.IsChallenge : new Blockade(plan, gate.Blocked).IsTotal(obstacle);

    // A profile that was asked for by its id, or was renamed, is planned under the handle that it has just given.
    private static string KeyAfter(Target target, PageOutcome outcome, UserSettings current)
    {
        var seen = target.Kind == PageKind.Profile ? outcome.Findings?.Accounts.FirstOrDefault()?.Account : null;
        var watched = current.WatchList.FirstOrDefault(entry => seen?.Id is not null && entry.Id == seen.Id);
        return watched is null ? target.Key : AttemptKind.KeyOfProfile(watched.Handle);
    }

    private RefreshGate After(RefreshGate gate, Target target, WebReply reply, PageOutcome outcome)
    {
        var soonest = (Now + Gap + random() * Jitter).Floor();
        if (outcome is { IsTransient: false, Obstacle: null })
        {
            return gate.ClosedUntil(soonest, Now) with
            {
                Failures = 0,
                Failure = outcome.Failure,
                Blocked = outcome.GotThrough ? [] : gate.Blocked,
            };
        }

        var isOverloaded = IsBusyList(target, outcome) && reply is { Status: 500 or 503, RetryAfter: null };
        var failures = gate.Failures + 1 - (isOverloaded ? RefusalsOfLists : 0);
        var earlier = gate.Blocked.TakeLast(MostBlockedKept);
        return gate.ClosedUntil(failures > 0 ? _backoff.NextAt(failures, reply, Now) : soonest, Now) with
        {
            Failures = gate.Failures + 1,
            Failure = outcome.Failure,
            Blocked = outcome.IsTransient ? gate.Blocked : [.. earlier, target.Key],
        };
    }

    private Attempt AttemptOf(Target target, PageOutcome outcome, RefreshGate gate)
    {
        // After a passing failure the page stays due, unless it keeps failing and would hold up all the others.
        var isBusy = IsBusyList(target, outcome);
        var staysDue = !isBusy && outcome.IsTransient && gate.Failures % TriesOfPage != 0;
        var loadedAt = outcome.Failure is null ? Now : target.Last?.LoadedAt;
        return new(staysDue ? target.Last?.At ?? Moment.Epoch : Now, loadedAt, outcome.Failure)
        {
            IsSetAside = outcome.IsTurnedAway,
            TimesBusy = isBusy ? (target.Last?.TimesBusy ?? 0) + 1 : null,
            State = outcome.GotThrough ? outcome.Findings?.Absence?.State : target.Last?.State,
        };
    }
}
