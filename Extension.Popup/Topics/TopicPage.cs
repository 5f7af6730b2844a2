using Tracker.Browser.Bindings;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Topics;
using Tracker.Views.Charts;
using Tracker.Views.Frame;
using Tracker.Views.Posts;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.FigureTiles;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Topics;

/// <summary>One hashtag or sound: its totals, their growth, and the stored posts that use it.</summary>
public sealed class TopicPage(ViewServices services, string key)
{
    private readonly Pager _pager = new(services.Screen, 10);
    private readonly DeleteButton _delete = new(
        services.Screen,
        Say("Delete its history"),
        Say("The posts that use it stay.")
    );

    public string Key => key;

    public async Task<Func<View>> Load()
    {
        var report = await services.Background.Ask(new GetTopic(key));
        var uses = await services.Background.Ask(new GetTopicPosts(key));
        var topic = report.Topic;

        // A sound whose page was never opened is known only from its posts.
        if (topic.Name is null && uses.Posts is [var first, ..])
            topic = topic with { Name = first.Video.Sound?.Title };

        return () =>
            Stack(
                Title(topic),
                Figures(
                    Total("topicPosts", Say("Posts on TikTok"), TopicLabels.Posts(topic), topic.PostsGained),
                    Total("topicViews", Say("Views on TikTok"), TopicLabels.Views(topic), topic.ViewsGained)
                ),
                Columns(
                    Growth("topicPostsChart", Say("Posts"), Say("Posts over time"), report.Posts),
                    Growth("topicViewsChart", Say("Views"), Say("Views over time"), report.Views)
                ) ?? Hint("topicHint", Say("Growth shows once its page on TikTok has been read on two days.")),
                Uses(uses)
            );
    }

    private static Tile Total(string id, string label, string value, Derived gain) =>
        new(id, label, value, gain.Value is null ? null : Say("change in {duration}", Formats.DayCount(gain.Basis)))
        {
            Change = Changes.OfCount(gain),
        };

    private View Title(Topic topic)
    {
        var name = Div(null, Tag("h2", null, UserText(null, TopicLabels.Name(topic))), Note(TopicLabels.Facts(topic)));
        View[] actions =
        [
            OutsideLink("button small", topic.Url, Say("Open on TikTok")),
            TopicLabels.WatchButton(services, topic),
        ];
        return Div("card post-title", name, _delete.After(actions, () => Delete(topic)));
    }

    private View? Growth(string id, string name, string title, TrackPoint[] track)
    {
        var points = track.GroupBy(point => point.At.Day).Select(day => day.Last()).ToList();
        if (points.Count < 2)
            return null;

        var line = new Line(
            name,
            Palette.Main,
            LineStyle.Line,
            [.. points.Select(point => (double?)point.Count.Value)],
            index => Formats.Stated(points[index].Count.Value, points[index].Count.IsRounded)
        );
        var chart = DailyLines.OnDays([.. points.Select(point => point.At.Day)], title, line) with
        {
            StartsAtZero = false,
        };
        var head = new CardHead(chart.Name, null, Say("The last total that Tracker read on each day."));
        return Card(id, head, services.Charts.Draw(chart));
    }

    private View Uses(TopicPosts uses)
    {
        if (uses.Total == 0)
            return Hint("topicUses", Say("None of the posts that Tracker has stored uses it."));

        View Row(TopicPost use) =>
            Tag(
                "li",
                null,
                new PostList(services.Covers).Subject(
                    use.Video,
                    $"{Formats.Handle(use.Video.Account)} · {PostLabels.DateAndViews(use.Video)}"
                ),
                PostLabels.Score(use.Multiple)
            );

        var basis =
            uses.Total > uses.Posts.Length
                ? SayCounted(
                    uses.Total,
                    "the {number} most viewed of {count} post",
                    "the {number} most viewed of {count} posts",
                    Formats.Number(uses.Posts.Length)
                )
                : Formats.Posts(uses.Total);
        var head = new CardHead(
            Say("Stored posts that use it"),
            basis,
            Say("Each is set against its own account.") + " " + PostFormulas.Multiple
        );
        return Card(
            "topicUses",
            head,
            Tag("ul", "post-list", [.. _pager.Shown(uses.Posts).Select(Row)]),
            _pager.More(uses.Posts.Length)
        );
    }

    private async Task Delete(Topic topic)
    {
        await services.Background.Ask(new DeleteTopic(topic.Key));
        Route.To("topics").Go();
    }
}
