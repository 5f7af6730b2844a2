using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Background.Wiring;
using Tracker.Metrics.Posts;

namespace Tracker.Background.Posts;

public static class PostFeature
{
    private const int DefaultPageSize = 1000;

    public static void Start(Foundations worker)
    {
        worker.OnQuery(GetAnalytics.Name, (history, request) => new PostQueries(history).Analytics(request.Account));
        worker.OnQuery(GetVideos.Name, Videos);
        worker.OnQuery(GetHistory.Name, (history, request) => new PostQueries(history).History(request.Text("id")));
        worker.OnQuery(GetLatestPosts.Name, Latest);
        worker.OnQuery(GetGainers.Name, Gainers);
        worker.OnQuery(GetPost.Name, (history, request) => new PostReports(history).Report(request.Text("id")));
    }

    private static Task<VideoPage> Videos(StoredHistory history, Request request)
    {
        var offset = request.OptionalCount("offset") ?? 0;
        var limit = request.OptionalCount("limit") ?? DefaultPageSize;
        return new PostQueries(history).Videos(request.Account, offset, limit);
    }

    private static Task<LatestPosts> Latest(StoredHistory history, Request request)
    {
        var atLeast = request.OptionalCount("atLeast") ?? 0;
        return new PostReports(history).Latest(request.Text("account"), request.OptionalDay("since"), atLeast);
    }

    private static Task<Gainers> Gainers(StoredHistory history, Request request) =>
        new PostReports(history).Gainers(request.Text("account"), history.Present.Now);
}
