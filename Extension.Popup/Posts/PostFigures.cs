using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Posts;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.FigureTiles;

namespace Tracker.Views.Posts;

/// <summary>The headline numbers of one post. Those that cannot be worked out yet are left out.</summary>
public sealed class PostFigures(Video post, PostReport report)
{
    public View? Counts() =>
        Figures(
            Stated("views", Say("Views"), post.Views),
            Stated("likes", Say("Likes"), post.Likes),
            Stated("comments", Say("Comments"), post.Comments),
            Stated("shares", Say("Shares"), post.Shares),
            Stated("saves", Say("Saves"), post.Saves)
        );

    public View? Standing() => Figures(Rank(), Multiple(), AtSameAge(), Engagement(), LifetimeSpeed());

    public View? Outlook() => Figures([MeasuredSpeed(), .. report.Forecast.Select(Expected)]);

    private static Tile Expected(Forecast forecast)
    {
        var basis =
            forecast.OwnPosts > 0
                ? SayCounted(
                    forecast.OwnPosts,
                    "From how fast it was gaining when it was last seen, and how {count} post of this account went on.",
                    "From how fast it was gaining when it was last seen, and how {count} posts of this account went on."
                )
                : Say("From how fast it was gaining when it was last seen, and how posts on TikTok usually go on.");
        var caveat = Say(
            "Four posts in five end inside the range. "
                + "A post can always take off again, and no forecast sees that coming."
        );
        var views = Formats.Count(new(forecast.Views, 0, IsApproximate: true));
        return new(
            $"forecast{forecast.Day}",
            Say("Forecast for day {number}", Formats.Number(forecast.Day)),
            views,
            Say("likely {lowToHigh}", GrowthCard.RangeOf(forecast))
        )
        {
            How = $"{basis} {caveat}",
        };
    }

    private Tile Stated(string name, string label, double? value) =>
        new(name, label, Formats.Stated(value, post.Approximate.Contains(name)));

    private Tile? Rank() =>
        report.Rank is { Of: > 1 } rank
            ? new(
                "rank",
                Say("Rank by views"),
                Say("#{place}", Formats.Number(rank.Place)),
                SayCounted(rank.Of, "of {count} post tracked", "of {count} posts tracked")
            )
            : null;

    private Tile Multiple()
    {
        var typical = report.Baseline;
        var basis = SayCounted(
            typical.Basis,
            "typical is {views}, of {count} post",
            "typical is {views}, of {count} posts",
            Formats.Count(typical)
        );
        return new("outlier", Say("Against the typical post"), Formats.Times(Outliers.Score(post, typical)), basis)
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
            Say("Against the same age"),
            multiple,
            Say("{posts} at {age}", Formats.Posts(last.Typical.Basis), Formats.Age(last.AgeMs))
        )
        {
            How = Say("Its views as a multiple of what the account's middle post had when it was just as old."),
        };
    }

    private Tile Engagement() =>
        new("engagement", Say("Engagement rate"), Formats.Engagement(PostTraits.Engagement([post])))
        {
            How = PostFormulas.Engagement,
        };

    private Tile? MeasuredSpeed() =>
        report.Speed is { } speed
            ? new(
                "speed",
                Say("Measured speed"),
                Formats.PerHour(speed),
                Say("in the {duration} to {dateAndTime}", Formats.Age(speed.To - speed.From), Formats.Moment(speed.To))
            )
            {
                How = Say(
                    "The views that it gained for each hour between its last two readings that differ by more "
                        + "than rounding."
                ),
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
        return new("lifetimeSpeed", Say("Lifetime average"), speed, Say("views an hour since posting"));
    }
}
