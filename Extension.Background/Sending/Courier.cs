using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messages;
using Transpiler.Interop;

namespace Tracker.Background.Sending;

/// <summary>Posts to an address that the user entered, and remembers how long to stay away after a failure.</summary>
/// <param name="name">Of its alarm, and of its state in storage.</param>
public sealed class Courier(string name, Platform platform)
{
    private const double FallbackMinutes = 5;

    private readonly Backoff _backoff = new(30_000, Days.HourMs, platform.Random);

    /// <summary>What waits for another address starts afresh.</summary>
    public async Task<QueueStatus> Status(string url, int waiting)
    {
        var state = await Load(url);
        return new(waiting, waiting > 0 && state.NextAt > 0 ? state.NextAt : null, state.Failure, state.LastSentAt);
    }

    /// <summary>False while it has to wait, and then its alarm is set.</summary>
    public async Task<bool> IsReady(string url)
    {
        var due = (await Load(url)).NextAt;
        await platform.Alarms.Set(name, Math.Max(due, platform.Clock.Now + (due > platform.Clock.Now ? 0 : FallbackMinutes * 60_000)), FallbackMinutes);
        return due <= platform.Clock.Now;
    }

    public Task Rest() => platform.Alarms.Clear(name);

    /// <summary>Returns why it failed, and whether the same body is worth another try.</summary>
    public async Task<(string? Failure, bool IsSettled)> Post(string url, string target, string contentType, string body)
    {
        var reply = await platform.Web.MayReach(url) ? await platform.Web.Post(target, contentType, body) : null;
        var (state, now) = (await Load(url), platform.Clock.Now);
        var failure = reply is null ? "Tracker has no permission for that address. Save it again." : reply.IsSuccess ? null : reply.Problem;

        // These say that the body is at fault, so it would block the queue for good.
        var isSettled = failure is null || reply?.Status is 400 or 413 or 422;
        await platform.Local.Set(name, isSettled
            ? new CourierState(url, 0, 0, failure, failure is null ? now : state.LastSentAt)
            : new(url, state.Failures + 1, _backoff.NextAt(state.Failures + 1, reply, now), failure, state.LastSentAt));
        return (failure, isSettled);
    }

    private async Task<CourierState> Load(string url) => await platform.Local.Get(name) is var stored && stored.Text("url") == url
        ? new(url, (int)(stored.Number("failures") ?? 0), stored.Number("nextAt") ?? 0, stored.Text("failure"), stored.Number("lastSentAt"))
        : new(url, 0, 0, null, null);

    [ObjectLiteral]
    private sealed record CourierState(string Url, int Failures, double NextAt, string? Failure, double? LastSentAt);
}
