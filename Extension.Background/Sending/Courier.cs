using Tracker.Background.Adapters;
using Tracker.Background.Notices;
using Tracker.Background.Scheduling;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Sending;

/// <param name="Url">As the user entered it.</param>
/// <param name="Target">Where it is posted, on the same host.</param>
public sealed record Parcel(string Url, string Target, string ContentType, string Body);

/// <summary>
/// Posts to an address that the user entered, remembers how long to stay away after a failure, and tells the user
/// once when the failures need them. Its owner calls one method at a time.
/// </summary>
/// <param name="name">Of its alarm, and of its state in storage.</param>
/// <param name="noticeKind">The notice that reports its failures.</param>
public sealed class Courier(
    string name,
    string noticeKind,
    IWeb web,
    IKeyValueStore local,
    IAlarms alarms,
    IClock clock,
    Func<double> random,
    NoticeBoard notices
)
{
    public static readonly string NoPermission = Relay("Tracker has no permission for that address. Save it again.");

    private readonly Backoff _backoff = new(Duration.FromSeconds(30), Duration.FromHours(1), random);
    private readonly Backoff _afterRefusal = new(Duration.FromHours(1), Duration.FromHours(6), random);

    public static Duration LookAgainAfter => Duration.FromMinutes(5);

    private static Duration ReportAfter => Duration.FromDays(1);

    private Moment Now => clock.Now;

    /// <summary>What waits for another address starts afresh.</summary>
    public async Task<CourierState> State(string url)
    {
        var stored = await Stored();
        return stored.Url == url ? stored.With(stored.Waiting().AsOf(Now)) : CourierState.Fresh(url);
    }

    public async Task<QueueStatus> Status(string url, int waiting)
    {
        var state = await State(url);
        if (url != "" && !await web.MayReach(url))
            return new(waiting, null, NoPermission, state.LastSentAt);
        var nextAt = waiting > 0 && state.NextAt > Moment.Epoch ? state.NextAt : (Moment?)null;
        return new(waiting, nextAt, state.Failure, state.LastSentAt) { Redirected = state.WasRedirected };
    }

    /// <summary>Takes back what was said of the address before.</summary>
    public async Task Follow(string url)
    {
        if ((await Stored()).Url == url)
            return;
        await notices.Dismiss(noticeKind);
        await local.Set(name, CourierState.Fresh(url));
    }

    /// <summary>False while it has to wait, and then its alarm is set, or while it has no permission.</summary>
    public async Task<bool> IsReady(string url)
    {
        if (!await web.MayReach(url))
        {
            await alarms.Clear(name);
            return false;
        }

        var state = await State(url);
        if (state.NextAt != (await Stored()).NextAt)
            await local.Set(name, state);
        var isReady = state.NextAt <= Now;
        await alarms.Set(name, isReady ? Now + LookAgainAfter : state.NextAt, LookAgainAfter);
        return isReady;
    }

    /// <summary>Has its alarm ring by then, or when its wait ends if that is later.</summary>
    public async Task WakeBy(string url, Moment at)
    {
        var due = Moment.Max(at, (await State(url)).NextAt);
        var ringsAt = await alarms.NextAt(name);
        if ((ringsAt is null || ringsAt > due) && await web.MayReach(url))
            await alarms.Set(name, due, LookAgainAfter);
    }

    /// <summary>For when nothing is left to send.</summary>
    public async Task Rest()
    {
        await alarms.Clear(name);
        if (await Stored() is var state && state.FailingSince > Moment.Epoch)
            await local.Set(name, state with { FailingSince = Moment.Epoch, FailingMs = Duration.Zero });
    }

    /// <summary>True when the parcel needs no further try.</summary>
    /// <param name="followsSuccess">
    /// Whether another has just arrived. Only then is a rejection this one's own fault.
    /// </param>
    public async Task<bool> Deliver(Parcel parcel, bool followsSuccess)
    {
        var reply = await web.Post(parcel.Target, parcel.ContentType, parcel.Body);
        var before = await State(parcel.Url);
        if (IsAccepted(reply))
        {
            await NoteArrival(before, reply);
            return true;
        }

        if (followsSuccess && IsRejection(reply))
        {
            await local.Set(name, before with { Failure = reply.ProblemAndReason() });
            return true;
        }

        var isRefusal = !reply.IsTransient && !IsRejection(reply);
        var state = AfterFailure(before, reply, isRefusal ? _afterRefusal : _backoff);
        var needsUser = !reply.IsTransient || state.FailingMs >= ReportAfter;
        if (needsUser && !state.IsReported)
            await notices.Post(noticeKind);
        await local.Set(name, state with { IsReported = state.IsReported || needsUser });
        return false;
    }

    /// <summary>Sends while the user watches, and returns why it failed.</summary>
    public async Task<string?> Try(Parcel parcel)
    {
        if (!await web.MayReach(parcel.Url))
            return NoPermission;
        var reply = await web.Post(parcel.Target, parcel.ContentType, parcel.Body);
        var before = await State(parcel.Url);
        if (IsAccepted(reply))
        {
            await NoteArrival(before, reply);
            return null;
        }

        await local.Set(name, AfterFailure(before, reply, _backoff));
        return reply.ProblemAndReason();
    }

    // Google Apps Script and many forms redirect to their result once they have taken the body.
    private static bool IsAccepted(WebReply reply) => reply.IsSuccess || reply.Status is WebReply.Redirected or 303;

    // These blame the body, but Slack and Discord also answer 400 when the channel is at fault.
    private static bool IsRejection(WebReply reply) => reply.Status is 400 or 413 or 422;

    private async Task<CourierState> Stored() => CourierState.From(await local.Get(name), Now);

    private async Task NoteArrival(CourierState before, WebReply reply)
    {
        var asked = Duration.Min(RateLimits.PauseIn(reply.RateLimits), Wait.Longest);
        var state = new CourierState(before.Url, 0, Moment.Epoch, null, Now) { WasRedirected = !reply.IsSuccess };
        await local.Set(name, state.With(asked > Duration.Zero ? new(Now, Now + asked, null) : Wait.None));
        await notices.Dismiss(noticeKind);
    }

    private CourierState AfterFailure(CourierState before, WebReply reply, Backoff backoff)
    {
        var now = Now;
        var nextAt = backoff.NextAt(before.Failures + 1, reply, now);
        var waited = Duration.Max(Duration.Zero, Moment.Min(now, before.NextAt) - before.Since);
        var isFirst = before.FailingSince == Moment.Epoch;
        return before.With(before.Waiting().Next(now, nextAt)) with
        {
            Failures = before.Failures + 1,
            Failure = reply.ProblemAndReason(),
            FailingSince = isFirst ? now : before.FailingSince,
            FailingMs = isFirst ? Duration.Zero : before.FailingMs + waited,
            WasRejected = IsRejection(reply),
        };
    }
}
