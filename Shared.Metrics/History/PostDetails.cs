using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.History;

/// <summary>All that is known of a post besides its counts.</summary>
[ObjectLiteral]
public sealed record PostDetails(
    Fact<string>? Caption,
    Fact<string[]>? Hashtags,
    Fact<Sound>? Sound,
    Fact<double>? DurationSeconds,
    Fact<UnixTime>? PostedAt,
    Fact<string>? PostedOn,
    Fact<UnixTime>? PostedAround,
    Fact<bool>? Pinned,
    Fact<bool>? Photo,
    Fact<bool>? Private,
    Fact<bool>? Scheduled
)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("caption", Facts.ShapeOf(Text)),
        ("hashtags", Facts.ShapeOf(ListOf(Text))),
        ("sound", Facts.ShapeOf(Observations.Sound.Shape)),
        ("durationSeconds", Facts.ShapeOf(Number)),
        ("postedAt", Facts.ShapeOf(Between(-1e10, 1e12))),
        ("postedOn", Facts.ShapeOf(Text)),
        ("postedAround", Facts.ShapeOf(Between(0, 1e12))),
        ("pinned", Facts.ShapeOf(Flag)),
        ("photo", Facts.ShapeOf(Flag)),
        ("private", Facts.ShapeOf(Flag)),
        ("scheduled", Facts.ShapeOf(Flag)),
        ("onScreenText", Facts.ShapeOf(ListOf(Text))),
        ("labels", Facts.ShapeOf(ListOf(Text)))
    );

    public Fact<string[]>? OnScreenText { get; init; }

    public Fact<string[]>? Labels { get; init; }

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
            Facts.StatedValue(seen.Scheduled, rank)
        )
        {
            // A reply that leaves the text out looks just like a post without any, so it displaces none.
            OnScreenText = Facts.Stated(seen.OnScreenText, seen.OnScreenText is [] ? Moment.Epoch : rank),
            Labels = Facts.Stated(seen.Labels, rank),
        };
    }

    public PostDetails AsOf(Present present) =>
        new(
            Caption.AsOf(present),
            Hashtags.AsOf(present),
            Sound.AsOf(present),
            DurationSeconds.AsOf(present),
            PostedAt.AsOf(present),
            PostedOn.AsOf(present),
            PostedAround.AsOf(present),
            Pinned.AsOf(present),
            Photo.AsOf(present),
            Private.AsOf(present),
            Scheduled.AsOf(present)
        )
        {
            OnScreenText = OnScreenText.AsOf(present),
            Labels = Labels.AsOf(present),
        };

    public PostDetails Merge(PostDetails other) =>
        new(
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
            Facts.Newest(Scheduled, other.Scheduled)
        )
        {
            OnScreenText = Facts.Newest(OnScreenText, other.OnScreenText),
            Labels = Facts.Newest(Labels, other.Labels),
        };
}
