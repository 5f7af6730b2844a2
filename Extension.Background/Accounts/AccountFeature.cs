using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Background.Settings;
using Tracker.Background.Wiring;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Accounts;

public static class AccountFeature
{
    public static void Start(Foundations worker)
    {
        var watchList = new WatchListEditor(worker.History, worker.Settings);
        worker.Router.On(GetAccounts.Name, Access.Query, request => Accounts(worker.History, worker.Settings, request));
        worker.OnQuery(GetDaily.Name, Daily);
        worker.OnQuery(GetInsights.Name, Insights);
        worker.OnQuery(GetTrend.Name, Trend);
        worker.Router.On(WatchAccount.Name, Access.Command, request => Watch(watchList, request));
        worker.Router.On(WatchAccounts.Name, Access.Command, request => watchList.WatchAll(request.Texts("accounts")));
        worker.Chores.AtStartAndAfterChange(watchList.Settle);
    }

    private static async Task<AccountList> Accounts(HistoryDatabase database, SettingsStore settings, Request request)
    {
        var current = await settings.Get();
        var limit = request.OptionalCount("limit");
        var including = request.OptionalText("including");
        return await database.Read(history => new AccountQueries(history).Accounts(current, limit, including));
    }

    private static Task<DailyList> Daily(StoredHistory history, Request request) =>
        new AccountQueries(history).Daily(request.Account, request.OneOf("metric", DailySeries.Metrics));

    private static Task<InsightList> Insights(StoredHistory history, Request request) =>
        new AccountQueries(history).Insights(request.Account, request.OptionalText("id"));

    private static Task<Trend> Trend(StoredHistory history, Request request)
    {
        var today = history.Present.Now.Day;
        return new TrendQuery(history).Trend(request.Text("account"), request.OptionalDay("since"), today);
    }

    private static async Task<SettingsReply> Watch(WatchListEditor watchList, Request request) =>
        new(await watchList.Watch(request.Text("account"), request.Flag("watched")));
}
