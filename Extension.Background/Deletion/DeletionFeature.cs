using Tracker.Background.Checks;
using Tracker.Background.Messaging;
using Tracker.Background.Wiring;
using Tracker.Metrics.Deletion;

namespace Tracker.Background.Deletion;

public static class DeletionFeature
{
    public static void Start(Foundations worker, Witness witness)
    {
        var eraser = new Eraser(worker.History, worker.Settings, witness);
        worker.Router.Do(DeleteData.Name, Access.Command, async request =>
        {
            await (request.Account is { } account ? eraser.DeleteAccount(account) : eraser.DeleteEverything());
            await worker.Chores.NoteDeletion();
        });
    }
}
