using Tracker.Background.Adapters;
using Tracker.Background.Collecting;
using Tracker.Background.Messaging;
using Tracker.Background.Storage;
using Tracker.Background.Wiring;
using Tracker.Metrics.Covers;

namespace Tracker.Background.Covers;

public static class CoverFeature
{
    public static IMergeRule Start(Foundations worker, IStore store, IPictures pictures)
    {
        var covers = new CoverStore(store, worker.Clock);
        var fetcher = new CoverFetcher(
            covers,
            worker.History,
            worker.Settings,
            worker.Web,
            pictures,
            worker.Changes,
            worker.Chores
        );

        worker.Router.On(GetCovers.Name, Access.Query, async request => new CoverList(
            await covers.Of(request.Texts("ids"))
        ));
        worker.Router.On(GetCoverStatus.Name, Access.Query, _ => Status(covers, worker.Web));
        worker.Chores.AfterChange(fetcher.DropAllIfOff);
        worker.Chores.AfterChange(fetcher.FetchWaiting);
        worker.Chores.AfterDeletion(fetcher.DropOrphans);
        return fetcher;
    }

    private static async Task<CoverStatus> Status(CoverStore covers, IWeb web)
    {
        var size = await covers.Size();
        var access = await Task.WhenAll(
            CoverHosts.Origins.Select(origin => web.MayReach(origin.Replace("*.", "any.")))
        );
        return new(size.Covers, size.Bytes, CoverStore.BudgetBytes, !access.Contains(false));
    }
}
