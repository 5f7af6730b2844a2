using Tracker.Metrics.Observing;
using Transpiler.Interop;

namespace Tracker.Metrics.Records;

/// <summary>All that is known of a post besides its counts.</summary>
[ObjectLiteral]
public sealed record PostDetails(
    Fact<string>? Caption,
    Fact<string[]>? Hashtags,
    Fact<Sound>? Sound,
    Fact<double>? DurationSeconds,
    Fact<double>? PostedAt,
    Fact<string>? PostedOn,
    Fact<double>? PostedAround,
    Fact<bool>? Pinned,
    Fact<bool>? Photo,
    Fact<bool>? Private,
    Fact<bool>? Scheduled)
{
    public static PostDetails Of(PostObservation seen)
    {
        var rank = Facts.RankOf(seen.At, seen.Rendered);
        return new(
            Facts.Stated(seen.Caption, rank),
            Facts.Stated(seen.Hashtags, rank),
            Facts.Stated(seen.Sound, rank),
            Facts.StatedValue(seen.DurationSeconds, rank),
            Facts.StatedValue(seen.PostedAt, rank),
            Facts.Stated(seen.PostedOn, rank),
            Facts.StatedValue(seen.PostedAround, rank),
            Facts.StatedValue(seen.Pinned, rank),
            Facts.StatedValue(seen.Photo, rank),
            Facts.StatedValue(seen.Private, rank),
            Facts.StatedValue(seen.Scheduled, rank));
    }

    public PostDetails Merge(PostDetails other) => new(
        Facts.Newest(Caption, other.Caption),
        Facts.Newest(Hashtags, other.Hashtags),
        Facts.Newest(Sound, other.Sound),
        Facts.Newest(DurationSeconds, other.DurationSeconds),
        Facts.Newest(PostedAt, other.PostedAt),
        Facts.Newest(PostedOn, other.PostedOn),
        Facts.Newest(PostedAround, other.PostedAround),
        Facts.Newest(Pinned, other.Pinned),
        Facts.Newest(Photo, other.Photo),
        Facts.Newest(Private, other.Private),
        Facts.Newest(Scheduled, other.Scheduled));
}
