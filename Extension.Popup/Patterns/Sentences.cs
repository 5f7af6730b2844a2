using System.Globalization;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Patterns;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Patterns;

/// <summary>Findings in plain words. They say what happened, and promise nothing.</summary>
public static class Sentences
{
    private const string WithoutText = "no text on screen";

    public static View Draw(string verdict, params View?[] words)
    {
        var icon = verdict switch
        {
            Verdicts.Better => Icons.Trend,
            Verdicts.Worse => Icons.Down,
            _ => Icons.Level,
        };
        return Tag("p", $"sentence-line {verdict}", Icons.Draw(icon), Span(null, words));
    }

    public static View Of(Pattern pattern, bool isOwn)
    {
        var name = Tag("strong", null, UserText(null, NameOf(pattern)));
        var lift = Tag("strong", null, Formats.Times(pattern.Lift));
        var posts = Formats.Posts(pattern.Posts);
        return Draw(pattern.Verdict, isOwn ? OfOwn(pattern, name, lift, posts) : OfOther(pattern, name, lift, posts));
    }

    public static string NameOf(Pattern pattern) =>
        pattern.Question switch
        {
            Questions.Day => DateFormats.Weekday(int.Parse(pattern.Key, CultureInfo.InvariantCulture)),
            Questions.Time => Heatmap.BlockName(int.Parse(pattern.Key, CultureInfo.InvariantCulture)),
            Questions.Hashtag => "#" + pattern.Name,
            Questions.Length or Questions.Kind or Questions.Text => NameOfGroup(pattern.Key),
            _ => pattern.Name,
        };

    private static string NameOfGroup(string key) =>
        key switch
        {
            "under 15 seconds" => Say("under 15 seconds"),
            "15 to 30 seconds" => Say("15 to 30 seconds"),
            "30 to 60 seconds" => Say("30 to 60 seconds"),
            "1 to 3 minutes" => Say("1 to 3 minutes"),
            "3 minutes or more" => Say("3 minutes or more"),
            "photo" => Say("photo"),
            "video" => Say("video"),
            "text on screen" => Say("text on screen"),
            WithoutText => Say("no text on screen"),
            _ => key,
        };

    private static View OfOwn(Pattern pattern, View name, View lift, string posts) =>
        pattern.Question switch
        {
            Questions.Day => SayWith(
                "Your {weekday} posts got {multiple} the views of your others ({posts}).",
                name,
                lift,
                posts
            ),
            Questions.Time => SayWith(
                "Your posts at {hours} got {multiple} the views of your others ({posts}).",
                name,
                lift,
                posts
            ),
            Questions.Length => SayWith(
                "Your videos of {length} got {multiple} the views of your others ({posts}).",
                name,
                lift,
                posts
            ),
            Questions.Hashtag => SayWith(
                "Your posts with {hashtag} got {multiple} the views of your others ({posts}).",
                name,
                lift,
                posts
            ),
            Questions.Text when pattern.Key == WithoutText => SayWith(
                "Your posts with {noTextOnScreen} got {multiple} the views of your others ({posts}).",
                name,
                lift,
                posts
            ),
            Questions.Text => SayWith(
                "Your posts with {textOnScreen} got {multiple} the views of your others ({posts}).",
                name,
                lift,
                posts
            ),
            Questions.Topic => SayWith(
                "Your posts that TikTok files under {topic} got {multiple} the views of your others ({posts}).",
                name,
                lift,
                posts
            ),
            Questions.Sound => SayWith(
                "Your posts with the sound {sound} got {multiple} the views of your others ({posts}).",
                name,
                lift,
                posts
            ),
            _ => SayWith(
                "Your {photoOrVideo} posts got {multiple} the views of your others ({posts}).",
                name,
                lift,
                posts
            ),
        };

    private static View OfOther(Pattern pattern, View name, View lift, string posts) =>
        pattern.Question switch
        {
            Questions.Day => SayWith(
                "Its {weekday} posts got {multiple} the views of its others ({posts}).",
                name,
                lift,
                posts
            ),
            Questions.Time => SayWith(
                "Its posts at {hours} got {multiple} the views of its others ({posts}).",
                name,
                lift,
                posts
            ),
            Questions.Length => SayWith(
                "Its videos of {length} got {multiple} the views of its others ({posts}).",
                name,
                lift,
                posts
            ),
            Questions.Hashtag => SayWith(
                "Its posts with {hashtag} got {multiple} the views of its others ({posts}).",
                name,
                lift,
                posts
            ),
            Questions.Text when pattern.Key == WithoutText => SayWith(
                "Its posts with {noTextOnScreen} got {multiple} the views of its others ({posts}).",
                name,
                lift,
                posts
            ),
            Questions.Text => SayWith(
                "Its posts with {textOnScreen} got {multiple} the views of its others ({posts}).",
                name,
                lift,
                posts
            ),
            Questions.Topic => SayWith(
                "Its posts that TikTok files under {topic} got {multiple} the views of its others ({posts}).",
                name,
                lift,
                posts
            ),
            Questions.Sound => SayWith(
                "Its posts with the sound {sound} got {multiple} the views of its others ({posts}).",
                name,
                lift,
                posts
            ),
            _ => SayWith(
                "Its {photoOrVideo} posts got {multiple} the views of its others ({posts}).",
                name,
                lift,
                posts
            ),
        };
}
