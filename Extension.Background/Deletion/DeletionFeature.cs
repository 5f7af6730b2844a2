using Tracker.Background.Checks;
using Tracker.Background.Messaging;
using Tracker.Background.Wiring;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Json;

namespace Tracker.Background.Deletion;

public static class DeletionFeature
{
    public static Eraser Start(Foundations worker, Witness witness)
    {
        var eraser = new Eraser(worker.History, worker.Settings, witness);
        worker.Router.Do(DeleteData.Name, Access.Command, async request =>
        {
            var isEverywhere = request.Body.At("everywhere") is not null && request.Flag("everywhere");
            if (isEverywhere && request.Account is null)
                throw new RefusedException("Only one account at a time can be deleted everywhere.");
            await (
                request.Account is { } account ? eraser.DeleteAccount(account, isEverywhere) : eraser.DeleteEverything()
            );
            await worker.Chores.NoteDeletion();
        });
        return eraser;
    }
}
