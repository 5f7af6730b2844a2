using Tracker.Background.Querying;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Analysis;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Readers;
using Tracker.Metrics.Records;

namespace Tracker.Background.Alerting;

/// <summary>The rules about posts, checked as their counts are merged.</summary>
public sealed class PostAlerts(AlertBook alerts)
{
    private const double NewForMs = 3 * Days.DayMs;
    private const double YoungForMs = 7 * Days.DayMs;
    private const double YoungestMs = Days.HourMs / 2;

    private readonly Dictionary<string, List<(string Id, List<TrackPoint> Track)>> _peers = [];

    public async Task Check(PostRecord? before, PostRecord post)
    {
        if (alerts.Now - post.LastSeen > Days.DayMs || post.IsScheduled || await alerts.Books.Accounts.Get(post.Claim.Account) is not { } account)
            return;
        if (before is null)
        {
            await CheckNew(account, post);
        }
        else if (post.Views is { } views && views != before.Views)
        {
            if (await alerts.Crossed(post.Id, (int)PostMetric.Views, before.Timeline, post.Timeline, alerts.Thresholds(RuleKinds.Views, account)) is { } passed)
                alerts.RaiseOfPost(RuleKinds.Views, account, post, $"A post by {AlertBook.NameOf(account)} passed {alerts.Number(passed)} views", $"It has {alerts.Shown(views)}.");
            if (before.Views?.AgreesWith(views) == false)
                await CheckTakeOff(account, post, views);
        }
    }

    // What was there at the first visit is not new, and neither is what a rise of the post count has announced.
    private async Task CheckNew(AccountRecord account, PostRecord post)
    {
        var published = (post.PostedAt ?? Fields.UploadSeconds(post.Id)) * 1000;
        if (published <= account.FirstSeen || alerts.Now - published > NewForMs || post.Details.Private?.Value == true || alerts.Thresholds(RuleKinds.NewPost, account).Count == 0
            || (await alerts.MarkOf(account.Key, AccountAlerts.CountRose))?.At >= published)
        {
            return;
        }

        alerts.SetMark(account.Key, AccountAlerts.PostSeen);
        alerts.RaiseOfPost(RuleKinds.NewPost, account, post, $"{AlertBook.NameOf(account)} has posted", null);
    }

    private async Task CheckTakeOff(AccountRecord account, PostRecord post, Count views)
    {
        if (post.Timeline.LastAt - post.Details.PostedAt?.Value * 1000 is not ({ } age and >= YoungestMs and <= YoungForMs)
            || alerts.Thresholds(RuleKinds.TakingOff, account) is not { Count: > 0 } thresholds || await alerts.MarkOf(post.Id, RuleKinds.TakingOff) is not null)
        {
            return;
        }

        var peers = _peers.GetValueOrDefault(account.Key) ?? (_peers[account.Key] = await new PostReports(alerts.Books).PeerTracks(account, null));
        if (Conditions.TypicalIfTakingOff(views, age, [.. peers.Where(peer => peer.Id != post.Id).Select(peer => peer.Track)], thresholds[0]) is not { Value: { } typical } found)
            return;
        alerts.SetMark(post.Id, RuleKinds.TakingOff);
        alerts.RaiseOfPost(
            RuleKinds.TakingOff,
            account,
            post,
            $"A post by {AlertBook.NameOf(account)} is taking off",
            $"{alerts.Shown(views)} views, against a median of ≈{alerts.Number(Math.Round(typical))} for {found.Basis} other posts at the same age.");
    }
}
