using Tracker.Browser.Bindings;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Topics;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Topics;

/// <summary>Hashtags and sounds. With <c>topic</c> in the address, one of them.</summary>
public sealed class TopicsView(ViewServices services) : IView
{
    private readonly Pager _pager = new(services.Screen, 50);
    private TopicPage? _page;
    private string _typed = "";
    private string? _problem;

    private static string How =>
        Say(
            "TikTok's totals for all posts that use each one. The gain is over about the last week that was read. "
                + "Refresh updates the number of posts; a hashtag's views are only on its own page."
        );

    public ViewOutline Outline { get; } = new("topics", Say("Hashtags and sounds"), Icons.Hash);

    public async Task<Func<View>> Load(ViewContext context)
    {
        if (context.Route.Get("topic") is { } key)
            return await (_page?.Key == key ? _page : _page = new(services, key)).Load();

        _page = null;
        var topics = (await services.Background.Ask(new GetTopics())).Topics;
        return () => topics.Length == 0 ? NoneYet() : List(topics, context.Settings);
    }

    private static View Cell(string total, Derived gain) =>
        Div(null, Tag("strong", null, total), Div("note", Changes.OfCount(gain), " ", TopicLabels.SpanOf(gain)));

    private View NoneYet() =>
        Empty(
            Say("No hashtags or sounds yet"),
            Say("Open the page of a hashtag or a sound on TikTok, and Tracker keeps its totals. Or watch one here."),
            Form()
        );

    private View List(Topic[] topics, UserSettings settings)
    {
        var whileOff = SayWith(
            "Watched ones are read only when you open them. To have them read by themselves, turn on {refresh}.",
            Link(null, Route.To("refresh"), Say("refresh"))
        );
        var table = DataTable.Draw(
            Say("Hashtags and sounds"),
            [Say("Name"), Say("Posts"), Say("Views"), Say("Watched")],
            _pager.Shown(topics).Select(Row)
        );
        return Stack(
            Form(),
            Card("topicList", new CardHead(Say("Totals on TikTok"), null, How), table, _pager.More(topics.Length)),
            !settings.Refresh && topics.Any(topic => topic.Watched) ? Hint("topicHint", whileOff) : null
        );
    }

    private View?[] Row(Topic topic) =>
        [
            Link(
                "with-cover",
                Route.ToTopic(topic.Key),
                Span(null, UserText("caption", TopicLabels.Name(topic)), Span("note caption", TopicLabels.Facts(topic)))
            ),
            Cell(TopicLabels.Posts(topic), topic.PostsGained),
            Cell(TopicLabels.Views(topic), topic.ViewsGained),
            TopicLabels.WatchButton(services, topic),
        ];

    private View Form()
    {
        var input = new Props
        {
            Id = "topicToWatch",
            Type = "text",
            Required = true,
            AriaLabel = Say("Hashtag or link to watch"),
            Placeholder = Say("#hashtag, or a link to a sound"),
            Value = _typed,
            OnInput = typed => _typed = ValueOf(typed),
        };
        var watch = H("button", new() { Type = "submit", Class = "button" }, Say("Watch"));
        var form = H("form", new() { Class = "filters", OnSubmit = sent => _ = Watch(sent) }, H("input", input), watch);
        return Div("topic-form", form, Problem(_problem));
    }

    private async Task Watch(Event submitted)
    {
        submitted.PreventDefault();
        try
        {
            await services.Background.Ask(new WatchTopic(_typed, true));
            (_typed, _problem) = ("", null);
        }
        catch (InvalidOperationException refusal)
        {
            _problem = refusal.Message;
        }

        services.Screen.Reload();
    }
}
