using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.History;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;

namespace Tracker.Background.Posts;

/// <summary>Answers requests about posts. An account that is not tracked has no posts; that is no error.</summary>
public sealed class PostQueries(StoredHistory history)
{
    private const int TopPosts = 5;

    public async Task<Analytics> Analytics(string? name)
    {
        var account = name is null
            ? (await history.Accounts.Recent(limit: 1)).FirstOrDefault()
            : await history.Accounts.Find(name);
        var (totals, top) = await Page(name, 0, TopPosts);
        double? Known(Sum sum) => sum.Posts > 0 || totals.Posts == 0 ? sum.Value : null;
        string?[] approximate =
        [
            totals.Views.Rounded > 0 ? "totalViews" : null,
            totals.Likes.Rounded > 0 ? "totalLikes" : null,
            totals.IsRateApproximate ? "averageEngagementRate" : null,
        ];
        return new(
            totals.Posts,
            Known(totals.Views),
            Known(totals.Likes),
            totals.EngagementRate,
            [.. top.Where(video => video.Views is not null)],
            account?.AsOf(history.Present).LastSeen,
            new(totals.Views.Posts, totals.Likes.Posts, totals.RatedViews.Posts),
            [.. approximate.OfType<string>()]
        );
    }

    public async Task<VideoPage> Videos(string? name, int offset, int limit)
    {
        var (totals, videos) = await Page(name, offset, limit);
        return new(totals.Posts, videos);
    }

    public async Task<PostHistory> History(string id) =>
        new([
            .. Readings
                .Changes(await history.Log.All(id))
                .Select(point => new HistoryPoint(
                    point.At,
                    point.Counts.Of(PostMetric.Views)?.Value,
                    point.Counts.Of(PostMetric.Likes)?.Value,
                    point.Counts.Of(PostMetric.Comments)?.Value,
                    point.Counts.Of(PostMetric.Shares)?.Value,
                    point.Counts.Of(PostMetric.Saves)?.Value,
                    point.Counts.RoundedNames(CountArrays.PostNames)
                )),
        ]);

    public static Video Describe(PostRecord post, string? handle)
    {
        var counts = post.Timeline.Current;
        var details = post.Details;
        return new(
            post.Id,
            handle,
            post.Claim.Account,
            TikTokAddress.OfPost(handle, post.Id, details.Photo?.Value == true),
            details.Caption?.Value,
            counts.Of(PostMetric.Views)?.Value,
            counts.Of(PostMetric.Likes)?.Value,
            counts.Of(PostMetric.Comments)?.Value,
            counts.Of(PostMetric.Shares)?.Value,
            counts.Of(PostMetric.Saves)?.Value,
            counts.RoundedNames(CountArrays.PostNames),
            post.PostedAt,
            details.PostedAt is null ? details.PostedOn?.Value : null,
            details.Hashtags?.Value,
            details.Sound?.Value,
            details.DurationSeconds?.Value,
            details.Pinned?.Value,
            details.Photo?.Value,
            details.Private?.Value,
            post.IsScheduled,
            AccountKeys.IsAdvertiser(post.Claim.Account),
            post.FirstSeen,
            post.LastSeen
        )
        {
            Undated = post.Timeline.IsTimeless,
            State = post.State,
            StateSince = post.Absence?.At,
            OnScreenText = details.OnScreenText?.Value,
            Labels = details.Labels?.Value,
        };
    }

    private async Task<(Totals Totals, Video[] Videos)> Page(string? name, int offset, int limit)
    {
        var account = name is null ? null : await history.Accounts.Find(name);
        if (name is not null && account is null)
            return (Totals.Zero, []);

        var totals = account?.Totals ?? await history.Accounts.Overall();
        var posts = await (
            account is null ? history.AllPosts(offset, limit) : history.PostsOf(account.Key, offset, limit)
        );

        // A row that has lost its index fields drops out without being read.
        if (posts.Length != Math.Max(0, Math.Min(limit, totals.Posts - offset)))
            throw new DamageException(HistoryTables.Posts.Name);
        var videos = new List<Video>();
        foreach (var post in posts)
            videos.Add(Describe(post, (await history.Accounts.Get(post.Claim.Account))?.Handle));
        return (totals, [.. videos]);
    }
}
