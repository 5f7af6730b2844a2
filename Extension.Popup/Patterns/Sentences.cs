using System.Globalization;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Patterns;
using Tracker.Views.Ui;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Patterns;

/// <summary>Findings in plain words. They say what happened, and promise nothing.</summary>
public static class Sentences
{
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
        var (before, after) = Wording(pattern.Question);
        var name = Tag("strong", null, UserText(null, NameOf(pattern)));
        var lift = Tag("strong", null, Formats.Times(pattern.Lift));
        var others = $" the views of {(isOwn ? "your" : "its")} others ({Formats.Posts(pattern.Posts)}).";
        return Draw(pattern.Verdict, $"{(isOwn ? "Your" : "Its")} {before}", name, $"{after} got ", lift, others);
    }

    public static string NameOf(Pattern pattern) =>
        pattern.Question switch
        {
            Questions.Day => DateFormats.Weekday(int.Parse(pattern.Key, CultureInfo.InvariantCulture)),
            Questions.Time => Heatmap.BlockName(int.Parse(pattern.Key, CultureInfo.InvariantCulture)),
            Questions.Hashtag => "#" + pattern.Name,
            _ => pattern.Name,
        };

    /// <summary>What a question is about, as in “no day stands out”.</summary>
    public static string SubjectOf(string question) =>
        question switch
        {
            Questions.Time => "time of day",
            Questions.Length => "video length",
            Questions.Kind => "kind of post",
            Questions.Text => "use of text on screen",
            _ => question,
        };

    private static (string Before, string After) Wording(string question) =>
        question switch
        {
            Questions.Day => ("", " posts"),
            Questions.Time => ("posts at ", ""),
            Questions.Length => ("videos of ", ""),
            Questions.Hashtag or Questions.Text => ("posts with ", ""),
            Questions.Topic => ("posts that TikTok files under ", ""),
            Questions.Sound => ("posts with the sound ", ""),
            _ => ("", " posts"),
        };
}
