using Tracker.Metrics.Alerts;
using Tracker.Metrics.Analysis;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Records;

namespace Tracker.Background.Alerting;

/// <summary>The rules about an account's counts, checked as they are merged.</summary>
public sealed class AccountAlerts(AlertBook alerts)
{
    public const string CountRose = "postCountRose";
    public const string PostSeen = "newPostSeen";

    private const double DropRestMs = 7 * Days.DayMs;
    private const double NewForMs = 3 * Days.DayMs;

    /// <param name="countsPosts">Set for refreshed pages, which have the number of posts but no list of them.</param>
    public async Task Check(string key, Timeline before, bool countsPosts)
    {
        if (before.Readings == 0 || await alerts.Books.Accounts.Get(key) is not { } account || alerts.Now - account.Timeline.LastAt > Days.DayMs)
            return;
        var now = account.Timeline.Current;
        if (before.Current.OfAccount(AccountMetric.Followers) is { } earlier && now.OfAccount(AccountMetric.Followers) is { } followers && followers != earlier)
            await CheckFollowers(account, before, earlier, followers);
        if (countsPosts && now.OfAccount(AccountMetric.Videos)?.Least > before.Current.OfAccount(AccountMetric.Videos)?.Most && alerts.Now - before.LastAt <= NewForMs
            && alerts.Thresholds(RuleKinds.NewPost, account).Count > 0 && !((await alerts.MarkOf(key, PostSeen))?.At > before.LastAt + Days.HourMs / 60))
        {
            alerts.SetMark(key, CountRose);
            alerts.RaiseOfAccount(RuleKinds.NewPost, account, $"{AlertBook.NameOf(account)} has posted", "Open the profile, and Tracker picks up the new post.");
        }
    }

    private async Task CheckFollowers(AccountRecord account, Timeline before, Count earlier, Count followers)
    {
        var milestones = alerts.Thresholds(RuleKinds.Followers, account).Concat(alerts.Thresholds(RuleKinds.Milestones, account).Take(1).SelectMany(Conditions.RoundNumbers));
        if (await alerts.Crossed(account.Key, (int)AccountMetric.Followers, before, account.Timeline, milestones) is { } passed)
            alerts.RaiseOfAccount(RuleKinds.Followers, account, $"{AlertBook.NameOf(account)} passed {alerts.Number(passed)} followers", $"It has {alerts.Shown(followers)}.");
        if (followers.Most < earlier.Most && alerts.Thresholds(RuleKinds.FollowerDrop, account) is { Count: > 0 } shares
            && !(alerts.Now - (await alerts.MarkOf(account.Key, RuleKinds.FollowerDrop))?.At <= DropRestMs)
            && Conditions.DroppedFrom(Track.Of(await alerts.Books.Log.All(account.Key), (int)AccountMetric.Followers), shares[0]) is { } peak)
        {
            alerts.SetMark(account.Key, RuleKinds.FollowerDrop);
            alerts.RaiseOfAccount(RuleKinds.FollowerDrop, account, $"{AlertBook.NameOf(account)} is losing followers", $"From {alerts.Shown(peak)} to {alerts.Shown(followers)} within a week.");
        }
    }
}
