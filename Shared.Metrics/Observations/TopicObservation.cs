using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Texts;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Observations;

/// <summary>What TikTok says of a hashtag or a sound, besides its totals.</summary>
/// <param name="Name">A hashtag's is in lower case, without the #.</param>
[ObjectLiteral]
public sealed record TopicDetails(string? Id, string? Name, string? Author, bool? Original, double? DurationSeconds)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("id", Optional(Text)),
        ("name", Optional(Text)),
        ("author", Optional(Text)),
        ("original", Optional(Flag)),
        ("durationSeconds", Optional(Number))
    );
}

/// <summary>What one source said about a hashtag or a sound.</summary>
/// <param name="Counts">In the order of <see cref="TopicCounts"/>.</param>
[ObjectLiteral]
public sealed record TopicObservation(string Key, TopicDetails? Details, Count?[] Counts)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("key", TopicKeys.Shape),
        ("details", Optional(TopicDetails.Shape)),
        ("counts", TopicCounts.Shape)
    );
}

/// <summary>A topic's totals. They are far above any post's, so they have a ceiling of their own.</summary>
public static class TopicCounts
{
    public const int Views = 0;
    public const int Posts = 1;

    // Whole numbers are exact up to about here.
    private const double Ceiling = 9e15;

    public static string[] Names => ["views", "posts"];

    public static Func<JsonValue?, bool> Shape =>
        ListOf(Optional(With(("value", Whole(0, Ceiling)), ("step", Whole(1, Ceiling)))));

    public static Count? Exact(double? value) =>
        value is { } number and >= 0 and <= Ceiling && double.IsInteger(number) ? new(Math.Abs(number), 1) : null;
}

/// <summary>A hashtag goes by its name, which is all that posts and links give. A sound goes by its id.</summary>
public static class TopicKeys
{
    public const string Hashtag = "hashtag";
    public const string Sound = "sound";

    public static Func<JsonValue?, bool> Shape => value => IsKey(value?.AsText);

    public static string? OfHashtag(string? name) =>
        Hashtags.Normalize([name]) is [var tag] ? $"{Hashtag}:{tag}" : null;

    public static string? OfSound(string? id) => NumericIds.ReadId(id) is { } digits ? $"{Sound}:{digits}" : null;

    public static string KindOf(string key) => key.Split(':')[0];

    /// <summary>The hashtag's name, or the sound's id.</summary>
    public static string SubjectOf(string key) => key[(key.IndexOf(':') + 1)..];

    public static bool IsKey(string? text) =>
        text is not null && (text == OfHashtag(SubjectOf(text)) || text == OfSound(SubjectOf(text)));
}
