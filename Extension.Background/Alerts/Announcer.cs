using Tracker.Background.Adapters;
using Tracker.Background.Notices;
using Tracker.Background.Settings;
using Tracker.Background.Storage;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Alerts;

/// <summary>
/// Brings filed alerts to the user: as notifications, on the toolbar button and to the webhook's queue.
/// </summary>
public sealed class Announcer(
    Database database,
    INotifications notifications,
    IOpenTabs tabs,
    IAlarms alarms,
    IClock clock,
    SettingsStore settings,
    NoticeBoard notices,
    WebhookSender webhook
)
{
    public const string AlarmName = "quietHours";

    private const string Several = "several";
    private const int MostShownApart = 3;
    private const int MostKept = 500;

    private readonly Turns _turns = new();

    /// <summary>Newest first, but those from a clock that ran ahead last.</summary>
    public Task<Alert[]> Inbox() =>
        database.Read(async rows =>
            (await rows.StartingWith(AlertKind.Inbox, "")).OrderBy(alert => rows.Present.IsAhead(alert.At)).ToArray()
        );

    /// <summary>Takes down the notifications that may name an account which has been deleted.</summary>
    public async Task Withdraw()
    {
        var kept = (await Inbox()).Select(alert => alert.Id);
        foreach (var id in (await notifications.Ids()).Except(kept))
            await notifications.Clear(id);
    }

    public async Task Announce()
    {
        try
        {
            await _turns.Take(ShowNew);
        }
        finally
        {
            await webhook.Drain();
        }
    }

    public async Task<Done> MarkRead(string? id)
    {
        await database.Write(async rows =>
        {
            var alerts = await rows.StartingWith(AlertKind.Inbox, id ?? "");
            foreach (var alert in alerts.Where(alert => !alert.Read && (id is null || id == alert.Id)))
                rows.Put(AlertKind.Inbox, alert.Id, alert with { Read = true });
        });

        // The alert is read whether or not its notification can be taken down.
        BestEffort.Start(() => notifications.Clear(id ?? Several));
        await notices.SetUnread((await Inbox()).Count(alert => !alert.Read));
        return new();
    }

    public async Task Open(string id)
    {
        var alert = await database.Read(rows => rows.Get(AlertKind.Inbox, id));
        await tabs.Open(alert?.Url ?? "dashboard.html#alerts");
        await MarkRead(id);
    }

    private async Task ShowNew()
    {
        var inbox = await Inbox();
        var current = await settings.Get();
        var now = clock.Now;
        await notices.SetUnread(inbox.Take(MostKept).Count(alert => !alert.Read));
        var fresh = inbox.Where(alert => !alert.Announced).ToList();
        if (fresh.Count > 0 && QuietHours.End(current, now, clock.ZoneOffsetAt(now)) is { } end)
        {
            await alarms.Set(AlarmName, end, Duration.FromHours(1));
            return;
        }

        await alarms.Clear(AlarmName);
        if (fresh.Count == 0 && inbox.Length <= MostKept)
            return;

        // Shown before it is noted: after a stop in between, showing it again only replaces it.
        var texts = new AlertTexts(Spoken);
        await Notify([.. fresh.Where(alert => current.Notifications && !alert.Read).Select(texts.Worded)]);
        await database.Write(async rows =>
        {
            // Read again, since the user may have read or deleted them meanwhile.
            var stored = await Task.WhenAll(fresh.Select(shown => rows.Get(AlertKind.Inbox, shown.Id)));
            foreach (var alert in stored.OfType<Alert>())
            {
                if (current.WebhookUrl != "")
                    rows.Put(AlertKind.Deliveries, alert.Id, alert);
                rows.Put(AlertKind.Inbox, alert.Id, alert with { Announced = true });
            }

            rows.DeleteAll(AlertKind.Inbox, inbox.Skip(MostKept).Select(alert => alert.Id));
        });
    }

    private async Task Notify(List<Alert> alerts)
    {
        if (alerts.Count > MostShownApart)
        {
            await notifications.Show(
                Several,
                SayCounted(alerts.Count, "{count} new alert", "{count} new alerts"),
                string.Join("\n", alerts.Take(MostShownApart).Select(alert => alert.Title))
            );
            return;
        }

        foreach (var alert in alerts)
            await notifications.Show(alert.Id, alert.Title, alert.Text);
    }
}
