using Tracker.Browser.Bindings;
using Tracker.Metrics.Analysis;
using Tracker.Metrics.Messages;
using Tracker.Views.Dashboard.Parts;
using Tracker.Views.Drawing;
using static Tracker.Views.Dashboard.Parts.Cards;

namespace Tracker.Views.Dashboard.Views;

/// <summary>What to post next, and when.</summary>
public sealed class InsightsView(Services services) : IView
{
    private const int BestShown = 6;
    private const int WorstShown = 2;
    private const int WeeksShown = 12;

    public async Task<Func<View>> Load(ViewContext context)
    {
        if (context.Account is not { } account)
            return NothingTracked(services);

        var posts = await PostsView.All(services.Background, account.Key);
        var studio = new Breakdowns((await services.Background.Ask(new GetInsights(account.Key, null))).Insights);
        var (times, rankings, cadence) = (new BestTimes(posts, LocalTime), new Rankings(posts), new Cadence(posts));
        var (hashtags, sounds, lengths, median) = (rankings.Hashtags(), rankings.Sounds(), rankings.Lengths(), rankings.AccountMedian);
        return () => Stack(
            Figures(
                Best("bestDay", "Best day", times.BestDay(), DateFormats.Weekday),
                Best("bestTime", "Best time", times.BestBlock(), Heatmap.BlockName),
                Figure("postsPerWeek", "Posts a week", Formats.Tenths(cadence.PerWeek.Value), cadence.PerWeek.Value is null
                    ? $"needs {Cadence.Fewest} posts"
                    : $"the latest {cadence.PerWeek.Basis} posts ÷ the weeks since the oldest"),
                Figure("medianGap", "Days between posts", Formats.Tenths(cadence.MedianGapDays.Value), cadence.MedianGapDays.Value is null
                    ? $"needs {Cadence.Fewest} posts"
                    : $"median over the latest {cadence.MedianGapDays.Basis} posts"),
                Figure("latestPost", "Latest post", cadence.LatestPost is { } at ? Formats.Ago(at) : Formats.Unknown, "of the posts tracked")),
            Columns(
                Heatmap.Draw(times),
                Stack(
                    studio.Hours("followerHours", "When followers are active", services.Clock.Now)
                        ?? Card("followerHours", "When followers are active", null, Missing("TikTok gives this only to an account's owner, under Analytics, Followers, in TikTok Studio.")),
                    Weeks(cadence))),
            Columns(Ranking("hashtags", "Hashtags", hashtags, median), Ranking("sounds", "Sounds", sounds, median), Ranking("lengths", "Video lengths", lengths, median)));
    }

    private static WeekTime LocalTime(double unixMs)
    {
        var date = new LocalDate(unixMs);
        return new((date.GetDay() + 6) % 7, date.GetHours());
    }

    private static View Best(string id, string label, (int Choice, Derived Lift)? best, Func<int, string> name) => best is var (choice, lift)
        ? Figure(id, label, name(choice), $"{Formats.Times(lift)} the usual views, on {Formats.Posts(lift.Basis)}")
        : Figure(id, label, Formats.Unknown, $"needs {BestTimes.FewestPosts} posts, and two to compare with {BestTimes.FewestToRecommend} each");

    private static View Weeks(Cadence cadence) => Card(
        "cadence",
        "Posts each week",
        "Tracked public posts that are not pinned, in the weeks up to the last visit.",
        cadence.Weeks(WeeksShown) is { Count: > 0 } weeks
            ? Bars.Upright([.. weeks.Select(week => new Bar(DateFormats.ShortDate(week.Start), week.Posts, Formats.Number(week.Posts)))], labelEvery: 3)
            : Missing("The tracked posts span less than a week. Scroll down the profile to collect older ones."));

    private static View Ranking(string id, string title, List<Ranked> ranked, Derived median)
    {
        var shown = ranked.Count <= BestShown + WorstShown ? ranked : [.. ranked.Take(BestShown), .. ranked.Skip(ranked.Count - WorstShown)];
        var selection = shown.Count < ranked.Count ? $" The best {BestShown} and worst {WorstShown} of {ranked.Count}." : "";
        return shown.Count == 0
            ? Card(id, title, null, Missing($"This needs {Outliers.Fewest} posts over 72 hours old, and {Rankings.FewestInGroup} of a kind. Scroll down the account's profile to collect more."))
            : Card(id, title, $"Their median views ÷ {Formats.Count(median)}, the median of all {Formats.Posts(median.Basis)} over 72 hours old.{selection}", Bars.Across(
                [.. shown.Select(group => new Bar(group.Name, group.Lift.Value ?? 0, Formats.Times(group.Lift)) { Detail = Formats.Posts(group.Lift.Basis), IsMuted = group.Lift.Value < 1 })]));
    }
}
