using Tracker.Background.History;
using Tracker.Background.Posts;
using Tracker.Metrics.History;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Topics;

namespace Tracker.Background.Topics;

public sealed class TopicQueries(StoredHistory history)
{
    private const int MostPosts = 200;
    private const int PostsInPage = 10_000;

    public async Task<TopicList> List()
    {
        var topics = (await TopicKind.All(history))
            .Where(topic => topic.IsWatched || topic.Readings.Length > 0)
            .Select(topic => topic.Describe(history.Present).Topic);
        return new([.. topics.OrderByDescending(topic => topic.Watched).ThenByDescending(topic => topic.ReadAt)]);
    }

    public async Task<TopicReport> Report(string key) => (await TopicKind.Get(history, key)).Describe(history.Present);

    /// <summary>It reads every post. An index would slow each write for the sake of one view.</summary>
    public async Task<TopicPosts> Posts(string key)
    {
        var usesTopic = UseOf(key);
        var (mostViewed, total) = (new List<PostRecord>(), 0);
        var stored = (await history.Accounts.Overall()).Posts;
        for (var offset = 0; offset < stored; offset += PostsInPage)
        {
            var users = (await history.AllPosts(offset, PostsInPage)).Where(usesTopic).ToList();
            mostViewed.AddRange(users.Take(MostPosts - mostViewed.Count));
            total += users.Count;
        }

        var byAccount = await Task.WhenAll(mostViewed.GroupBy(post => post.Claim.Account).Select(Scored));
        return new(total, [.. byAccount.SelectMany(posts => posts).OrderByDescending(post => post.Video.Views ?? -1)]);
    }

    private static Func<PostRecord, bool> UseOf(string key)
    {
        var subject = TopicKeys.SubjectOf(key);
        return TopicKeys.KindOf(key) == TopicKeys.Hashtag
            ? post => post.Details.Hashtags?.Value.Contains(subject) == true
            : post => post.Details.Sound?.Value.Id == subject;
    }

    private async Task<IEnumerable<TopicPost>> Scored(IGrouping<string, PostRecord> posts)
    {
        var account = await history.Accounts.Get(posts.Key);
        var baseline = await new PostReports(history).Baseline(account);
        var videos = posts.Select(post => PostQueries.Describe(post, account?.Handle));
        return [.. videos.Select(video => new TopicPost(video, Outliers.Score(video, baseline)))];
    }
}
