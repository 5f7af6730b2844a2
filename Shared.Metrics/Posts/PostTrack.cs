using Tracker.Metrics.Calendar;

namespace Tracker.Metrics.Posts;

/// <summary>
/// A post's track for one count, and the rules for what may be said of the time between its readings.
/// </summary>
public sealed record PostTrack(Moment PublishedAt, List<TrackPoint> Points)
{
    public const int LongestGapDays = 3;

    /// <summary>Daily visits are never exactly a day apart.</summary>
    public const int DailyVisitHours = 30;

    /// <summary>
    /// A young post's curve bends sharply, so a line may only run to this multiple of the age it starts at.
    /// </summary>
    public const int LongestAgeRatio = 3;

    /// <summary>Whether a straight line between readings at two ages stays close to a post's curve.</summary>
    public static bool CanJoin(Duration earlierAge, Duration laterAge) =>
        laterAge - earlierAge <= Duration.FromDays(LongestGapDays) && laterAge <= earlierAge * LongestAgeRatio;

    /// <summary>Whether the gain between readings at two ages tells what the post gained in a day.</summary>
    public static bool TellsDailyGain(Duration earlierAge, Duration laterAge) =>
        laterAge - earlierAge <= Duration.FromHours(DailyVisitHours) || CanJoin(earlierAge, laterAge);

    public Duration AgeAt(TrackPoint point) => point.At - PublishedAt;

    /// <summary>The reading nearest to an age, if it is near enough to stand for it.</summary>
    public TrackPoint? ReadingNear(Duration age)
    {
        Duration Distance(TrackPoint point) => (AgeAt(point) - age).Abs();
        return Points.Where(point => Distance(point) <= age * Growth.NearShare).MinBy(Distance);
    }

    /// <summary>Leaves out what Studio showed while the post was waiting to go out.</summary>
    public static PostTrack SincePublication(Moment publishedAt, List<TrackPoint> points) =>
        new(publishedAt, [.. points.Where(point => point.At > publishedAt)]);
}
