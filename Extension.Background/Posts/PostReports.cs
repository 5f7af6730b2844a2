using Tracker.Background.History;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Posts;

namespace Tracker.Background.Posts;

/// <summary>Answers the requests that set posts against their account or their own history.</summary>
public sealed class PostReports(StoredHistory history)
{
    private const int PageSize = 64;
    private const int FastestShown = 5;

    private static Duration FreshFor => Duration.FromDays(2);

    public async Task<LatestPosts> Latest(string name, Day? since, int atLeast)
    {
        var account = await history.Accounts.Find(name);
        bool IsWanted(Video post) => since is not { Number: > 0 } || post.PublishedAt()?.Day >= since;
        var posts = await NewestUntil(account, found =>
            found.Count >= atLeast && !IsWanted(found[^1]) && HasBaseline(found)
        );
        return new([.. posts.Where((post, index) => index < atLeast || IsWanted(post))], Outliers.Baseline(posts));
    }

    public async Task<Gainers> Gainers(string name, Moment now)
    {
        var account = await history.Accounts.Find(name);
        var read = account is null ? [] : await history.PostsReadSince(account.Key, now - FreshFor);
        var fresh = read.Where(post => post.Timeline.Readings > 1);
        var speeds = await Task.WhenAll(
            fresh.Select(async post => (Post: post, Speed: Speed.Measure(await ViewsOf(post.Id))))
        );
        var measured = speeds
            .Select(entry =>
                entry.Speed is { } speed && IsCurrent(speed, entry.Post, now)
                    ? new Gainer(PostQueries.Describe(entry.Post, account?.Handle), speed)
                    : null
            )
            .OfType<Gainer>()
            .ToList();
        var gaining = measured.Where(gainer => gainer.Speed.PerHour > 0);
        return new([.. gaining.OrderByDescending(gainer => gainer.Speed.PerHour).Take(FastestShown)], measured.Count);
    }

    public async Task<PostReport> Report(string id)
    {
        if (await history.Post(id) is not { } record)
            return new(null, Outliers.Baseline([]), null, null, [], [], [], null);

        var account = await history.Accounts.Get(record.Claim.Account);
        var post = PostQueries.Describe(record, account?.Handle);
        var latest = await NewestUntil(account, HasBaseline);
        var peers = (await PeerTracks(account, id)).Select(peer => peer.Track).ToList();
        var views = await ViewsOf(id);
        var track = post.PublishedAt() is { } published ? PostTrack.SincePublication(published, views) : null;
        var curve = track is null ? [] : Growth.Curve(track, post.ExactPostTime() is not null, peers);
        var pace = track is null ? null : Forecasts.PaceOf(post, track);
        return new(
            post,
            Outliers.Baseline(latest),
            Speed.Measure(views),
            views.LastOrDefault()?.At,
            curve,
            await history.Studio.Insights(id),
            pace is null ? [] : await ForecastsOf(account, id, pace),
            await RankOf(record, account)
        );
    }

    /// <summary>The views of an account's latest public posts whose time is known.</summary>
    public Task<List<(string Id, PostTrack Track)>> PeerTracks(AccountRecord? account, string? exceptId) =>
        LatestTracks(account, Growth.Peers, other => other.Id != exceptId);

    public async Task<Derived> Baseline(AccountRecord? account) =>
        Outliers.Baseline(await NewestUntil(account, HasBaseline));

    // An average over a long absence says nothing of how fast a post is gaining now.
    private static bool IsCurrent(Speed speed, PostRecord post, Moment now)
    {
        var published = PostQueries.Describe(post, null).PublishedBy();
        return now - speed.To <= FreshFor && PostTrack.TellsDailyGain(speed.From - published, speed.To - published);
    }

    private static bool HasBaseline(List<Video> newest) => newest.Count(Outliers.CountsInBaseline) >= Outliers.Latest;

    private async Task<PostRank?> RankOf(PostRecord post, AccountRecord? account) =>
        post is { Views: { } views, IsScheduled: false } && account is not null
            ? new(await history.CountWithMoreViews(account.Key, views) + 1, account.Totals.Views.Posts)
            : null;

    private async Task<Forecast[]> ForecastsOf(AccountRecord? account, string id, Pace pace)
    {
        var forecasts = new List<Forecast>();
        foreach (var day in Forecasts.DaysAhead(pace))
        {
            var nearlyThatOld = Duration.FromDays(day) * (1 - Growth.NearShare);
            bool IsFinished(Video other) => other.Id != id && other.LastSeen - other.PublishedBy() >= nearlyThatOld;

            var finished = await LatestTracks(account, Forecasts.MostOwnPosts, IsFinished);
            var forecast = Forecasts.For(day, pace, finished.Select(other => other.Track));
            forecasts.Add(forecast.NoLowerThan(forecasts.LastOrDefault()));
        }

        return [.. forecasts];
    }

    private async Task<List<(string Id, PostTrack Track)>> LatestTracks(
        AccountRecord? account,
        int count,
        Func<Video, bool> isWanted
    )
    {
        bool IsPeer(Video post) => isWanted(post) && post.IsPublic() && post.ExactPostTime() is not null;
        async Task<(string, PostTrack)> TrackOf(Video post) =>
            (post.Id, PostTrack.SincePublication(post.PublishedBy(), await ViewsOf(post.Id)));

        var newest = await NewestUntil(account, found => found.Count(IsPeer) >= count);
        return [.. await Task.WhenAll(newest.Where(IsPeer).Take(count).Select(TrackOf))];
    }

    private async Task<List<TrackPoint>> ViewsOf(string id) =>
        Track.Of(await history.Log.All(id), (int)PostMetric.Views);

    /// <summary>Reads an account's posts, newest first, in growing pages until there are enough or no more.</summary>
    private async Task<List<Video>> NewestUntil(AccountRecord? account, Func<List<Video>, bool> isEnough)
    {
        var posts = new List<Video>();
        for (var size = PageSize; account is not null; size *= 4)
        {
            var page = await history.NewestPostsOf(account.Key, size, offset: posts.Count);
            posts.AddRange(page.Select(record => PostQueries.Describe(record, account.Handle)));
            if (page.Length < size || isEnough(posts))
                break;
        }

        return posts;
    }
}
