using Tracker.Background.Messaging;
using Tracker.Background.Sending;
using Tracker.Background.Settings;
using Tracker.Background.Storage;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Settings;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Alerts;

/// <summary>Sends the stored queue of alerts to the webhook, oldest first and one at a time.</summary>
public sealed class WebhookSender(Database database, SettingsStore settings, Courier courier, IClock clock)
{
    public const string AlarmName = "webhook";

    private const int MostWaiting = 500;

    private readonly Turns _turns = new();

    // Slack takes about one message a second.
    private static Duration Gap => Duration.FromMilliseconds(1100);

    private static Duration GiveUpAfter => Duration.FromDays(7);

    public async Task<QueueStatus> Status() =>
        await courier.Status((await settings.Get()).WebhookUrl, (await Waiting()).Length);

    public Task Drain() =>
        _turns.Take(async () =>
        {
            var followsSuccess = false;
            while (await settings.Get() is var current && await Next(current.WebhookUrl) is { } alert)
            {
                if (!await courier.IsReady(current.WebhookUrl))
                    return;
                if (followsSuccess)
                    await clock.Delay(Gap);
                var isSettled = await courier.Deliver(ParcelOf(current, alert), followsSuccess);
                if (isSettled)
                    await database.Change(rows => rows.Delete(AlertKind.Deliveries, alert.Id));
                followsSuccess = (await courier.State(current.WebhookUrl)).Failure is null;
            }

            await courier.Rest();
        });

    public async Task<Done> Test()
    {
        var current = await settings.Get();
        if (current.WebhookUrl == "")
            throw new RefusedException(Relay("No webhook is set."));
        var alert = Alert.Of(Alert.Test, clock.Now, new()) with { Id = "test" };
        var failure = await _turns.Take(() => courier.Try(ParcelOf(current, alert)));
        _ = Drain();
        return failure is null ? new() : throw new RefusedException(failure);
    }

    private static Parcel ParcelOf(UserSettings current, Alert alert) =>
        new(
            current.WebhookUrl,
            current.WebhookUrl,
            "application/json",
            WebhookBodies.Write(alert, current.WebhookFormat)
        );

    private Task<Alert[]> Waiting() => database.Read(rows => rows.StartingWith(AlertKind.Deliveries, ""));

    /// <summary>Drops the alerts that are given up, and picks one of the others.</summary>
    private async Task<Alert?> Next(string url)
    {
        await courier.Follow(url);
        var state = await courier.State(url);
        var newestFirst = await Waiting();
        var kept = newestFirst
            .Where(alert => url != "" && state.FailedFor(alert.At) < GiveUpAfter)
            .Take(MostWaiting)
            .ToList();
        if (kept.Count < newestFirst.Length)
        {
            var dropped = newestFirst.Select(alert => alert.Id).Except(kept.Select(alert => alert.Id));
            await database.Change(rows => rows.DeleteAll(AlertKind.Deliveries, dropped));
        }

        return kept.Count == 0 ? null : kept[kept.Count - 1 - state.Turn(kept.Count)];
    }
}
