using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Alerts;

/// <summary>The rule about posts and accounts that TikTok has stopped showing.</summary>
public sealed class AbsenceAlerts(AlertWriter alerts)
{
    // Studio goes on showing a post that visitors cannot see, so its state can come and go with each look.
    private static Duration Rest => Duration.FromDays(7);

    public async Task Check(AccountRecord account, PostRecord? post)
    {
        if (
            (post is null ? account.Absence : post.Absence) is not { } absence
            || alerts.Now - absence.At > Duration.FromDays(1)
        )
        {
            return;
        }

        // A whole account that has turned private makes one alert, not one for each post.
        var isExplained = post is not null && account.Absence is not null;
        var isFollowed = post is not null && await alerts.History.IsFollowed(post.Id);
        if ((isExplained && !isFollowed) || alerts.Thresholds(RuleKinds.Gone, account, isFollowed).Count == 0)
            return;

        var (subject, mark) = (post?.Id ?? account.Key, $"{RuleKinds.Gone}/{absence.State}");
        if (alerts.Now - (await alerts.MarkOf(subject, mark))?.At <= Rest)
            return;

        alerts.SetMark(subject, mark);
        var facts = new AlertFacts { State = absence.State };
        if (post is null)
            alerts.RaiseOfAccount(RuleKinds.Gone, account, facts);
        else
            alerts.RaiseOfPost(RuleKinds.Gone, account, post, facts);
    }
}
