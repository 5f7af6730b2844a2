using Tracker.Background.Adapters;
using Tracker.Background.Messaging;
using Tracker.Background.Scheduling;
using Tracker.Background.Settings;
using Tracker.Background.Storage;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Notices;

namespace Tracker.Background.Notices;

public sealed class NoticeFeature(NoticeBoard notices, Database database, SettingsStore settings, AccessWatch access)
{
    public void Start(Router router, Chores chores, IKeyValueStore session, IKeyValueStore local, IOpenTabs tabs)
    {
        router.On(GetStatus.Name, Access.Query, _ => Status());
        router.Do(DismissNotices.Name, Access.Command, request => notices.Dismiss(request.Text("kind")));
        router.Do(ReportObstacle.Name, Access.TabCommand, SetObstacle);

        session.Listen(NoticeBoard.Key, notices.Forget);
        local.Listen(NoticeBoard.Key, notices.Forget);
        tabs.ListenForClosing(tabId => chores.Run(() => notices.ForgetTab(tabId)));
        settings.Changed += () => chores.Run(notices.RefreshButton);
        settings.WereReset += () => chores.Run(() => notices.Post(Notice.SettingsReset));
        database.Repaired += () => chores.Run(() => notices.Post(Notice.Repaired));
        chores.AtStart(notices.RefreshButton);
        chores.AtStart(CheckVersion);
        chores.AtStartAndAfterChange(access.Check);
    }

    private async Task<Status> Status()
    {
        var sources = await Sources();
        return new(await notices.All(), sources, await notices.Unread());
    }

    private Task<SourceHealth[]> CheckVersion() => Sources();

    private async Task<SourceHealth[]> Sources()
    {
        try
        {
            return await database.Read(rows => rows.StartingWith(SourceKind.Sources, ""));
        }
        catch (RefusedException)
        {
            // The only refusal that opening the store can meet.
            await notices.Post(Notice.NewerDatabase);
            return [];
        }
    }

    private Task SetObstacle(Request request)
    {
        var tabId = request.Sender.TabId ?? throw new RefusedException("Only a tab can report an obstacle.");
        var isOver = request.OptionalText("kind") is null;
        return notices.SetObstacle(
            tabId,
            isOver ? null : request.OneOf("kind", [Notice.Captcha, Notice.Firewall, Notice.SignedOut])
        );
    }
}
