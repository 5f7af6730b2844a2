using Tracker.Browser.Bindings;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Posts;

/// <summary>A post's text on screen, TikTok's topics for it, and links to its hashtags and its sound.</summary>
public static class PostContents
{
    public static View? Draw(Video post)
    {
        var hashtags = (post.Hashtags ?? []).Select(tag => TopicLink(TopicKeys.OfHashtag(tag), "#" + tag));
        var sound = post.Sound is { } used
            ? TopicLink(TopicKeys.OfSound(used.Id), used.Title ?? Say("Untitled"))
            : null;
        View?[] facts =
        [
            Fact(Say("Text on screen"), (post.OnScreenText ?? []).Select(text => UserText("on-screen", text))),
            Fact(Say("TikTok files it under"), (post.Labels ?? []).Select(label => UserText("label-chip", label))),
            Fact(Say("Hashtags"), hashtags),
            Fact(Say("Sound"), sound is null ? [] : [sound]),
        ];
        return facts.All(fact => fact is null)
            ? null
            : Card("postContents", Say("What is in it"), null, Tag("dl", "contents", facts));
    }

    private static View TopicLink(string? key, string text) =>
        key is null ? UserText(null, text) : Link(null, Route.ToTopic(key), UserText(null, text));

    private static View? Fact(string name, IEnumerable<View> values) =>
        values.ToArray() is [_, ..] shown ? Div(null, Tag("dt", "label", name), Tag("dd", "filters", shown)) : null;
}
