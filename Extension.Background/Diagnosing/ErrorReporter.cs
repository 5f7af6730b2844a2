using Tracker.Background.Configuring;
using Tracker.Background.Sending;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messages;
using Transpiler.Interop;

namespace Tracker.Background.Diagnosing;

/// <summary>Sends logged errors to the address that the user entered, if they entered one.</summary>
public sealed class ErrorReporter(Platform platform, SettingsStore settings, ErrorLog log)
{
    public const string AlarmName = "errorReports";

    private readonly Courier _courier = new(AlarmName, platform);
    private readonly Turns _turns = new();

    public async Task<QueueStatus> Status() => await _courier.Status((await settings.Get()).ErrorReportUrl, (await Pending()).Count);

    public Task Flush() => _turns.Take(async () =>
    {
        var url = (await settings.Get()).ErrorReportUrl;
        while (await Pending() is { Count: > 0 } pending)
        {
            // A Sentry envelope holds one event, so it takes the repeats of one error. A plain endpoint takes all.
            var batch = Endpoints.IsDsn(url) ? [.. pending.Where(error => error.Group == pending[0].Group)] : pending;
            if (url != "" && !await _courier.IsReady(url))
                return false;
            if (url == "" || await Send(url, batch))
                await log.Update(errors => errors.Select(error => batch.Any(sent => sent.At == error.At && sent.Group == error.Group) ? error with { Pending = false } : error));
        }

        await _courier.Rest();
        return true;
    });

    private async Task<List<LoggedError>> Pending() => [.. (await log.All()).Where(error => error.Pending)];

    private async Task<bool> Send(string url, List<LoggedError> batch)
    {
        var (target, type, body) = Endpoints.IsDsn(url) ? SentryEnvelopes.Of(url, batch) : (url, "application/json", JsonValue.Write(new PlainReport([.. batch])));
        return (await _courier.Post(url, target, type, body)).IsSettled;
    }

    [ObjectLiteral]
    private sealed record PlainReport(LoggedError[] Errors);
}
