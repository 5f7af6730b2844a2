using Tracker.Metrics.Patterns;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Patterns;

/// <summary>Says that a question has no finding. Each has its own sentences, since their words agree with it.</summary>
public static class Silences
{
    public static string NoneStandsOut(AskedQuestion asked) =>
        asked.Question switch
        {
            Questions.Day => SayCounted(
                asked.Posts,
                "No day stands out in {count} post.",
                "No day stands out in {count} posts."
            ),
            Questions.Time => SayCounted(
                asked.Posts,
                "No time of day stands out in {count} post.",
                "No time of day stands out in {count} posts."
            ),
            Questions.Length => SayCounted(
                asked.Posts,
                "No video length stands out in {count} post.",
                "No video length stands out in {count} posts."
            ),
            Questions.Hashtag => SayCounted(
                asked.Posts,
                "No hashtag stands out in {count} post.",
                "No hashtag stands out in {count} posts."
            ),
            Questions.Sound => SayCounted(
                asked.Posts,
                "No sound stands out in {count} post.",
                "No sound stands out in {count} posts."
            ),
            Questions.Kind => SayCounted(
                asked.Posts,
                "No kind of post stands out in {count} post.",
                "No kind of post stands out in {count} posts."
            ),
            Questions.Topic => SayCounted(
                asked.Posts,
                "No topic stands out in {count} post.",
                "No topic stands out in {count} posts."
            ),
            Questions.Text => SayCounted(
                asked.Posts,
                "No use of text on screen stands out in {count} post.",
                "No use of text on screen stands out in {count} posts."
            ),
            _ => SayCounted(
                asked.Posts,
                "No group stands out in {count} post.",
                "No group stands out in {count} posts."
            ),
        };

    public static string TooFewToJudge(string question)
    {
        var fewest = Formats.Number(RankTest.FewestCompared);
        return question switch
        {
            Questions.Day => Say(
                "No day can be judged yet: that takes {number} posts with it and {number} without.",
                fewest
            ),
            Questions.Time => Say(
                "No time of day can be judged yet: that takes {number} posts with it and {number} without.",
                fewest
            ),
            Questions.Length => Say(
                "No video length can be judged yet: that takes {number} posts with it and {number} without.",
                fewest
            ),
            Questions.Hashtag => Say(
                "No hashtag can be judged yet: that takes {number} posts with it and {number} without.",
                fewest
            ),
            Questions.Sound => Say(
                "No sound can be judged yet: that takes {number} posts with it and {number} without.",
                fewest
            ),
            Questions.Kind => Say(
                "No kind of post can be judged yet: that takes {number} posts with it and {number} without.",
                fewest
            ),
            Questions.Topic => Say(
                "No topic can be judged yet: that takes {number} posts with it and {number} without.",
                fewest
            ),
            Questions.Text => Say(
                "No use of text on screen can be judged yet: that takes {number} posts with it and {number} without.",
                fewest
            ),
            _ => Say("No group can be judged yet: that takes {number} posts with it and {number} without.", fewest),
        };
    }
}
