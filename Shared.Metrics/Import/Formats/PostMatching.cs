using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Plans;

namespace Tracker.Metrics.Import.Formats;

/// <summary>Matches times that name no zone with tracked posts.</summary>
public static class PostMatching
{
    private const int ZoneSteps = 14 * 4;

    // With over a hundred zones to try, a match or two may be chance.
    private const int FewestToTellZone = 3;

    private static Duration Tolerance => Duration.FromMinutes(1);

    private static Duration ZoneStep => Duration.FromMinutes(15);

    /// <summary>For each time, the id of the only post within a minute of it, in the zone that fits the most.</summary>
    public static string?[] Match(IReadOnlyList<Moment?> times, IReadOnlyList<KnownPost> posts)
    {
        var byMinute = posts
            .SelectMany(post => post.Times.Select(time => (post.Id, At: time.ToMoment())))
            .ToLookup(post => MinuteOf(post.At));

        string? Only(Moment time)
        {
            var near = Enumerable
                .Range(-1, 3)
                .SelectMany(step => byMinute[MinuteOf(time) + step])
                .Where(post => (post.At - time).Abs() <= Tolerance);
            return near.Select(post => post.Id).Distinct().ToList() is [var id] ? id : null;
        }

        int Fits(int zone) => times.OfType<Moment>().Take(200).Count(time => Only(time + zone * ZoneStep) is not null);

        var best = Enumerable
            .Range(-ZoneSteps, 2 * ZoneSteps + 1)
            .OrderByDescending(Fits)
            .ThenBy(zone => zone != 0)
            .First();
        var shift = Fits(best) >= FewestToTellZone ? best * ZoneStep : Duration.Zero;
        var matched = times.Select(time => time is { } known ? Only(known + shift) : null).ToList();
        var claims = matched.OfType<string>().CountBy(id => id).ToDictionary();
        return [.. matched.Select(id => id is not null && claims[id] == 1 ? id : null)];
    }

    private static double MinuteOf(Moment at) => Math.Floor((at - Moment.Epoch) / Tolerance);
}
