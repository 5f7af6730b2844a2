using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Posts;
using Tracker.Views.Ui;
using static Tracker.Views.Ui.FigureTiles;

namespace Tracker.Views.Posts;

/// <summary>The headline numbers of one post. Those that cannot be worked out yet are left out.</summary>
public sealed class PostFigures(Video post, PostReport report)
{
    public View? Counts() =>
        Figures(
            Stated("views", "Views", post.Views),
            Stated("likes", "Likes", post.Likes),
            Stated("comments", "Comments", post.Comments),
            Stated("shares", "Shares", post.Shares),
            Stated("saves", "Saves", post.Saves)
        );

    public View? Standing() => Figures(Rank(), Multiple(), AtSameAge(), Engagement(), LifetimeSpeed());

    public View? Outlook() => Figures([MeasuredSpeed(), .. report.Forecast.Select(Expected)]);

    private static Tile Expected(Forecast forecast)
    {
        var fittedTo =
            forecast.OwnPosts > 0
                ? $"how {Formats.Posts(forecast.OwnPosts)} of this account went on"
                : "how posts on TikTok usually go on";
        var views = Formats.Count(new(forecast.Views, 0, IsApproximate: true));
        return new(
            $"forecast{forecast.Day}",
            $"Forecast for day {forecast.Day}",
            views,
            $"likely {GrowthCard.RangeOf(forecast)}"
        )
        {
            How =
                $"From how fast it was gaining when it was last seen, and {fittedTo}. "
                + "Four posts in five end inside the range. "
                + "A post can always take off again, and no forecast sees that coming.",
        };
    }

    private Tile Stated(string name, string label, double? value) =>
        new(name, label, Formats.Stated(value, post.Approximate.Contains(name)));

    private Tile? Rank() =>
        report.Rank is { Of: > 1 } rank
            ? new("rank", "Rank by views", $"#{Formats.Number(rank.Place)}", $"of {Formats.Posts(rank.Of)} tracked")
            : null;

    private Tile Multiple()
    {
        var typical = report.Baseline;
        var basis = $"typical is {Formats.Count(typical)}, of {Formats.Posts(typical.Basis)}";
        return new("outlier", "Against the typical post", Formats.Times(Outliers.Score(post, typical)), basis)
        {
            How = PostFormulas.Multiple,
        };
    }

    private Tile? AtSameAge()
    {
        if (report.Growth is not [.., { Views: { } views } last])
            return null;

        var multiple = Formats.Times(last.Typical.Multiple(Count.Shown(views, last.IsRounded)));
        return new(
            "atSameAge",
            "Against the same age",
            multiple,
            $"{Formats.Posts(last.Typical.Basis)} at {Formats.Age(last.AgeMs)}"
        )
        {
            How = "Its views as a multiple of what the account's middle post had when it was just as old.",
        };
    }

    private Tile Engagement() =>
        new("engagement", "Engagement rate", Formats.Engagement(PostTraits.Engagement([post])))
        {
            How = PostFormulas.Engagement,
        };

    private Tile? MeasuredSpeed() =>
        report.Speed is { } speed
            ? new(
                "speed",
                "Measured speed",
                Formats.PerHour(speed),
                $"in the {Formats.Age(speed.To - speed.From)} to {Formats.Moment(speed.To)}"
            )
            {
                How =
                    "The views that it gained for each hour between its last two readings that differ by more "
                    + "than rounding.",
            }
            : null;

    private Tile? LifetimeSpeed()
    {
        if (
            (report.ViewsReadAt - post.PublishedAt())?.TotalHours is not ({ } hours and >= 1)
            || post.Views is not { } views
        )
        {
            return null;
        }

        var isApproximate = post.HasRoundedViews() || post.ExactPostTime() is null;
        var speed = Formats.PerHour(new(views / hours, Moment.Epoch, Moment.Epoch, isApproximate));
        return new("lifetimeSpeed", "Lifetime average", speed, "views an hour since posting");
    }
}
