using Tracker.Metrics.Calendar;
using Transpiler.Interop;

namespace Tracker.Metrics.Analysis;

/// <summary>A post's views at an age, where it was read then, beside those of the account's typical post.</summary>
[ObjectLiteral]
public sealed record GrowthPoint(double AgeMs, double? Views, bool IsRounded, Derived Typical);

/// <summary>Compares posts at equal age. Tracks must start at publication.</summary>
public static class Growth
{
    public const int Peers = 50;
    public const int FewestPeers = 5;

    private const double NarrowGapMs = 6 * Days.HourMs;
    private const int MostPoints = 200;

    public static GrowthPoint[] Curve(List<TrackPoint> post, IReadOnlyList<List<TrackPoint>> peers)
    {
        // A post that is read every minute needs no point for each.
        var stride = post.Count / MostPoints + 1;
        var shown = post.Select((point, index) => index % stride == 0 || index == post.Count - 1 ? point : null).OfType<TrackPoint>();
        return [.. shown.Select(point => new GrowthPoint(point.At - post[0].At, point.Count.Value, point.Count.IsRounded, Typical(peers, point.At - post[0].At)))];
    }

    /// <summary>The median of the peers' views at an age, each read off the line between its two nearest readings.</summary>
    public static Derived Typical(IReadOnlyList<List<TrackPoint>> peers, double ageMs) =>
        Derived.Median([.. peers.Select(peer => ViewsAt(peer, ageMs)).OfType<double>()], FewestPeers, isApproximate: true);

    // Readings further apart than the age itself say too little about the curve between them.
    private static double? ViewsAt(List<TrackPoint> track, double ageMs)
    {
        for (var index = 1; index < track.Count; index++)
        {
            var (before, after, moment) = (track[index - 1], track[index], track[0].At + ageMs);
            if (after.At < moment)
                continue;
            var gap = after.At - before.At;
            return gap <= Math.Max(NarrowGapMs, ageMs) || moment == before.At || moment == after.At
                ? before.Count.Value + (after.Count.Value - before.Count.Value) * (moment - before.At) / gap
                : null;
        }

        return null;
    }
}
