using Tracker.Background.Sending;
using Tracker.Background.Settings;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using Transpiler.Interop;

namespace Tracker.Background.Diagnostics;

/// <summary>Sends logged errors to the address that the user entered, if they entered one.</summary>
public sealed class ErrorReporter(ErrorLog log, SettingsStore settings, Courier courier, IClock clock)
{
    public const string AlarmName = "errorReports";

    private readonly Turns _turns = new();

    public async Task<QueueStatus> Status() =>
        await courier.Status((await settings.Get()).ErrorReportUrl, (await Pending()).Count);

    /// <summary>
    /// Follows a change of the address, the permission or the clock, but lets a burst of errors gather.
    /// </summary>
    public Task CatchUp() =>
        _turns.Take(async () =>
        {
            var url = await Address();
            if ((await Pending()).Count > 0)
                await courier.WakeBy(url, clock.Now + ErrorLog.GatherFor);
        });

    public Task Flush() =>
        _turns.Take(async () =>
        {
            var url = await Address();
            var followsSuccess = false;
            while (await Pending() is { Count: > 0 } pending)
            {
                if (url != "" && !await courier.IsReady(url))
                    return;
                var batch = BatchOf(pending, await courier.State(url));
                if (url == "" || await courier.Deliver(ParcelOf(url, batch), followsSuccess))
                    await log.Update(errors => errors.Select(error => Settle(error, batch)));
                followsSuccess = (await courier.State(url)).Failure is null;
            }

            await courier.Rest();
        });

    // A Sentry envelope holds one event, so it takes the repeats of one error. A plain endpoint takes all, unless it
    // has rejected that.
    private static List<LoggedError> BatchOf(List<LoggedError> pending, CourierState state)
    {
        if (!Endpoints.IsDsn(state.Url) && !state.WasRejected)
            return pending;
        var groups = pending.GroupBy(error => error.Group).ToList();
        return [.. groups[state.Turn(groups.Count)]];
    }

    private static Parcel ParcelOf(string url, List<LoggedError> batch) =>
        Endpoints.IsDsn(url)
            ? SentryEnvelopes.Of(url, batch)
            : new(url, url, "application/json", JsonValue.Write(new PlainReport([.. batch])));

    private static LoggedError Settle(LoggedError error, List<LoggedError> batch) =>
        batch.Any(sent => sent.At == error.At && sent.Group == error.Group) ? error with { Pending = false } : error;

    private async Task<string> Address()
    {
        var url = (await settings.Get()).ErrorReportUrl;
        await courier.Follow(url);
        return url;
    }

    private async Task<List<LoggedError>> Pending() => [.. (await log.All()).Where(error => error.Pending)];

    [ObjectLiteral]
    private sealed record PlainReport(LoggedError[] Errors);
}
