using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Topics;

/// <summary>A hashtag or a sound as stored, with all its readings.</summary>
[ObjectLiteral]
public sealed record TopicRecord(string Key, Fact<TopicDetails>? Details, Fact<bool>? Watched, Reading[] Readings)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("key", TopicKeys.Shape),
        ("details", Facts.ShapeOf(TopicDetails.Shape)),
        ("watched", Facts.ShapeOf(Flag)),
        ("readings", ListOf(With(("at", Time), ("counts", TopicCounts.Shape))))
    );

    private static Duration GrowthSpan => Duration.FromDays(7);

    public bool IsWatched => Watched?.Value == true;

    public static TopicRecord Unseen(string key) => new(key, null, null, []);

    public static TopicRecord Of(TopicObservation seen, Moment at) =>
        new(seen.Key, Facts.Stated(seen.Details, at), null, seen.Counts.AnyKnown() ? [new(at, seen.Counts)] : []);

    public TopicRecord Merge(TopicRecord other, Present present)
    {
        var readings = Readings
            .Concat(other.Readings)
            .Select(reading => new Reading(present.Rank(reading.At), reading.Counts));
        return new(
            Key,
            Facts.Newest(Details.AsOf(present), other.Details.AsOf(present)),
            Facts.Newest(Watched.AsOf(present), other.Watched.AsOf(present)),
            [.. History.Readings.InOrder(readings)]
        );
    }

    public List<Reading> DatedReadings(Present present) => UndatedReadings.Dated([.. Readings], present);

    public TopicReport Describe(Present present)
    {
        var dated = DatedReadings(present);
        var (views, posts) = (Track.Of(dated, TopicCounts.Views), Track.Of(dated, TopicCounts.Posts));
        var counts = (dated.Count > 0 ? dated : [.. Readings]).Aggregate(new Count?[2], History.Readings.Apply);
        var details = Details?.Value;
        var isHashtag = TopicKeys.KindOf(Key) == TopicKeys.Hashtag;
        var topic = new Topic(
            Key,
            TopicKeys.KindOf(Key),
            isHashtag ? details?.Id : TopicKeys.SubjectOf(Key),
            isHashtag ? TopicKeys.SubjectOf(Key) : details?.Name,
            TopicAddress.OfPage(Key),
            counts.At(TopicCounts.Views)?.Value,
            counts.At(TopicCounts.Posts)?.Value,
            counts.RoundedNames(TopicCounts.Names),
            details?.Author,
            details?.Original,
            details?.DurationSeconds,
            IsWatched,
            dated.LastOrDefault()?.At,
            Gain(views),
            Gain(posts)
        );
        return new(topic, [.. views], [.. posts]);
    }

    private static Derived Gain(List<TrackPoint> track)
    {
        if (track is not [var first, .., var last])
        {
            return new(null, 0, false);
        }

        var before = track.LastOrDefault(point => last.At - point.At >= GrowthSpan) ?? first;
        var days = (int)Math.Round((last.At - before.At).TotalDays);
        return new(
            days == 0 ? null : Track.Gain(before.Stated, last.Stated),
            days,
            before.Stated.IsRounded || last.Stated.IsRounded
        );
    }
}
