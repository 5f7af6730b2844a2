using Tracker.Background.Alerting;
using Tracker.Background.Refreshing;
using Tracker.Metrics.Messages;

namespace Tracker.Background.Messaging;

/// <summary>The requests behind alerts and refresh.</summary>
public sealed class WatchRoutes(Announcer announcer, WebhookSender webhook, Refresher refresher)
{
    public void AddTo(Router router)
    {
        router.On(GetAlerts.Name, Access.Query, async _ => new Inbox(await announcer.Inbox(), await webhook.Status()));
        router.On(ReadAlerts.Name, Access.Command, request => announcer.MarkRead(request.OptionalText("id")));
        router.On(TestWebhook.Name, Access.Command, _ => webhook.Test());
        router.On(GetRefreshStatus.Name, Access.Query, _ => refresher.Status());
        router.On(ResumeRefresh.Name, Access.Command, _ => refresher.Resume());
        router.On(KeepLive.Name, Access.Command, request => refresher.KeepLive(request.Text("id")));
    }
}
