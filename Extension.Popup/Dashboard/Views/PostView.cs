using Tracker.Browser.Bindings;
using Tracker.Metrics.Analysis;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messages;
using Tracker.Views.Dashboard.Charting;
using Tracker.Views.Dashboard.Parts;
using Tracker.Views.Dashboard.Watching;
using Tracker.Views.Drawing;
using static Tracker.Views.Dashboard.Parts.Cards;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Views;

/// <summary>One post: its counts, its growth against the account's typical post, and what Studio says of it.</summary>
public sealed class PostView(Services services) : IView
{
    private readonly LiveSwitch _live = new(services);

    public async Task<Func<View>> Load(ViewContext context)
    {
        var report = await services.Background.Ask(new GetPost(context.Route.Get("id") ?? ""));
        if (report.Video is not { } post)
            return () => Empty("This post is not tracked", "It appears here once you open it on TikTok, unless collecting is paused or your scope leaves it out.", Link("button", Route.To("posts"), "See tracked posts"));
        return () => Stack(Title(post, _live.Draw(post.Id, context.Settings)), Counts(post), Performance(post, report), GrowthChart(report.Growth), FromStudio(new(report.Insights)));
    }

    private static View Title(Video post, View live) => Div(
        "card post-title",
        Div(
            null,
            Tag("h2", null, UserText(null, Formats.Caption(post))),
            Tag(
                "p",
                "note",
                Link(null, Route.To("overview", post.AccountKey), post.Account is null ? "Unknown account" : "@" + post.Account),
                $" · {(post.ExactPostTime() is { } seconds ? Formats.Moment(seconds * 1000) : Formulas.Posted(post))}",
                post.DurationSeconds is null ? null : $" · {Formats.Duration(post.DurationSeconds)}",
                post.Sound?.Title is { } sound ? $" · {sound}" : null,
                $"{Formulas.Flags(post)} · last seen {Formats.Ago(post.LastSeen)}")),
        live,
        OutsideLink("button small", post.Url, "Open on TikTok"));

    private static View Counts(Video post)
    {
        View Count(string name, string label, double? value) => Figure(name, label, Formats.Number(value, post.Approximate.Contains(name)), null);
        return Figures(Count("views", "Views", post.Views), Count("likes", "Likes", post.Likes), Count("comments", "Comments", post.Comments), Count("shares", "Shares", post.Shares), Count("saves", "Saves", post.Saves));
    }

    private static View Performance(Video post, PostReport report)
    {
        var last = report.Growth.LastOrDefault();
        var hours = (report.ViewsReadAt - post.PublishedAt()) / Days.HourMs;
        return Figures(
            Figure("outlier", "Outlier score", Formats.Times(Outliers.Score(post, report.Baseline)), report.Baseline.Value is null
                ? $"needs {Outliers.Fewest} posts over 72 hours old; there are {report.Baseline.Basis}"
                : $"views ÷ {Formats.Count(report.Baseline)}, the median of the latest {report.Baseline.Basis} posts"),
            Figure("atSameAge", "Against the same age", last is null ? Formats.Unknown : Formats.Times(last.Typical.Multiple(last.Views, last.IsRounded)), last?.Typical.Value is null
                ? $"needs {Growth.FewestPeers} other posts read at this age"
                : $"views ÷ the median of {Formats.Posts(last.Typical.Basis)} at {Formats.Age(last.AgeMs)}"),
            Figure("engagement", "Engagement rate", Formats.Engagement(PostTraits.Engagement([post])), Formulas.Engagement),
            Figure("speed", "Measured speed", report.Speed is null ? Formats.Unknown : Formats.PerHour(report.Speed), report.Speed is { } speed
                ? $"views gained ÷ the {Formats.Age(speed.To - speed.From)} up to {Formats.Moment(speed.To)}"
                : "needs two readings, an hour to a week apart, that differ by more than rounding"),
            Figure("lifetimeSpeed", "Lifetime average", hours >= 1 && post.PublishedAt() > 0 && post.Views is { } views
                ? Formats.PerHour(new(views / hours.Value, 0, 0, post.HasRoundedViews() || post.ExactPostTime() is null))
                : Formats.Unknown, "views ÷ hours since posting"));
    }

    private View GrowthChart(GrowthPoint[] points)
    {
        var axis = new XAxis("Age", [.. points.Select(point => point.AgeMs / Days.HourMs)], [0.25, 0.5, 1, 2, 3, 6, 12, 48, 96, 168, 336, 720, 1440, 2880, 8760, 17_520, 43_800], AgeText, AgeText);
        Line[] lines =
        [
            new("This post", Palette.Main, LineStyle.Area, [.. points.Select(point => point.Views)], index => Formats.Number(points[index].Views, points[index].IsRounded)),
            new("Typical post", Palette.Reference, LineStyle.Dashed, [.. points.Select(point => point.Typical.Value)], index =>
                points[index].Typical is { Value: not null } typical ? $"{Formats.Count(typical)} ({Formats.Posts(typical.Basis)})" : Formats.Unknown),
        ];
        return Card(
            "growthChart",
            "Growth",
            $"Views at each reading, joined by straight lines. Typical is the median of the account's latest {Growth.Peers} other posts at the same age, where at least {Growth.FewestPeers} were read near it.",
            services.Charts.Draw(new("Views by age", axis, points.Length > 2 ? lines : [], Formats.Tick), "A curve needs two readings of this post's views. Look at it on TikTok again later."));
    }

    private static string AgeText(double hours) => Formats.Age(hours * Days.HourMs);

    private View FromStudio(Breakdowns studio)
    {
        View? Stated(string name, string label, Func<double, string> format) => studio.Find(name)?.Number is { } value ? Figure(name, label, format(value), "from Studio") : null;
        View?[] figures =
        [
            Stated("averageWatchSeconds", "Average watch time", seconds => Formats.Duration(seconds)),
            Stated("totalWatchSeconds", "Total play time", seconds => Formats.Duration(seconds)),
            Stated("finishedFraction", "Watched to the end", Formats.Share),
            Stated("newFollowers", "New followers", count => Formats.Number(count)),
            Stated("uniqueViewers", "Unique viewers", count => Formats.Number(count)),
        ];
        View?[] cards =
        [
            studio.Find("retentionBySecond")?.Series is { } curve ? Retention(curve) : null,
            studio.Ranked("trafficSources", "Traffic sources"),
            studio.Ranked("searchTerms", "Search terms"),
            studio.Genders("viewerGender"),
            studio.Ages("viewerAge"),
            studio.Countries("viewerCountries"),
        ];
        return figures.Concat(cards).All(part => part is null)
            ? Card("studio", "Retention, watch time and traffic sources", null, Missing("TikTok gives these only to a post's owner. Open the post's analytics in TikTok Studio to collect them."))
            : Stack(figures.Any(figure => figure is not null) ? Figures(figures) : null, Columns(cards));
    }

    private View Retention(double?[] curve)
    {
        static string Second(double second) => Formats.Duration(second);
        var axis = new XAxis("Time", [.. curve.Select((_, second) => (double)second)], [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800], Second, Second);
        Line line = new("Still watching", Palette.Main, LineStyle.Area, curve, index => curve[index] is { } share ? Formats.Share(share) : Formats.Unknown);
        return Card("retentionChart", "Retention", "The share of viewers still watching, from Studio.", services.Charts.Draw(new("Retention", axis, [line], Formats.Share), "Studio has no data yet."));
    }
}
