using Tracker.Background.Adapters;
using Tracker.Background.Messaging;
using Tracker.Background.Wiring;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Notices;

namespace Tracker.Background.Alerts;

public static class AlertFeature
{
    public static Alerter Start(Foundations worker, INotifications notifications, IOpenTabs tabs)
    {
        var router = worker.Router;
        var chores = worker.Chores;
        var courier = worker.NewCourier(WebhookSender.AlarmName, Notice.WebhookFailed);
        var webhook = new WebhookSender(worker.Database, worker.Settings, courier, worker.Clock);
        var announcer = new Announcer(
            worker.Database,
            notifications,
            tabs,
            worker.Alarms,
            worker.Clock,
            worker.Settings,
            worker.Notices,
            webhook
        );
        var alerter = new Alerter(worker.History, worker.Settings, worker.Clock, () => chores.Run(announcer.Announce));

        router.On(GetAlerts.Name, Access.Query, async _ => new Inbox(await announcer.Inbox(), await webhook.Status()));
        router.On(ReadAlerts.Name, Access.Command, request => announcer.MarkRead(request.OptionalText("id")));
        router.On(TestWebhook.Name, Access.Command, _ => webhook.Test());

        notifications.Listen(id => chores.Run(() => announcer.Open(id)));
        chores.AtStartAndAfterChange(announcer.Announce);
        chores.AfterDeletion(announcer.Withdraw);
        chores.OnAlarm(Announcer.AlarmName, announcer.Announce);
        chores.OnAlarm(WebhookSender.AlarmName, announcer.Announce);
        chores.Hourly(announcer.Announce);
        chores.Hourly(alerter.CheckHourly);
        return alerter;
    }
}
