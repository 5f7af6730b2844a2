using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Posts;

/// <summary>
/// How fast a post was gaining at one reading. Views come ever more slowly, but about evenly over the logarithm of
/// a post's age: it gains as many from day 2 to day 4 as from day 4 to day 8. So that is what the pace is per.
/// </summary>
/// <param name="Margin">How much of the pace may be rounding.</param>
public sealed record Pace(Duration Age, Count Views, double PerLogAge, double Margin)
{
    public const int FirstDay = 2;

    private const double FewestViews = 10;

    // A post that stood still for a day still gains a little later on.
    private const double IdleShare = 0.02;

    // Of the later age to the earlier. The most allows for days 1 and 3, read at different hours.
    private const double BestAgeRatio = 1.5;
    private const double MostAgeRatio = 3.5;

    // A shorter time would measure the hour of the day, and a younger post its first rush.
    private static Duration ShortestGap => Duration.FromHours(12);
    private static Duration YoungestStart => Duration.FromHours(18);

    /// <summary>Null for a post that is too young or too small, or has no suitable reading before that one.</summary>
    public static Pace? At(PostTrack post, TrackPoint reading)
    {
        var age = post.AgeAt(reading);
        bool CanStart(TrackPoint point) =>
            post.AgeAt(point) >= Duration.Max(YoungestStart, age / MostAgeRatio)
            && reading.At - point.At >= ShortestGap;

        var start = post
            .Points.Where(CanStart)
            .MinBy(point => Math.Abs(Math.Log(age / post.AgeAt(point) / BestAgeRatio)));
        if (start is null || age < Duration.FromDays(FirstDay) || reading.Stated.Value < FewestViews)
            return null;

        var span = Math.Log(age / post.AgeAt(start));
        var gain = Math.Max(0, reading.Stated.Value - start.Stated.Value);
        return new(age, reading.Stated, gain / span, (reading.Stated.Margin + start.Stated.Margin) / span);
    }

    /// <summary>The views that keeping this pace would add by an age.</summary>
    /// <param name="lean">1 to settle the doubt of rounding upwards, -1 downwards.</param>
    public double GainBy(Duration laterAge, int lean = 0) =>
        (Math.Max(0, PerLogAge + lean * Margin) + IdleShare * Views.Value) * Math.Log(laterAge / Age);
}
