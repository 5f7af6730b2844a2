using Tracker.Metrics.Calendar;
using Transpiler.Interop;

namespace Tracker.Metrics.Posts;

/// <summary>The views expected at an age. Four posts in five end between the low and the high.</summary>
/// <param name="OwnPosts">
/// How many of the account's finished posts it is fitted to. With none, it has the defaults.
/// </param>
[ObjectLiteral]
public sealed record Forecast(int Day, double Views, double Low, double High, int OwnPosts);

/// <summary>
/// A forecast is the views so far, and a multiple of what keeping the post's <see cref="Pace"/> would add.
/// </summary>
public static class Forecasts
{
    public const int FewestOwnPosts = 20;
    public const int MostOwnPosts = 60;

    private static readonly (int Day, Multiples Usual)[] Horizons =
    [
        (7, new(0.3, 0.75, 2)),
        (30, new(0.25, 0.75, 2.5)),
    ];

    /// <summary>The pace at a post's last reading, or null if nothing can be forecast from it.</summary>
    public static Pace? PaceOf(Video post, PostTrack track)
    {
        if (!post.IsPublic() || post.State is not null || track.Points is not [.., var last])
            return null;

        var isAgeKnown = post.ExactPostTime() is not null || track.AgeAt(last) >= Growth.AgeThatNeedsNoHour;
        return isAgeKnown ? Pace.At(track, last) : null;
    }

    public static IEnumerable<int> DaysAhead(Pace pace) =>
        Horizons.Select(horizon => horizon.Day).Where(day => Duration.FromDays(day) > pace.Age);

    /// <param name="finished">Other posts of the account. Those count that were read near both ages.</param>
    public static Forecast For(int day, Pace pace, IEnumerable<PostTrack> finished)
    {
        var age = Duration.FromDays(day);
        var own = finished.Select(post => MultipleOf(post, pace.Age, age)).OfType<double>().Order().ToList();
        var isFitted = own.Count >= FewestOwnPosts;
        var multiples = isFitted
            ? new(Quantile(own, 0.1), Quantile(own, 0.5), Quantile(own, 0.9))
            : Horizons.First(horizon => horizon.Day == day).Usual;
        return new(
            day,
            Math.Round(pace.Views.Value + multiples.Middle * pace.GainBy(age)),
            Math.Floor(pace.Views.Least + multiples.Low * pace.GainBy(age, lean: -1)),
            Math.Ceiling(pace.Views.Most + multiples.High * pace.GainBy(age, lean: 1)),
            isFitted ? own.Count : 0
        );
    }

    /// <summary>Two days may be fitted to different posts, but no post has fewer views at the later one.</summary>
    public static Forecast NoLowerThan(this Forecast later, Forecast? earlier) =>
        earlier is null
            ? later
            : later with
            {
                Views = Math.Max(later.Views, earlier.Views),
                Low = Math.Max(later.Low, earlier.Low),
                High = Math.Max(later.High, earlier.High),
            };

    // What a post really gained between two ages, as a multiple of what its pace would have added.
    private static double? MultipleOf(PostTrack post, Duration from, Duration to)
    {
        if (post.ReadingNear(from) is not { } first || post.ReadingNear(to) is not { } last || last.At <= first.At)
            return null;

        return Math.Max(0, last.Stated.Value - first.Stated.Value) / Pace.At(post, first)?.GainBy(post.AgeAt(last));
    }

    // Placed so that one more post has just that chance of lying below it.
    private static double Quantile(List<double> sorted, double share)
    {
        var place = share * (sorted.Count + 1) - 1;
        var below = (int)place;
        return sorted[below] + (sorted[below + 1] - sorted[below]) * (place - below);
    }

    private sealed record Multiples(double Low, double Middle, double High);
}
