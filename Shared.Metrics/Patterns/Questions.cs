using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Posts;

namespace Tracker.Metrics.Patterns;

public sealed record PostGroup(string Key, string Name);

/// <param name="GroupsOf">Null for a post whose answer is not known, which then counts on neither side.</param>
public sealed record PatternQuestion(string Name, Func<Video, PostGroup[]?> GroupsOf);

/// <summary>The ways in which posts are grouped. A new question is a line in <see cref="All"/>.</summary>
/// <param name="zoneOffsetAt">What local time was ahead of UTC at a moment.</param>
public sealed class Questions(Func<Moment, Duration> zoneOffsetAt)
{
    public const string Day = "day";
    public const string Time = "time";
    public const string Length = "length";
    public const string Hashtag = "hashtag";
    public const string Sound = "sound";
    public const string Kind = "kind";
    public const string Topic = "topic";
    public const string Text = "text";

    public const int HoursInBlock = 3;
    public const int Blocks = 24 / HoursInBlock;

    // 1 January 1970 was a Thursday.
    private const int WeekdayOfEpoch = 3;

    private static readonly string[] Weekdays =
    [
        "Monday",
        "Tuesday",
        "Wednesday",
        "Thursday",
        "Friday",
        "Saturday",
        "Sunday",
    ];

    public PatternQuestion[] All =>
        [
            new(Day, post => SlotOf(post) is var (weekday, _) ? [new($"{weekday}", Weekdays[weekday])] : null),
            new(Time, post => SlotOf(post) is var (_, block) ? [new($"{block}", BlockName(block))] : null),
            new(Length, post =>
                post is { Photo: not true, DurationSeconds: { } length } ? [Named(LengthName(length))] : null
            ),
            new(Hashtag, post => post.Hashtags?.Distinct().Select(Named).ToArray()),
            // By id, since thousands of sounds are titled "original sound".
            new(Sound, post => post.Sound is { } sound ? [new(sound.Id, sound.Title ?? sound.Id)] : null),
            new(Kind, post => post.Photo is { } isPhoto ? [Named(isPhoto ? "photo" : "video")] : null),
            new(Topic, post => post.Labels?.Distinct().Select(Named).ToArray()),
            new(Text, post =>
                post.OnScreenText is { } text ? [Named(text is [] ? "no text on screen" : "text on screen")] : null
            ),
        ];

    /// <summary>When a post went out in local time. Monday is 0.</summary>
    public (int Weekday, int Block)? SlotOf(Video post)
    {
        if (post.ExactPostTime()?.ToMoment() is not { } postedAt)
            return null;

        var local = postedAt + zoneOffsetAt(postedAt);
        return ((local.Day.Number + WeekdayOfEpoch) % 7, (int)(local.TimeOfDay.TotalHours / HoursInBlock));
    }

    private static PostGroup Named(string name) => new(name, name);

    private static string BlockName(int block) =>
        $"{Digits.Pad(block * HoursInBlock, 2)}:00 to {Digits.Pad((block + 1) * HoursInBlock, 2)}:00";

    private static string LengthName(double seconds) =>
        seconds switch
        {
            < 15 => "under 15 seconds",
            < 30 => "15 to 30 seconds",
            < 60 => "30 to 60 seconds",
            < 180 => "1 to 3 minutes",
            _ => "3 minutes or more",
        };
}
