using Tracker.Background.Alerting;
using Tracker.Background.Collecting;
using Tracker.Background.Configuring;
using Tracker.Background.Messaging;
using Tracker.Background.Sending;
using Tracker.Background.Storing;
using Tracker.Background.Warning;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Observing;

namespace Tracker.Background.Refreshing;

/// <summary>Loads the public pages of watched accounts, and the post that is watched live: one at a time, through one gate.</summary>
public sealed class Refresher(Platform platform, SettingsStore settings, Collector collector, Alerter alerter, NoticeBoard notices)
{
    public const string AlarmName = "refresh";

    private const string GateKey = "refresh";
    private const double GapMs = 30_000;
    private const double JitterMs = 10_000;
    private const double LongestRequestMs = 20_000;
    private const double LiveHoldMs = 20_000;
    private const double FallbackMinutes = 10;

    // An obstacle that Tracker does not know looks like a page without numbers.
    private const int MostUnreadable = 3;

    private readonly Backoff _backoff = new(120_000, 6 * Days.HourMs, platform.Random);
    private readonly Turns _turns = new();

    private double Now => platform.Clock.Now;

    /// <summary>Makes the request that is due, if one is, and sets the alarm for the next.</summary>
    public Task Step() => _turns.Take(async () =>
    {
        var (current, gate) = (await settings.Get(), await Gate());
        if (IsOn(current, gate) && Math.Max(gate.OpensAt(Now), gate.LiveUntil) <= Now && RefreshPlan.Next(await Targets(current), Now) is { } target)
            await Load(target, gate);
        return await Schedule();
    });

    public Task Reschedule() => _turns.Take(Schedule);

    public async Task<RefreshStatus> KeepLive(string id)
    {
        await _turns.Take(async () =>
        {
            var (current, gate) = (await settings.Get(), await Gate() with { LiveUntil = Now + LiveHoldMs });
            var target = await platform.Database.Read(rows => new RefreshPlan(new(rows), Now).Live(id)) ?? throw new RefusedException("That post is not tracked.");
            if (!current.Refresh || current.Paused)
                throw new RefusedException(current.Paused ? "Collecting is paused." : "Refresh is off.");
            await (gate.StoppedBy is null && gate.OpensAt(Now) <= Now ? Load(target, gate) : platform.Local.Set(GateKey, gate));
            return await Schedule();
        });
        return await Status();
    }

    public Task<Done> Resume() => _turns.Take(async () =>
    {
        await platform.Local.Set(GateKey, await Gate() with { StoppedBy = null, Failure = null, Failures = 0 });
        await Schedule();
        return new Done();
    });

    public async Task<RefreshStatus> Status()
    {
        var (current, gate) = (await settings.Get(), await Gate());
        var accounts = (await Targets(current)).GroupBy(target => target.Account.Handle).Select(pages => new WatchedRefresh(
            pages.Key,
            pages.Select(page => page.Last?.LoadedAt).OrderByDescending(at => at).First(),
            IsOn(current, gate) ? Math.Max(Math.Max(Now, gate.OpensAt(Now)), pages.OrderBy(page => page.DueAt).First().DueAt) : null,
            pages.Select(page => page.Last).OrderByDescending(last => last?.At).FirstOrDefault(last => last?.Failure is not null)?.Failure));
        return new([.. accounts], gate.RequestsOn(Now), RefreshGate.DailyCap, gate.StoppedBy, gate.Failure, gate.OpensAt(Now));
    }

    private static bool IsOn(Settings current, RefreshGate gate) => current is { Refresh: true, Paused: false } && gate.StoppedBy is null;

    private async Task<RefreshGate> Gate() => RefreshGate.From(await platform.Local.Get(GateKey));

    private Task<List<Target>> Targets(Settings current) => platform.Database.Read(rows => new RefreshPlan(new(rows), Now).Targets(current.WatchList));

    private async Task<bool> Schedule()
    {
        var (current, gate) = (await settings.Get(), await Gate());
        await (current.Refresh && gate.StoppedBy is not null ? notices.Post(Notice.RefreshStopped) : notices.Dismiss(Notice.RefreshStopped));
        var due = IsOn(current, gate) ? (await Targets(current)).OrderBy(target => target.DueAt).FirstOrDefault()?.DueAt : null;

        // Within the fallback time it looks again anyway, since browsing may have found a young post.
        await (due is { } at
            ? platform.Alarms.Set(AlarmName, Math.Max(Math.Max(gate.OpensAt(Now), gate.LiveUntil), Math.Min(Math.Max(at, Now), Now + FallbackMinutes * 60_000)), FallbackMinutes)
            : platform.Alarms.Clear(AlarmName));
        return due is not null;
    }

    private async Task Load(Target target, RefreshGate before)
    {
        var gate = before with { NotBefore = Now + LongestRequestMs + GapMs, Day = Days.Containing(Now), Requests = before.RequestsOn(Now) + 1 };
        await platform.Local.Set(GateKey, gate);
        var reply = await platform.Web.Get(target.Url);
        var outcome = PageOutcome.Of(reply, target, Now);
        var isUnreadable = outcome.Findings?.Outcome == Outcome.NotUnderstood;
        var failures = outcome.IsTransient || isUnreadable ? gate.Failures + 1 : 0;
        var stopsAt = outcome.StopsAt ?? (isUnreadable && failures >= MostUnreadable ? "several pages in a row without numbers" : null);
        var notBefore = failures > 0 ? _backoff.NextAt(failures, reply, Now) : Math.Floor(Now + GapMs + platform.Random() * JitterMs);
        await platform.Local.Set(GateKey, gate with { NotBefore = notBefore, Failures = failures, Failure = outcome.Failure, StoppedBy = stopsAt });
        if (outcome.Findings is { } findings)
            await collector.Submit([findings], null, countsPosts: true);
        await alerter.Write(await settings.Get(), countsPosts: false, alerts =>
        {
            // After a passing failure the page stays due, unless it keeps failing and would hold up all the others.
            var staysDue = stopsAt is not null || (outcome.IsTransient && failures % MostUnreadable != 0);
            alerts.Books.Transaction.Put(Tables.Attempts, target.Key, new(staysDue ? target.Last?.At ?? 0 : Now, outcome.Failure is null ? Now : target.Last?.LoadedAt, outcome.Failure));
            if (stopsAt is not null)
                alerts.Raise(new("", Alert.RefreshStopped, Now, null, null, "Refresh has stopped", $"TikTok showed {stopsAt}. Tracker makes no more requests until you resume it.", null));
            return Task.CompletedTask;
        });
    }
}
