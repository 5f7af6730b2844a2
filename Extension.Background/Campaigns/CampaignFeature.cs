using Tracker.Background.Collecting;
using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Background.Wiring;
using Tracker.Metrics.Campaigns;

namespace Tracker.Background.Campaigns;

public static class CampaignFeature
{
    public static IIntakeStep Start(Foundations worker)
    {
        var editor = new CampaignEditor(worker.History, worker.Settings, worker.Random);
        async Task<SavedCampaign> Save(Request request)
        {
            var saved = await editor.Save(request);
            worker.Chores.NoteChange();
            return saved;
        }

        worker.Router.On(SaveCampaign.Name, Access.Command, Save);
        worker.Router.Do(DeleteCampaign.Name, Access.Command, request => editor.Delete(request.Text("id")));
        worker.OnQuery(GetCampaigns.Name, (history, _) => new CampaignQueries(history).List());
        worker.OnQuery(GetCampaign.Name, Report);
        worker.OnQuery(GetCampaignTrend.Name, Trend);
        return new UnreadPostKind();
    }

    private static async Task<CampaignReport> Report(StoredHistory history, Request request)
    {
        var queries = new CampaignQueries(history);
        return await queries.Report(await queries.Find(request.Text("id")));
    }

    private static async Task<CampaignTrend> Trend(StoredHistory history, Request request)
    {
        var queries = new CampaignQueries(history);
        return await queries.Trend(await queries.Find(request.Text("id")));
    }
}
