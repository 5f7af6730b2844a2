using Tracker.Background.Posts;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Alerts;

/// <summary>The rules about posts, checked as their counts are merged.</summary>
public sealed class PostAlerts(AlertWriter alerts)
{
    private readonly Dictionary<string, List<(string Id, PostTrack Track)>> _peers = [];

    private static Duration NewFor => Duration.FromDays(3);

    private static Duration YoungFor => Duration.FromDays(7);

    private static Duration Youngest => Duration.FromMinutes(30);

    public async Task Check(PostRecord? before, PostRecord post)
    {
        if (alerts.Now - post.LastSeen > Duration.FromDays(1) || post.IsScheduled)
            return;
        if (await alerts.History.Accounts.Get(post.Claim.Account) is not { } account)
            return;

        if (before is null)
        {
            await CheckNew(account, post);
        }
        else if (post.Views is { } views && views != before.Views)
        {
            await CheckViews(account, before, post, views);
            if (before.Views?.AgreesWith(views) == false)
                await CheckTakeOff(account, post, views);
        }
    }

    private async Task CheckViews(AccountRecord account, PostRecord before, PostRecord post, Count views)
    {
        var thresholds = alerts.Thresholds(RuleKinds.Views, account);
        var crossed = await alerts.Crossed(post.Id, (int)PostMetric.Views, before.Timeline, post.Timeline, thresholds);
        if (crossed is { } passed)
            alerts.RaiseOfPost(RuleKinds.Views, account, post, new() { Threshold = passed, Count = views });
    }

    // What was there at the first visit is not new, and neither is what a rise of the post count has announced.
    private async Task CheckNew(AccountRecord account, PostRecord post)
    {
        var published = post.PublishedAt;
        var isNew = published > account.FirstSeen && alerts.Now - published <= NewFor;
        if (!isNew || post.Details.Private?.Value == true || alerts.Thresholds(RuleKinds.NewPost, account).Count == 0)
            return;
        if ((await alerts.MarkOf(account.Key, AccountAlerts.CountRose))?.At >= published)
            return;

        alerts.SetMark(account.Key, AccountAlerts.PostSeen);
        alerts.RaiseOfPost(RuleKinds.NewPost, account, post, new());
    }

    private async Task CheckTakeOff(AccountRecord account, PostRecord post, Count views)
    {
        var postedAt = post.Details.PostedAt?.Value.ToMoment();
        if (post.Timeline.LastAt - postedAt is not { } age || age < Youngest || age > YoungFor)
            return;
        if (alerts.Thresholds(RuleKinds.TakingOff, account) is not [var times, ..])
            return;
        if (await alerts.MarkOf(post.Id, RuleKinds.TakingOff) is not null)
            return;

        if (!_peers.TryGetValue(account.Key, out var peers))
            peers = _peers[account.Key] = await new PostReports(alerts.History).PeerTracks(account, null);
        var others = peers.Where(peer => peer.Id != post.Id).Select(peer => peer.Track);
        if (Conditions.TypicalIfTakingOff(views, age, [.. others], times) is not { Value: { } typical } found)
            return;

        alerts.SetMark(post.Id, RuleKinds.TakingOff);
        var facts = new AlertFacts
        {
            Count = views,
            Usual = Math.Round(typical),
            Basis = found.Basis,
        };
        alerts.RaiseOfPost(RuleKinds.TakingOff, account, post, facts);
    }
}
