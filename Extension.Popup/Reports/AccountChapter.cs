using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Earnings;
using Tracker.Metrics.Posts;
using Tracker.Views.Audience;
using Tracker.Views.Charts;
using Tracker.Views.Earnings;
using Tracker.Views.Frame;
using Tracker.Views.Overview;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.FigureTiles;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Reports;

/// <summary>One account's part of a report.</summary>
/// <param name="posts">All that are tracked, newest first.</param>
public sealed class AccountChapter(ViewServices services, Account account, Trend trend, Video[] posts, Period period)
{
    private const int BestShown = 6;

    private readonly PeriodSection _days = new(services, trend, period, posts);

    public string Name => Formats.Name(account);

    /// <summary>Views, likes, engagement, followers and posts. Those that are not known hold a dash.</summary>
    public Tile[] Tiles => _days.Tiles;

    public string? Source =>
        _days.HasViews && trend.IsEstimated ? Say("Daily figures marked ≈:") + " " + _days.Source : null;

    public async Task<View?[]> Draw(bool includesMoney)
    {
        var best = PostsIn(period)
            .Where(PaperPosts.IsPresentable)
            .OrderByDescending(post => post.Views)
            .Take(BestShown);
        var studio = new Breakdowns((await services.Background.Ask(new GetInsights(account.Key, null))).Insights);
        return
        [
            Figures(Tiles),
            StillChart.Draw(
                _days.HasViews ? Views() : null,
                trend.IsEstimated ? Say("estimated") : Say("from TikTok Studio")
            ),
            Columns(StillChart.Draw(_days.HasFollowerCurve ? Followers() : null), Published()),
            await PaperPosts.Card(
                services.Background,
                Say("Best posts"),
                Say("published in the period"),
                [.. best],
                PaperPosts.Dates
            ),
            studio.OfFollowers() is { } audience ? Div("keep", Tag("h3", null, Say("Followers")), audience) : null,
            includesMoney ? await Earnings() : null,
        ];
    }

    private List<Video> PostsIn(Period days) =>
        [.. posts.Where(post => post.IsPublic() && days.Contains(post.PublishedAt()?.Day))];

    private ChartSpec Views()
    {
        var lines = new DailyLines(period);
        var now = lines.Views(trend, Say("This period"), Palette.Main, LineStyle.Area);
        var before = new DailyLines(period.Previous).Views(
            trend,
            Say("The one before"),
            Palette.Reference,
            LineStyle.Dashed
        );
        return new(
            Say("Views a day"),
            lines.Axis,
            before.Values.Any(value => value is not null) ? [now, before] : [now],
            Formats.Tick
        );
    }

    private ChartSpec Followers()
    {
        var lines = new DailyLines(PeriodChoice.UpToNow(period, services.Today));
        return new(
            Say("Followers"),
            lines.Axis,
            [lines.Followers(trend, Say("Followers"), Palette.Main)],
            Formats.Tick,
            StartsAtZero: false
        );
    }

    private View? Published()
    {
        // Where the tracked posts do not reach back to the period before, too few would pass for a quiet time.
        var isBeforeKnown =
            account.Videos <= account.PostsTracked
            || posts.Any(post => post.Pinned != true && post.PublishedBy().Day < period.Previous.First);
        var (now, before) = (PostsIn(period), PostsIn(period.Previous));
        View?[] Row(string name, Func<List<Video>, string> figure) =>
            [name, figure(now), isBeforeKnown ? figure(before) : Formats.Unknown];

        View?[][] rows =
        [
            Row(Say("Posts"), some => Formats.Number(some.Count)),
            Row(Say("Their views"), some => Formats.Count(some.TotalViews())),
            Row(Say("Median views"), some => Formats.Count(some.MedianViews(fewest: 3))),
            Row(Say("Engagement"), some => Formats.Engagement(PostTraits.Engagement(some))),
        ];
        var table = DataTable.Draw(
            Say("Posts published"),
            [Say("Tracked posts"), Say("This period"), Say("Before")],
            rows
        );
        return posts.Length == 0
            ? null
            : Card(
                "published",
                Say("Posts published"),
                Say("Views as last read. Earlier posts have had longer to gain them."),
                table
            );
    }

    private async Task<View?> Earnings()
    {
        var report = await services.Background.Ask(new GetEarnings(account.Key, null));
        if (!report.Days.Within(period).Any())
            return null;

        var figures = new EarningFigures(report, period);
        return Div(
            "keep",
            Tag("h3", null, Say("Earnings, as TikTok estimates them")),
            Figures(figures.Earned(), figures.Average()),
            Columns(StillChart.Draw(figures.Chart), figures.Programmes())
        );
    }
}
