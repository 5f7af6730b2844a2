using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Texts;

namespace Tracker.Metrics.Alerts;

/// <summary>Words an alert's facts.</summary>
public sealed class AlertTexts(Language language)
{
    private const int DaysInWeek = 7;

    /// <summary>
    /// With its title and text in this language. One without facts, or of an unknown kind, keeps its own.
    /// </summary>
    public Alert Worded(Alert alert)
    {
        if (alert.Facts is not { } facts)
            return alert;
        var said = alert.PostId is null ? OfAccount(alert.Kind, facts) : OfPost(alert.Kind, facts);
        if (said is not var (title, detail))
            return alert;
        string[] lines = [facts.Caption ?? "", detail];
        return alert with { Title = title, Text = string.Join("\n", lines.Where(line => line != "")) };
    }

    private (string Title, string Detail)? OfPost(string kind, AlertFacts facts)
    {
        var name = NameOf(facts.Handle);
        return kind switch
        {
            RuleKinds.Views => (
                language.Say("A post by {account} passed {threshold} views", name, Number(facts.Threshold)),
                language.Say("It has {number}.", Shown(facts.Count))
            ),
            RuleKinds.TakingOff => (
                language.Say("A post by {account} is taking off", name),
                language.Say(
                    "{views} views, against a median of ≈{median} for {posts} other posts at the same age.",
                    Shown(facts.Count),
                    Number(facts.Usual),
                    Number(facts.Basis)
                )
            ),
            RuleKinds.NewPost => (language.Say("{account} has posted", name), ""),
            RuleKinds.Gone => (WhatHappenedToPost(facts.State, name), language.Say("Its history stays.")),
            _ => null,
        };
    }

    private (string Title, string Detail)? OfAccount(string kind, AlertFacts facts)
    {
        var name = NameOf(facts.Handle);
        return kind switch
        {
            RuleKinds.Followers => (
                language.Say("{account} passed {threshold} followers", name, Number(facts.Threshold)),
                language.Say("It has {number}.", Shown(facts.Count))
            ),
            RuleKinds.FollowerDrop => (
                language.Say("{account} is losing followers", name),
                language.Say("From {peak} to {number} within a week.", Shown(facts.Peak), Shown(facts.Count))
            ),
            RuleKinds.NewPost => (
                language.Say("{account} has posted", name),
                language.Say("Its number of posts has risen.")
            ),
            RuleKinds.Engagement => (language.Say("Engagement of {account} has fallen", name), Engagement(facts)),
            RuleKinds.Unseen => (
                language.SayCounted(
                    facts.Days ?? 0,
                    "No new numbers for {account} in {count} day",
                    "No new numbers for {account} in {count} days",
                    name
                ),
                language.Say("Open it on TikTok to keep its history going.")
            ),
            RuleKinds.Gone when facts.State == States.Private => (
                language.Say("{account} is private now", name),
                language.Say("Its history stays.")
            ),
            RuleKinds.Gone => (
                language.Say("{account} has gone", name),
                language.Say("It was deleted, banned or renamed. Its history stays.")
            ),
            Alert.Digest => (language.Say("Your week on TikTok"), string.Join("\n", (facts.Weeks ?? []).Select(Week))),
            Alert.RefreshStopped => (
                language.Say("Refresh has stopped"),
                language.Say(
                    "TikTok showed {obstacle}. Tracker makes no more requests until you resume it.",
                    language.Retell(facts.Obstacle ?? "")
                )
            ),
            Alert.Test => (language.Say("A test from Tracker"), language.Say("Alerts will arrive here.")),
            _ => null,
        };
    }

    private string WhatHappenedToPost(string? state, string name) =>
        state switch
        {
            States.Deleted => language.Say("A post by {account} has been deleted", name),
            States.Private => language.Say("A post by {account} is private now", name),
            States.InReview => language.Say("A post by {account} is in review", name),
            _ => language.Say("A post by {account} is no longer shown", name),
        };

    private string Engagement(AlertFacts facts) =>
        language.Say(
            "(likes + comments + shares) ÷ views is ≈{recent}% over its latest {posts} posts, "
                + "and ≈{usual}% over the {earlier} before.",
            Number(facts.Recent),
            Number(Conditions.RecentPosts),
            Number(facts.Usual),
            Number(facts.Basis)
        );

    private string Week(AccountWeek week)
    {
        string?[] parts = [WeekViews(week.Views), WeekChange(week.Change), WeekFollowers(week.Followers)];
        var measured = string.Join(", ", parts.OfType<string>());
        return $"{NameOf(week.Handle)}: {(measured == "" ? language.Say("nothing was measured") : measured)}";
    }

    private string? WeekViews(Derived views) =>
        views.Value is null
            ? null
            : language.SayCounted(
                views.Basis,
                "{views} views in {count} known day",
                "{views} views in {count} known days",
                (views.IsApproximate ? "≈" : "") + Number(views.Value)
            );

    private string? WeekChange(Derived change) =>
        change.Value is { } fraction
            ? language.Say("{change}% on the week before", Signed(Math.Round(fraction * 100), change))
            : null;

    // Two counts a day apart must not pass for the week's change.
    private string? WeekFollowers(Derived gain) =>
        gain switch
        {
            { Value: { } value, Basis: < DaysInWeek } => language.Say(
                "{gain} followers in {days} of its 7 days",
                Signed(value, gain),
                Number(gain.Basis)
            ),
            { Value: { } value } => language.Say("{gain} followers", Signed(value, gain)),
            _ => null,
        };

    private string NameOf(string? handle) => handle is null ? language.Say("An account") : "@" + handle;

    private string Number(double? value) => value is { } known ? language.Number(known) : "—";

    private string Shown(Count? count) => (count?.IsRounded == true ? "≈" : "") + Number(count?.Value);

    private string Signed(double value, Derived figure) =>
        $"{(figure.IsApproximate ? "≈" : "")}{(value > 0 ? "+" : "")}{Number(value)}";
}
