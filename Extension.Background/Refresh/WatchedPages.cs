using Tracker.Background.History;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Refresh;

/// <summary>The pages of a watched account: its list of posts, its profile, and its latest posts.</summary>
public sealed class WatchedPages(StoredHistory history, Dictionary<string, Attempt> attempts)
{
    private const int PostsFollowed = 10;

    // The ten newest, and three that are pinned.
    private const int PostsListed = 13;

    private static Duration Oldest => Duration.FromDays(30);
    private static Duration ProfileEvery => Duration.FromHours(6);

    // A profile waits for posts in their first day, and goes before the others.
    private static Duration ProfileAge => Duration.FromDays(1);

    private Moment Now => history.Present.Now;

    public async Task<List<Target>> Of(WatchedAccount watched)
    {
        var account = await history.Accounts.Find(watched.Name);
        var posts = account is null ? [] : await history.NewestPostsOf(account.Key, PostsListed);
        // Somebody may be waiting for an account that has no posts yet.
        var list = List(watched, posts) with
        {
            Urgency = posts.Length == 0 && !attempts.ContainsKey(AttemptKind.KeyOfList(watched.Handle)) ? 1 : 0,
        };
        var profile = new Target(
            PageKind.Profile,
            watched.Handle,
            AttemptKind.KeyOfProfile(watched.Handle),
            TikTokAddress.OfProfile(watched.Handle),
            ProfileAge,
            ProfileEvery
        );
        var listedAt = attempts.GetValueOrDefault(list.Key)?.At ?? Moment.Epoch;
        var followed = posts
            .Where((post, index) => IsFollowed(post, index))
            .Select(post => OfPost(post, watched, listedAt));

        // Only a handle leads to the list. The profile gives it.
        var isOnlyId = watched.Id == watched.Handle || (watched.Id is null && AccountRef.IsLikelyId(watched.Handle));
        List<Target> pages = isOnlyId ? [profile, .. followed] : [list, profile, .. followed];
        return [.. pages.Select(page => page with { Account = watched })];
    }

    private Duration AgeOf(PostRecord post) => Now - (post.PublishedAt ?? Moment.Epoch);

    private Target List(WatchedAccount watched, PostRecord[] newest)
    {
        var isResting = newest is [var latest, ..] && AgeOf(latest) > Duration.FromDays(7);
        var every = Duration.FromHours(isResting ? 3 : 1);
        return new(
            PageKind.List,
            watched.Handle,
            AttemptKind.KeyOfList(watched.Handle),
            TikTokAddress.OfList(watched.Handle),
            Duration.Zero,
            every
        );
    }

    // The list gives only views, so even an old post's own page is read once for the rest.
    private bool IsFollowed(PostRecord post, int place)
    {
        var lacksLikes =
            post.Timeline.Current.Of(PostMetric.Likes) is null && !attempts.ContainsKey(AttemptKind.KeyOfPost(post.Id));
        var isRecent = place < PostsFollowed && AgeOf(post) <= Oldest;
        return !post.IsScheduled
            && post.Details.Private?.Value != true
            && AgeOf(post) >= Duration.Zero
            && (isRecent || lacksLikes);
    }

    private Target OfPost(PostRecord post, WatchedAccount watched, Moment listedAt)
    {
        var wasSeenWhole = post.Timeline.Current.Of(PostMetric.Likes) is not null && post.Timeline.LastAt > listedAt;
        return Target.OfPost(post.Id, watched.Handle, AgeOf(post)) with
        {
            SeenAt = wasSeenWhole ? post.Timeline.LastAt : Moment.Epoch,
        };
    }
}
