using Tracker.Browser.Bindings;
using Tracker.Metrics.Analysis;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messages;
using Tracker.Views.Dashboard.Charting;
using Tracker.Views.Dashboard.Parts;
using Tracker.Views.Drawing;
using static Tracker.Views.Dashboard.Parts.Cards;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Views;

/// <summary>How one account is doing over a period.</summary>
public sealed class OverviewView(Services services) : IView
{
    private const int LatestShown = 5;

    public async Task<Func<View>> Load(ViewContext context)
    {
        if (context.Account is not { } account)
            return NothingTracked(services);

        var chosen = PeriodChoice.Of(context.Route, services.Today);
        var trend = await services.Background.Ask(new GetTrend(account.Key, chosen is null ? null : Math.Max(0, chosen.Previous.First - 1)));
        var period = chosen ?? new(Math.Min(trend.FirstDay, services.Today - 1), services.Today - 1);
        var latest = await services.Background.Ask(new GetLatestPosts(account.Key, period.First, LatestShown));
        var gainers = await services.Background.Ask(new GetGainers(account.Key));
        return () => Stack(
            Headlines(trend, period, latest.Videos),
            Note($"{DateFormats.Range(period.First, period.Last)}, in UTC days. A change sets each day against the same day of the period before, and needs half the days known in both."),
            DailyCharts(account, trend, period, latest.Videos),
            Columns(Fastest(gainers), Newest(latest)));
    }

    private static string Basis(Compared figure, Period period) =>
        $"{Formats.Number(figure.Figure.Basis)} of {Formats.DayCount(period.Length)} known" + (figure.Change.Value is null || figure.Change.Basis == figure.Figure.Basis ? "" : $"; change on {figure.Change.Basis}");

    private static View Fastest(Gainers gainers) => Card(
        "gainers",
        "Gaining fastest now",
        $"Views gained ÷ hours between a post's last two readings, the later one within 48 hours. {Formats.Posts(gainers.Measured)} measured.",
        gainers.Fastest.Length == 0
            ? Missing("No post has gained between two readings lately. Look at this account on TikTok again in an hour or more.")
            : PostList(gainers.Fastest.Select(gainer => (gainer.Video, Span("score", Formats.PerHour(gainer.Speed))))));

    private static View Newest(LatestPosts latest) => Card(
        "latest",
        "Latest posts",
        Formulas.Outlier(latest.Baseline),
        latest.Videos.Length == 0
            ? Missing("No posts of this account are tracked yet. Open its profile.")
            : PostList(latest.Videos.Take(LatestShown).Select(post => (post, Score(Outliers.Score(post, latest.Baseline))))));

    private static View PostList(IEnumerable<(Video Post, View Figure)> rows) => Tag("ul", "post-list", [.. rows.Select(row => Tag(
        "li",
        null,
        Link(null, Route.ToPost(row.Post.Id), Caption(row.Post), Span("note", $"{Formulas.Posted(row.Post)} · {Formats.Brief(row.Post.Views, row.Post.HasRoundedViews())} views")),
        row.Figure))]);

    private View Headlines(Trend trend, Period period, Video[] posts)
    {
        var (views, likes, engagement) = (period.Sum(trend.ViewsOn, trend.IsEstimated), period.Sum(trend.LikesOn, trend.IsEstimated), period.Engagement(trend));
        var followers = PeriodChoice.UpToNow(period, services.Today).Followers(trend);
        var published = posts.Count(post => post.IsPublic() && Days.Containing(post.PublishedAt()) is var day && day >= period.First && day <= period.Last);
        return Figures(
            Figure("periodViews", "Views", Formats.Count(views.Figure), Basis(views, period), Changes.OfFraction(views.Change)),
            Figure("periodLikes", "Likes", Formats.Count(likes.Figure), Basis(likes, period), Changes.OfFraction(likes.Change)),
            Figure("periodEngagement", "Engagement rate", Formats.Engagement(engagement.Figure), Basis(engagement, period), Changes.OfPoints(engagement.Change)),
            Figure("periodFollowers", "Followers", Formats.Count(followers.Figure), Formulas.FollowerChange(followers.Change), Changes.OfCount(followers.Change)),
            Figure("periodPosts", "Posts published", Formats.Number(published), "of the posts tracked"));
    }

    private View DailyCharts(Account account, Trend trend, Period period, Video[] posts)
    {
        var (days, upToNow) = (new DailyLines(period), new DailyLines(PeriodChoice.UpToNow(period, services.Today)));
        var whyEmpty = account.Own
            ? "No daily figures in this period. Open Analytics in TikTok Studio to collect up to a year of them."
            : $"No daily figures in this period. They come from visits to this profile that are at most {CollectedDays.LongestGapDays} days apart.";
        return Stack(
            Card("viewsChart", "Views a day", Formulas.DailySource(trend), services.Charts.Draw(
                new("Views a day", days.Axis, days.WithPosts(days.Views(trend, "Views", Palette.Main, LineStyle.Area), posts), Formats.Tick), whyEmpty)),
            Columns(
                Card("engagementChart", "Engagement rate", "Each day's (likes + comments + shares) ÷ views.", services.Charts.Draw(
                    new("Engagement rate", days.Axis, days.WithPosts(days.Engagement(trend), posts), percent => Formats.Share(percent / 100)), whyEmpty)),
                Card("followersChart", "Followers", "Studio's daily count, or else the last count seen that day.", services.Charts.Draw(
                    new("Followers", upToNow.Axis, upToNow.WithPosts(upToNow.Followers(trend, "Followers", Palette.Main), posts), Formats.Tick, StartsAtZero: false),
                    "No follower count was seen in this period. Open the account's profile."))));
    }
}
