using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Frame;

/// <summary>The banner on a post or an account that TikTok does not show.</summary>
public sealed class AbsenceNote(ViewServices services, UserSettings settings)
{
    public View? Of(Video post)
    {
        var meaning = post.State switch
        {
            States.Deleted => Say("TikTok says that this post no longer exists."),
            States.Private => Say("Only its author, or people whom they allow, can see it."),
            States.InReview => Say("TikTok is checking it, and may show it again."),
            _ => Say("TikTok withholds it, perhaps only in this region, and did not say that it is deleted."),
        };
        return Draw(StateLabels.OfPost(post.State), post.StateSince, meaning);
    }

    public View? Of(Account account)
    {
        var meaning =
            account.State == States.Deleted
                ? Say("TikTok knows no account by this name. It was deleted, banned or renamed.")
                : Say("Only its followers can see its posts.");
        return Draw(StateLabels.OfAccount(account.State), account.StateSince, meaning);
    }

    private View? Draw(string? label, Moment? since, string meaning)
    {
        if (label is null)
            return null;

        var rule = new AlertRule(RuleKinds.Gone, AlertRule.OwnAndWatched, 0, Enabled: true);
        var offer = settings.AlertRules.Any(known => known.Kind == RuleKinds.Gone)
            ? null
            : Button(
                "button small",
                () => services.Save(new() { AlertRules = [.. settings.AlertRules, rule] }),
                Say("Alert me when this happens")
            );
        var text = Div(
            "notice-text",
            Tag("strong", null, StateLabels.Since(label, since)),
            Tag("p", null, meaning + " " + Say("Its counts and history stay.")),
            offer
        );
        return H("div", new() { Id = "state", Class = "notice" }, text);
    }
}
