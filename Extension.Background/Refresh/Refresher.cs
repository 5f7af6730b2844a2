using Tracker.Background.Adapters;
using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Background.Notices;
using Tracker.Background.Settings;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Refresh;
using Tracker.Metrics.Settings;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Refresh;

/// <summary>
/// Decides when the planned pages and the post on Live are loaded: one at a time, by one gate.
/// </summary>
public sealed class Refresher(
    HistoryDatabase database,
    IWeb web,
    IKeyValueStore local,
    IAlarms alarms,
    IClock clock,
    SettingsStore settings,
    PageLoader loader,
    NoticeBoard notices
)
{
    public const string AlarmName = "refresh";

    private const string GateKey = PageLoader.GateKey;
    private static readonly string NoAccess = Relay("Tracker has no access to www.tiktok.com.");

    private readonly Turns _turns = new();

    private static Duration LiveHold => Duration.FromSeconds(20);

    private static Duration LookAgainAfter => Duration.FromMinutes(10);

    private Moment Now => clock.Now;

    /// <summary>Makes the request that is due, if one is, and sets the alarm for the next.</summary>
    public Task Step() =>
        _turns.Take(async () =>
        {
            var current = await settings.Get();
            var gate = await Gate();
            if (await IsOn(current, gate) && Moment.Max(gate.OpensAt(), gate.LiveUntil) <= Now)
            {
                var plan = await Plan(current, gate);
                if (RefreshPlan.Next(plan, Now) is { } target)
                    await loader.Load(target, plan, gate);
            }

            await Schedule();
        });

    public Task Reschedule() => _turns.Take(Schedule);

    public async Task<RefreshStatus> KeepLive(string id)
    {
        var setAside = await _turns.Take(() => LoadLive(id));
        var status = await Status();
        return setAside is null ? status : status with { Failure = setAside.Last?.Failure, NotBefore = setAside.DueAt };
    }

    public Task<Done> Resume() =>
        _turns.Take(async () =>
        {
            var gate = await Gate();
            await database.Write(async history =>
            {
                var rows = history.Transaction;

                // These pages were not at fault, so they are due again.
                foreach (var key in gate.StoppedBy is null ? [] : gate.Blocked)
                {
                    if (await rows.Get(AttemptKind.Attempts, key) is { } last)
                        rows.Put(AttemptKind.Attempts, key, last with { At = Moment.Epoch, IsSetAside = false });
                }
            });
            await local.Set(GateKey, gate with { StoppedBy = null, Failure = null, Failures = 0, Blocked = [] });
            await Schedule();
            return new Done();
        });

    public async Task<RefreshStatus> Status()
    {
        var current = await settings.Get();
        var gate = await Gate();
        var hasAccess = await HasAccess();
        var opensAt = await IsOn(current, gate) ? Moment.Max(Now, gate.OpensAt()) : (Moment?)null;
        var plan = await Plan(current, gate);
        var accounts = plan.Where(page => page.Account is not null)
            .GroupBy(page => page.Account!.Handle)
            .Select(pages => StatusOf(pages.Key, [.. pages], opensAt));
        var failure = hasAccess ? gate.Failure : NoAccess;
        return new([.. accounts], gate.Requests, RefreshGate.DailyCap, gate.StoppedBy, failure, gate.OpensAt())
        {
            HasAccess = hasAccess,
            Budget = BudgetOf(plan),
        };
    }

    private static RefreshBudget BudgetOf(List<Target> plan)
    {
        static Duration? Usual(List<Target> pages) =>
            pages.Count == 0 ? null : pages.Select(page => page.Every).Order().ElementAt(pages.Count / 2);

        var lists = plan.Where(page => page.Kind == PageKind.List).ToList();
        var ofCampaigns = plan.Where(page => page is { Account: null, Kind: PageKind.Post or PageKind.ShortLink })
            .ToList();
        return new(
            lists.Count,
            Usual(lists),
            ofCampaigns.Count,
            Usual(ofCampaigns),
            ofCampaigns.Count(page => page.Last is null)
        );
    }

    private static WatchedRefresh StatusOf(string handle, List<Target> pages, Moment? opensAt)
    {
        var attempts = pages.Select(page => page.Last).OfType<Attempt>().OrderByDescending(last => last.At).ToList();
        return new(
            handle,
            attempts.Max(last => last.LoadedAt),
            opensAt is { } soonest ? Moment.Max(soonest, FirstDue(pages)) : null,
            pages.Where(IsTrouble).MaxBy(page => page.Last?.At)?.Last?.Failure
        )
        {
            SetAside = pages.Count(page => page.IsSetAside),
        };
    }

    // A post that has gone says so itself, and is no fault of its account's refresh.
    private static bool IsTrouble(Target page) =>
        page.Last is { Failure: not null } last && (page.IsOfAccount || last.State is null);

    private static Moment FirstDue(List<Target> pages) => pages.Min(page => page.DueAt);

    /// <summary>Returns the post's page if that is set aside.</summary>
    private async Task<Target?> LoadLive(string id)
    {
        var current = await settings.Get();
        var gate = await Gate() with { LiveUntil = Now + LiveHold };
        var target = await database.Read(history => new RefreshPlan(history, gate).Live(id))
            ?? throw new RefusedException(Relay("That post is not tracked."));
        if (!current.Refresh || current.Paused)
            throw new RefusedException(current.Paused ? Relay("Collecting is paused.") : Relay("Refresh is off."));
        if (target.IsSetAside)
            return target;
        if (await IsOn(current, gate) && gate.OpensAt() <= Now)
            await loader.Load(target, await Plan(current, gate), gate);
        else
            await local.Set(GateKey, gate);
        await Schedule();
        return null;
    }

    private Task<bool> HasAccess() => web.MayReach(TikTokAddress.Origin);

    private async Task<bool> IsOn(UserSettings current, RefreshGate gate) =>
        current is { Refresh: true, Paused: false } && gate.StoppedBy is null && await HasAccess();

    private async Task<RefreshGate> Gate() => RefreshGate.From(await local.Get(GateKey), Now);

    /// <summary>
    /// Stores what a jump of the clock has moved, or the wait and the day would begin anew at each look.
    /// </summary>
    private async Task<RefreshGate> SettledGate()
    {
        var stored = await local.Get(GateKey);
        var gate = RefreshGate.From(stored, Now);
        if (
            stored is not null
            && (gate.NotBefore != stored.Time("notBefore") || gate.Day.Number < stored.Number("day"))
        )
        {
            await local.Set(GateKey, gate);
        }
        return gate;
    }

    private async Task<List<Target>> Plan(UserSettings current, RefreshGate gate)
    {
        var pages = await database.Read(history => new RefreshPlan(history, gate).Targets(current));
        return new Blockade(pages, gate.Blocked).Plan();
    }

    private async Task Schedule()
    {
        var current = await settings.Get();
        var gate = await SettledGate();
        var isStopped = current.Refresh && gate.StoppedBy is not null;
        await (isStopped ? notices.Post(Notice.RefreshStopped) : notices.Dismiss(Notice.RefreshStopped));
        var plan = await IsOn(current, gate) ? await Plan(current, gate) : [];
        if (plan.Count == 0)
        {
            await alarms.Clear(AlarmName);
            return;
        }

        // It looks again soon in any case, since browsing may have found a young post.
        var wantedAt = Moment.Clamp(FirstDue(plan), earliest: Now, latest: Now + LookAgainAfter);
        var allowedAt = Moment.Max(gate.OpensAt(), gate.LiveUntil);
        await alarms.Set(AlarmName, Moment.Max(wantedAt, allowedAt), repeatEvery: LookAgainAfter);
    }
}
