using Tracker.Browser.Bindings;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Topics;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Topics;

/// <summary>A hashtag or a sound in words.</summary>
public static class TopicLabels
{
    public static string Name(Topic topic) =>
        topic.Kind == TopicKeys.Hashtag ? "#" + topic.Name : topic.Name ?? Say("Sound {id}", $"{topic.Id}");

    public static string Facts(Topic topic)
    {
        string?[] facts =
        [
            topic.Kind == TopicKeys.Hashtag ? Say("Hashtag") : Say("Sound"),
            topic.Author,
            topic.DurationSeconds is null ? null : Formats.Duration(topic.DurationSeconds),
            topic.ReadAt is { } at ? Say("read {timeAgo}", Formats.Ago(at)) : Say("not read yet"),
        ];
        return string.Join(" · ", facts.OfType<string>());
    }

    public static string Views(Topic topic) => Formats.Stated(topic.Views, topic.Approximate.Contains("views"));

    public static string Posts(Topic topic) => Formats.Stated(topic.Posts, topic.Approximate.Contains("posts"));

    public static string? SpanOf(Derived gain) =>
        gain.Value is null ? null : Say("in {duration}", Formats.DayCount(gain.Basis));

    public static View WatchButton(ViewServices services, Topic topic) =>
        Icons.Button(
            Icons.Star,
            Say("Watch {name}", Name(topic)),
            services.Asking(new WatchTopic(topic.Key, !topic.Watched)),
            topic.Watched
        );
}
