using Tracker.Background.History;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Texts;

namespace Tracker.Background.Alerts;

/// <summary>
/// Files alerts in the transaction that holds their cause, so that each fires once whenever the worker is stopped.
/// </summary>
public sealed class AlertWriter(StoredHistory history, UserSettings settings)
{
    private const int LongestCaption = 140;

    public StoredHistory History => history;

    public UserSettings Settings => settings;

    public Moment Now => history.Present.Now;

    public int Raised { get; private set; }

    /// <summary>The thresholds of the rules of one kind that cover an account, lowest first.</summary>
    /// <param name="isFollowed">Set for a post in a campaign, which counts as watched.</param>
    public List<double> Thresholds(string kind, AccountRecord account, bool isFollowed = false)
    {
        var isWatched = isFollowed || settings.WatchList.Any(watched => watched.Matches(account.Id, account.Handle));
        return
        [
            .. settings
                .AlertRules.Where(rule => rule.Kind == kind && rule.Covers(account, isWatched))
                .Select(rule => rule.Threshold)
                .Order(),
        ];
    }

    public async Task<Mark?> MarkOf(string subject, string name)
    {
        var mark = await history.Transaction.Get(MarkKind.Marks, $"{subject}/{name}");
        if (mark is null || !history.Present.IsAhead(mark.At))
            return mark;

        // Left as it is, a mark from a clock that ran ahead would hold its rule back until that time.
        mark = mark with { At = subject == MarkKind.Clock ? Now : history.Present.Rank(mark.At) };
        history.Transaction.Put(MarkKind.Marks, $"{subject}/{name}", mark);
        return mark;
    }

    public void SetMark(string subject, string name, bool isRaised = true) =>
        history.Transaction.Put(MarkKind.Marks, $"{subject}/{name}", new(Now, isRaised));

    /// <summary>True the first time only.</summary>
    public async Task<bool> IsFirst(string subject, string name)
    {
        if (await MarkOf(subject, name) is not null)
            return false;
        SetMark(subject, name);
        return true;
    }

    /// <summary>The highest of some thresholds that a subject's count has just crossed for the first time.</summary>
    public async Task<double?> Crossed(
        string subject,
        int position,
        Timeline before,
        Timeline after,
        IEnumerable<double> thresholds
    )
    {
        bool IsNewlyPast(double threshold) =>
            !Conditions.IsPast(before.Current.At(position), threshold)
            && Conditions.IsPast(after.Current.At(position), threshold);

        double? highest = null;
        foreach (var threshold in thresholds.Where(IsNewlyPast).Order())
        {
            var hasCrossed = Conditions.HasCrossed(await TrackSince(subject, position, before), threshold);
            if (hasCrossed && await IsFirst(subject, $"passed/{threshold}"))
                highest = threshold;
        }

        return highest;
    }

    /// <summary>
    /// A count just undated has left history, but is known to have come before those that are merged now.
    /// </summary>
    private async Task<List<TrackPoint>> TrackSince(string subject, int position, Timeline before)
    {
        var readings = await history.Log.All(subject);
        var wasMisdated = history.Present.IsAhead(before.LastAt) || Present.IsUndated(before.LastAt);
        return Track.Of(wasMisdated ? [new(Now, before.Current), .. readings] : readings, position);
    }

    public void RaiseOfPost(string kind, AccountRecord account, PostRecord post, AlertFacts facts)
    {
        facts.Handle = account.Handle;
        facts.Caption = LongTexts.Shorten(post.Details.Caption?.Value.Replace("\n", " ") ?? "", LongestCaption);
        var url = TikTokAddress.OfPost(account.Handle, post.Id, post.Details.Photo?.Value == true);
        File(Alert.Of(kind, Now, facts) with { Account = account.Key, PostId = post.Id, Url = url });
    }

    public void RaiseOfAccount(string kind, AccountRecord account, AlertFacts facts)
    {
        facts.Handle = account.Handle;
        var url = account.Handle is { } handle ? TikTokAddress.OfProfile(handle) : null;
        File(Alert.Of(kind, Now, facts) with { Account = account.Key, Url = url });
    }

    public void Raise(string kind, AlertFacts facts) => File(Alert.Of(kind, Now, facts));

    private void File(Alert alert)
    {
        var id = $"{SortKeys.Descending(Now)}/{alert.Kind}/{alert.PostId ?? alert.Account}/{Raised++}";
        history.Transaction.Put(AlertKind.Inbox, id, new AlertTexts(Language.English).Worded(alert with { Id = id }));
    }
}
