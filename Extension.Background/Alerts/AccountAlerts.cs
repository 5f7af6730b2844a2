using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Alerts;

/// <summary>The rules about an account's counts, checked as they are merged.</summary>
public sealed class AccountAlerts(AlertWriter alerts)
{
    public const string CountRose = "postCountRose";
    public const string PostSeen = "newPostSeen";

    private static Duration DropRest => Duration.FromDays(7);

    private static Duration NewFor => Duration.FromDays(3);

    /// <param name="countsPosts">Set for refreshed pages, which have the number of posts but no list of them.</param>
    public async Task Check(string key, Timeline before, bool countsPosts)
    {
        if (before.Readings == 0 || await alerts.History.Accounts.Get(key) is not { } account)
            return;
        if (alerts.Now - account.Timeline.LastAt > Duration.FromDays(1))
            return;

        var earlier = before.Current.Of(AccountMetric.Followers);
        var followers = account.Timeline.Current.Of(AccountMetric.Followers);
        if (earlier is not null && followers is not null && followers != earlier)
        {
            await CheckMilestones(account, before, followers);
            if (followers.Most < earlier.Most)
                await CheckDrop(account, followers);
        }

        if (countsPosts)
            await CheckPostCount(account, before);
    }

    private static Count? PostCount(Timeline timeline) => timeline.Current.Of(AccountMetric.Videos);

    private async Task CheckPostCount(AccountRecord account, Timeline before)
    {
        var hasMorePosts = PostCount(account.Timeline)?.Least > PostCount(before)?.Most;
        if (!hasMorePosts || alerts.Thresholds(RuleKinds.NewPost, account).Count == 0)
            return;

        // The list of posts gives the account's other counts more often than this one.
        var counts = Track.Of(await alerts.History.Log.All(account.Key), (int)AccountMetric.Videos);
        if (counts is not [.., var earlier, _] || alerts.Now - earlier.At > NewFor)
            return;

        if ((await alerts.MarkOf(account.Key, PostSeen))?.At > earlier.At + Duration.FromMinutes(1))
            return;

        alerts.SetMark(account.Key, CountRose);
        alerts.RaiseOfAccount(RuleKinds.NewPost, account, new());
    }

    private async Task CheckMilestones(AccountRecord account, Timeline before, Count followers)
    {
        var roundNumbers = alerts.Thresholds(RuleKinds.Milestones, account).Take(1).SelectMany(Conditions.RoundNumbers);
        var milestones = alerts.Thresholds(RuleKinds.Followers, account).Concat(roundNumbers);
        var crossed = await alerts.Crossed(
            account.Key,
            (int)AccountMetric.Followers,
            before,
            account.Timeline,
            milestones
        );
        if (crossed is { } passed)
            alerts.RaiseOfAccount(RuleKinds.Followers, account, new() { Threshold = passed, Count = followers });
    }

    private async Task CheckDrop(AccountRecord account, Count followers)
    {
        if (alerts.Thresholds(RuleKinds.FollowerDrop, account) is not [var percent, ..])
            return;
        var firedAt = (await alerts.MarkOf(account.Key, RuleKinds.FollowerDrop))?.At;
        if (alerts.Now - firedAt <= DropRest)
            return;
        var track = Track.Of(await alerts.History.Log.All(account.Key), (int)AccountMetric.Followers);
        if (Conditions.DroppedFrom(track, percent) is not { } peak)
            return;

        alerts.SetMark(account.Key, RuleKinds.FollowerDrop);
        alerts.RaiseOfAccount(RuleKinds.FollowerDrop, account, new() { Peak = peak, Count = followers });
    }
}
