using Tracker.Background.Configuring;
using Tracker.Background.Messaging;
using Tracker.Background.Sending;
using Tracker.Background.Storing;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messages;

namespace Tracker.Background.Alerting;

/// <summary>Sends the stored queue of alerts to the webhook, oldest first and one at a time.</summary>
public sealed class WebhookSender(Platform platform, SettingsStore settings)
{
    public const string AlarmName = "webhook";

    // Slack takes about one message a second.
    private const double GapMs = 1100;
    private const double GiveUpAfterMs = 7 * Days.DayMs;

    private readonly Courier _courier = new(AlarmName, platform);
    private readonly Turns _turns = new();

    public async Task<QueueStatus> Status() => await _courier.Status((await settings.Get()).WebhookUrl, (await Waiting()).Length);

    public Task Drain() => _turns.Take(async () =>
    {
        for (var sent = 0; ; sent++)
        {
            var (current, alert) = (await settings.Get(), (await Waiting()).LastOrDefault());
            if (alert is null)
                break;
            if (current.WebhookUrl != "" && platform.Clock.Now - alert.At < GiveUpAfterMs)
            {
                if (!await _courier.IsReady(current.WebhookUrl))
                    return false;
                if (sent > 0)
                    await platform.Clock.Delay(GapMs);
                if (!(await Send(current, alert)).IsSettled)
                    continue;
            }

            await platform.Database.Change(rows => rows.Delete(Tables.Deliveries, alert.Id));
        }

        await _courier.Rest();
        return true;
    });

    public async Task<Done> Test()
    {
        var current = await settings.Get();
        if (current.WebhookUrl == "")
            throw new RefusedException("No webhook is set.");
        var (failure, _) = await Send(current, new("test", "test", platform.Clock.Now, null, null, "A test from Tracker", "Alerts will arrive here.", null));
        _ = Drain();
        return failure is null ? new() : throw new RefusedException(failure);
    }

    private Task<Alert[]> Waiting() => platform.Database.Read(rows => rows.StartingWith(Tables.Deliveries, ""));

    private Task<(string? Failure, bool IsSettled)> Send(Settings current, Alert alert) =>
        _courier.Post(current.WebhookUrl, current.WebhookUrl, "application/json", WebhookBodies.Write(alert, current.WebhookFormat));
}
