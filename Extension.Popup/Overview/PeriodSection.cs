using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Posts;
using Tracker.Views.Charts;
using Tracker.Views.Frame;
using Tracker.Views.Posts;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;

namespace Tracker.Views.Overview;

/// <summary>An account day by day: the period's figures against the one before, and their charts.</summary>
public sealed class PeriodSection(ViewServices services, Trend trend, Period period, Video[] posts)
{
    private readonly DailyLines _days = new(period);
    private readonly Period _upToNow = PeriodChoice.UpToNow(period, services.Today);

    public static string HowChanges =>
        Say(
            "The change sets each day against the same day of the period before, and needs half the days known in "
                + "both. Days are UTC days."
        );

    public bool HasViews => period.AllDays.Any(day => trend.ViewsOn(day) is not null);

    public bool HasFollowerCurve => _upToNow.AllDays.Count(day => trend.FollowersOn(day) is not null) > 1;

    public Tile[] Tiles =>
        [
            Total("periodViews", Say("Views"), period.Sum(trend.ViewsOn, trend.IsEstimated)),
            Total("periodLikes", Say("Likes"), period.Sum(trend.LikesOn, trend.IsEstimated)),
            Engagement(),
            Followers(),
            Published(),
        ];

    public string Source =>
        trend.IsEstimated
            ? Say(
                "Estimated from what the tracked posts gained between the times that Tracker saw them, spread evenly "
                    + "over that time. A day is left out unless those times are at most {number} days apart, or about "
                    + "one for a new post.",
                Formats.Number(CollectedDays.LongestGapDays)
            )
            : Say("From TikTok Studio. A gap is a day without data.");

    public View? Charts() =>
        !HasViews && !HasFollowerCurve
            ? null
            : Stack(
                HasViews ? ViewsChart() : null,
                Columns(EngagementChart(), HasFollowerCurve ? FollowersChart() : null)
            );

    private string Basis(Compared compared)
    {
        var known = Formats.DaysKnown(compared.Figure.Basis, period.Length);
        var changeRestsOnOthers = compared.Change.Value is not null && compared.Change.Basis != compared.Figure.Basis;
        return changeRestsOnOthers
            ? Say("{daysKnown}; change on {numberOfDays}", known, Formats.Number(compared.Change.Basis))
            : known;
    }

    private Tile Total(string id, string label, Compared sum) =>
        new(id, label, Formats.Count(sum.Figure), Basis(sum))
        {
            Change = Changes.OfFraction(sum.Change),
            How = $"{Source} {HowChanges}",
        };

    private Tile Engagement()
    {
        var rate = period.Engagement(trend);
        return new("periodEngagement", Say("Engagement rate"), Formats.Engagement(rate.Figure), Basis(rate))
        {
            Change = Changes.OfPoints(rate.Change),
            How = $"{PostFormulas.Engagement} {HowChanges}",
        };
    }

    private Tile Followers()
    {
        var (count, change) = _upToNow.Followers(trend);
        var basis = change.Value is null
            ? Say("as last seen")
            : Say("change over {duration}", Formats.DayCount(change.Basis));
        return new("periodFollowers", Say("Followers"), Formats.Count(count), basis)
        {
            Change = Changes.OfCount(change),
        };
    }

    private Tile Published()
    {
        var days = posts.Where(post => post.IsPublic()).Select(post => post.PublishedAt()?.Day);
        var count = posts.Length == 0 ? (int?)null : days.Count(period.Contains);
        return new(
            "periodPosts",
            Say("Posts published"),
            Formats.Number(count),
            Say("tracked, in {duration}", Formats.DayCount(period.Length))
        );
    }

    private View ViewsChart()
    {
        var basis = trend.MeasuredPosts is { } measured
            ? SayCounted(measured, "estimated from {count} post", "estimated from {count} posts")
            : Say("from Studio");
        var lines = _days.WithPosts(_days.Views(trend, Say("Views"), Palette.Main, LineStyle.Area), posts);
        return Chart("viewsChart", new(Say("Views a day"), _days.Axis, lines, Formats.Tick), basis, Source);
    }

    private View? EngagementChart()
    {
        var lines = _days.WithPosts(_days.Engagement(trend), posts);
        var chart = new ChartSpec(Say("Engagement rate"), _days.Axis, lines, percent => Formats.Share(percent / 100));
        return chart.HasData ? Chart("engagementChart", chart, null, $"{PostFormulas.Engagement} {Source}") : null;
    }

    private View FollowersChart()
    {
        var how = Say("Studio's daily count, or else the last count that Tracker saw that day.");
        var days = new DailyLines(_upToNow);
        var lines = days.WithPosts(days.Followers(trend, Say("Followers"), Palette.Main), posts);
        return Chart(
            "followersChart",
            new(Say("Followers"), days.Axis, lines, Formats.Tick, StartsAtZero: false),
            null,
            how
        );
    }

    private View Chart(string id, ChartSpec chart, string? basis, string how) =>
        Card(id, new CardHead(chart.Name, basis, how), services.Charts.Draw(chart));
}
