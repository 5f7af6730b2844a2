using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Patterns;
using Tracker.Metrics.Posts;
using Tracker.Views.Audience;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.FigureTiles;

namespace Tracker.Views.Patterns;

/// <summary>Which days, times, lengths, hashtags and sounds did better than chance explains.</summary>
public sealed class PatternsView(ViewServices services) : IView
{
    // Enough to leave 25 after the pinned and private ones.
    private const int PostsForRhythm = 60;

    public ViewOutline Outline { get; } = new("insights", Say("Patterns"), Icons.Clock) { HasAccount = true };

    public async Task<Func<View>> Load(ViewContext context)
    {
        if (context.Account is not { } account)
            return EmptyStates.NothingTracked(services);

        var worker = services.Background;
        var report = await worker.Ask(new GetPatterns(account.Key));
        var studio = new Breakdowns((await worker.Ask(new GetInsights(account.Key, null))).Insights);
        var weeksBegin = account.LastSeen.Day - 7 * (Rhythm.WeeksShown + 2);
        var cadence = new Cadence(
            (await worker.Ask(new GetLatestPosts(account.Key, Day.Max(weeksBegin, Day.Epoch), PostsForRhythm))).Videos
        );
        return () =>
            Stack(
                FindingsCard.Draw(report, account.Own),
                Figures(
                    Best("bestDay", Say("Best day"), report, Questions.Day),
                    Best("bestTime", Say("Best time"), report, Questions.Time),
                    Rhythm.PerWeek(cadence),
                    Rhythm.Gap(cadence),
                    Rhythm.Latest(cadence)
                ),
                Columns(
                    GroupCard.Draw("hashtags", Say("Hashtags"), report, Questions.Hashtag),
                    GroupCard.Draw("sounds", Say("Sounds"), report, Questions.Sound),
                    GroupCard.Draw("lengths", Say("Video lengths"), report, Questions.Length),
                    GroupCard.Draw("labels", Say("TikTok's topics"), report, Questions.Topic)
                ),
                Timing(report, studio, cadence)
            );
    }

    private static Tile? Best(string id, string label, PatternReport report, string question)
    {
        var tested = report.Patterns.Where(pattern => pattern.Question == question).ToList();
        if (tested.FirstOrDefault(pattern => pattern.Verdict == Verdicts.Better) is { } best)
        {
            return new(
                id,
                label,
                Sentences.NameOf(best),
                SayCounted(
                    best.Posts,
                    "{multiple} the views, on {count} post",
                    "{multiple} the views, on {count} posts",
                    Formats.Times(best.Lift)
                )
            );
        }

        var posts = report.Questions.First(asked => asked.Question == question).Posts;
        return posts < RankTest.FewestPosts
            ? null
            : new(
                id,
                label,
                Say("None yet"),
                SayCounted(posts, "none stands out in {count} post", "none stands out in {count} posts")
            );
    }

    private View? Timing(PatternReport report, Breakdowns studio, Cadence cadence)
    {
        var hours = studio.Hours("followerHours", Say("When followers are active"), services.Clock.Now);
        var weeks = Rhythm.Weeks(cadence);
        return Columns(new Heatmap(report).Draw(), hours is null ? weeks : Stack(hours, weeks));
    }
}
