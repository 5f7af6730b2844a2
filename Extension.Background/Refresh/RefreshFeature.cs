using Tracker.Background.Alerts;
using Tracker.Background.Collecting;
using Tracker.Background.Messaging;
using Tracker.Background.Wiring;
using Tracker.Metrics.Refresh;

namespace Tracker.Background.Refresh;

public static class RefreshFeature
{
    public static void Start(Foundations worker, Collector collector, Alerter alerter)
    {
        var loader = new PageLoader(
            worker.Web,
            worker.Local,
            worker.Clock,
            worker.Random,
            worker.History,
            worker.Settings,
            collector,
            alerter
        );
        var refresher = new Refresher(
            worker.History,
            worker.Web,
            worker.Local,
            worker.Alarms,
            worker.Clock,
            worker.Settings,
            loader,
            worker.Notices
        );

        worker.Router.On(GetRefreshStatus.Name, Access.Query, _ => refresher.Status());
        worker.Router.On(ResumeRefresh.Name, Access.Command, _ => refresher.Resume());
        worker.Router.On(KeepLive.Name, Access.Command, request => refresher.KeepLive(request.Text("id")));
        worker.Chores.AtStartAndAfterChange(refresher.Reschedule);
        worker.Chores.OnAlarm(Refresher.AlarmName, refresher.Step);
    }
}
