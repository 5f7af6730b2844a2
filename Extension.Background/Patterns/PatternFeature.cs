using Tracker.Background.History;
using Tracker.Background.Posts;
using Tracker.Background.Wiring;
using Tracker.Metrics.Patterns;

namespace Tracker.Background.Patterns;

public static class PatternFeature
{
    public static void Start(Foundations worker)
    {
        var questions = new Questions(worker.Clock.ZoneOffsetAt);
        worker.OnQuery(GetPatterns.Name, (history, request) => Report(history, request.Text("account"), questions));
    }

    private static async Task<PatternReport> Report(StoredHistory history, string name, Questions questions)
    {
        var account = await history.Accounts.Find(name);
        var posts = account is null ? [] : await history.PostsOf(account.Key);
        return PatternSearch.Report(posts.Select(post => PostQueries.Describe(post, account?.Handle)), questions);
    }
}
