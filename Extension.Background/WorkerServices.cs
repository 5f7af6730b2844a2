using Tracker.Background.Accounts;
using Tracker.Background.Alerts;
using Tracker.Background.Backup;
using Tracker.Background.Badges;
using Tracker.Background.Campaigns;
using Tracker.Background.Checks;
using Tracker.Background.Collecting;
using Tracker.Background.Covers;
using Tracker.Background.Deletion;
using Tracker.Background.Diagnostics;
using Tracker.Background.Earnings;
using Tracker.Background.Export;
using Tracker.Background.History;
using Tracker.Background.Import;
using Tracker.Background.Messaging;
using Tracker.Background.Notices;
using Tracker.Background.Patterns;
using Tracker.Background.Posts;
using Tracker.Background.Refresh;
using Tracker.Background.Repairs;
using Tracker.Background.Scheduling;
using Tracker.Background.Settings;
using Tracker.Background.Storage;
using Tracker.Background.Sync;
using Tracker.Background.Topics;
using Tracker.Background.Wiring;
using Tracker.Metrics.Json;

namespace Tracker.Background;

/// <summary>The service worker's features, on the foundations that they share.</summary>
public sealed class WorkerServices
{
    private readonly Chores _chores;

    public WorkerServices(Platform platform)
    {
        var (worker, tracer) = Found(platform);
        var alerter = AlertFeature.Start(worker, platform.Notifications, platform.Tabs);
        var covers = CoverFeature.Start(worker, platform.CoverStore, platform.Pictures);
        IIntakeStep[] intake =
        [
            CampaignFeature.Start(worker),
            TopicFeature.Start(worker, AttemptKind.ForgetTopic),
            .. EarningFeature.Start(worker),
        ];
        var collector = CollectingFeature.Start(worker, intake, [alerter, covers], platform.Tabs, platform.Session);
        var checks = CheckFeature.Start(worker);
        PostFeature.Start(worker);
        AccountFeature.Start(worker);
        PatternFeature.Start(worker);
        BadgeFeature.Start(worker, platform.Tabs, platform.FormatTenths);
        RefreshFeature.Start(worker, collector, alerter);
        ExportFeature.Start(worker);
        var imports = ImportFeature.Start(worker, checks.Witness);
        var eraser = DeletionFeature.Start(worker, checks.Witness);
        BackupFeature.Start(worker, platform.BackupFolder);
        SyncFeature.Start(worker, platform.Sync, eraser, imports);
        Errors = DiagnosticFeature.Start(worker, StoredKinds.Schema, tracer, checks.Daily, platform.Version);

        Router = worker.Router;
        _chores = worker.Chores;
        _chores.Start();
    }

    public Router Router { get; }

    public ErrorLog Errors { get; }

    public Task<object> Answer(JsonValue? body, Sender sender, string? attachment = null)
    {
        _chores.FollowClock();
        return Router.Answer(body, sender, attachment);
    }

    private static (Foundations Worker, Tracer Tracer) Found(Platform platform)
    {
        var clock = platform.Clock;
        var local = platform.Local;
        var session = platform.Session;
        var repair = new Repair(platform.Store, StoredKinds.Schema, clock);
        var database = new Database(platform.Store, clock, repair, () => platform.Sync.RandomHex(16));
        var secrets = new SecretStore(platform.SecretStore);
        var settings = new SettingsStore(local, corrupt =>
            database.Change(new SetAsideRow("settings", "settings", clock.Now, corrupt).Keep)
        );
        var notices = new NoticeBoard(session, local, settings, platform.Button, platform.Changes, clock);
        var tracer = new Tracer(clock, session, settings.IsDebugging, platform.Print);
        var router = new Router(clock, platform.Changes, tracer, platform.Log);
        var chores = new Chores(platform.Alarms, clock, platform.Changes, platform.Log);

        SettingsFeature.Start(router, chores, settings, secrets, local, platform.Tabs);
        var access = new AccessWatch(platform.Web, platform.Tabs, session, settings, notices);
        new NoticeFeature(notices, database, settings, access).Start(router, chores, session, local, platform.Tabs);
        platform.Web.ListenForAccess(chores.NoteChange);

        var history = new HistoryDatabase(database, StoredKinds.All);
        return (
            new(
                router,
                chores,
                database,
                history,
                settings,
                secrets,
                notices,
                platform.Changes,
                local,
                clock,
                platform.Alarms,
                platform.Web,
                platform.Random
            ),
            tracer
        );
    }
}
