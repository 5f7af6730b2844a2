using Tracker.Background.Deletion;
using Tracker.Background.Import;
using Tracker.Background.Messaging;
using Tracker.Background.Wiring;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Sync;

namespace Tracker.Background.Sync;

public static class SyncFeature
{
    public static void Start(Foundations worker, SyncPlatform platform, Eraser eraser, ImportLedger imports)
    {
        async Task Delete(Tombstone tombstone)
        {
            await eraser.Follow(tombstone);
            await worker.Chores.NoteDeletion();
        }

        // An import may have been undone elsewhere.
        async Task AfterMerge()
        {
            await imports.Settle();
            worker.Chores.NoteChange();
        }

        var report = new SyncReport(
            worker.Local,
            worker.History,
            worker.Secrets,
            worker.Notices,
            worker.Changes,
            worker.Clock
        );
        var syncer = new Syncer(worker, platform, report, Delete, AfterMerge);
        worker.Router.On(SyncNow.Name, Access.Command, async _ =>
        {
            await syncer.Run();
            return await report.Status();
        });
        worker.Router.On(GetSyncStatus.Name, Access.Query, _ => report.Status());
        worker.Router.Do(SyncAccountAgain.Name, Access.Command, request => syncer.LetBack(request.Text("account")));
        worker.Chores.AtStartAndAfterChange(syncer.FollowSettings);
        worker.Chores.OnAlarm(Syncer.AlarmName, syncer.Run);
    }
}
