using Tracker.Browser.Bindings;
using Tracker.Metrics.Patterns;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Patterns;

/// <summary>What stands out in an account's posts, and what does not.</summary>
public static class FindingsCard
{
    private const int MostOfQuestion = 3;

    // With fewer posts, even a doubling of views is missed more often than not.
    private const int PostsToBeSure = 100;

    public static string How =>
        Say(
            "Each post is compared only with the 20 or so that went out around the same time, so an account's growth "
                + "makes no difference, and neither does one lucky hit. Something is named only if it made a "
                + "difference of a fifth or more, and chance would do that less than 1 time in 25. It tells what "
                + "happened, not why, and the next posts usually show less of it."
        );

    public static View Draw(PatternReport report, bool isOwn)
    {
        var posts = report.Questions.Max(question => question.Posts);
        var clear = report.Patterns.Where(pattern => pattern.Verdict != Verdicts.Unclear).ToList();
        var findings = clear
            .Where(pattern => pattern.Verdict == Verdicts.Better || !clear.Any(pattern.Mirrors))
            .OrderByDescending(pattern => Math.Abs(Math.Log(pattern.Lift)))
            .GroupBy(pattern => pattern.Question)
            .SelectMany(question => question.Take(MostOfQuestion))
            .OrderBy(pattern => pattern.Verdict != Verdicts.Better)
            .Select(pattern => Sentences.Of(pattern, isOwn));
        var silent = report.Questions.Where(asked =>
            asked.Posts > 0 && clear.All(pattern => pattern.Question != asked.Question)
        );
        var content =
            posts < RankTest.FewestPosts
                ? [TooFewPosts(posts)]
                : findings.Concat(silent.Select(asked => Silence(asked, report)));
        var advice = posts is >= RankTest.FewestPosts and < PostsToBeSure
            ? Note(
                Say(
                    "With under {number} posts only large differences show. Scroll down the profile to collect more.",
                    Formats.Number(PostsToBeSure)
                )
            )
            : null;
        return Cards.Card(
            "findings",
            new CardHead(Say("What stands out"), Formats.Posts(posts), How),
            [.. content, advice]
        );
    }

    private static View Silence(AskedQuestion asked, PatternReport report)
    {
        var isTested = report.Patterns.Any(pattern => pattern.Question == asked.Question);
        return Sentences.Draw(
            Verdicts.Unclear,
            isTested ? Silences.NoneStandsOut(asked) : Silences.TooFewToJudge(asked.Question)
        );
    }

    private static View TooFewPosts(int posts) =>
        Sentences.Draw(
            Verdicts.Unclear,
            Say(
                "It takes {needed} posts over 3 days old to tell a pattern from chance, "
                    + "and Tracker has {number}. Scroll down the profile on TikTok to collect more.",
                Formats.Number(RankTest.FewestPosts),
                Formats.Number(posts)
            )
        );
}
