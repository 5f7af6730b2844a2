using Tracker.Background.Messaging;
using Tracker.Background.Wiring;
using Tracker.Metrics.Diagnostics;

namespace Tracker.Background.Checks;

public sealed record StoreChecks(DailyCheck Daily, Witness Witness);

public static class CheckFeature
{
    public static StoreChecks Start(Foundations worker)
    {
        var daily = new DailyCheck(worker.Database, worker.Local, worker.Clock);
        var witness = new Witness(worker.Database, worker.Local, worker.Notices);

        worker.Router.Do(CheckStore.Name, Access.Command, _ => daily.Run());
        worker.Chores.Hourly(daily.RunIfDue);
        worker.Chores.Hourly(witness.Compare);
        worker.Chores.AtStart(witness.Compare);
        worker.Database.Committed += () => _ = worker.Chores.RunQuietly(witness.Compare);
        return new(daily, witness);
    }
}
