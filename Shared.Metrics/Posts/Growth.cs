using Tracker.Metrics.Calendar;
using Transpiler.Interop;

namespace Tracker.Metrics.Posts;

/// <summary>A post's views at an age, where it was read then, beside those of the account's typical post.</summary>
/// <param name="FollowsGap">The point before it is too far away for a line between them.</param>
[ObjectLiteral]
public sealed record GrowthPoint(Duration AgeMs, double? Views, bool IsRounded, Derived Typical, bool FollowsGap);

/// <summary>Compares posts at equal age. Another post counts only where it was really read near that age.</summary>
public static class Growth
{
    public const int Peers = 50;
    public const int FewestPeers = 5;

    /// <summary>How far a single reading may be from an age, as a share of that age.</summary>
    public const double NearShare = 0.2;

    private const int MostPoints = 200;

    /// <summary>From this age on, a post time that is a day out is still near.</summary>
    public static Duration AgeThatNeedsNoHour => Duration.FromDays(1) / NearShare;

    /// <summary>Starts with the zero of publication, which is no reading: no line runs from it.</summary>
    /// <param name="isHourKnown">False when the post's time comes from its id, or is right only to the day.</param>
    public static GrowthPoint[] Curve(PostTrack post, bool isHourKnown, IReadOnlyList<PostTrack> peers)
    {
        var count = post.Points.Count;
        if (count == 0)
            return [];

        bool FollowsGap(int index) =>
            index == 0 || !PostTrack.CanJoin(post.AgeAt(post.Points[index - 1]), post.AgeAt(post.Points[index]));

        // A post that is read every minute needs no point for each, but both ends of every gap stay.
        var stride = count / MostPoints + 1;
        bool IsShown(int index) =>
            index % stride == 0 || index == count - 1 || FollowsGap(index) || FollowsGap(index + 1);

        GrowthPoint PointAt(int index)
        {
            var point = post.Points[index];
            var age = post.AgeAt(point);
            var typical = Typical(isHourKnown || age >= AgeThatNeedsNoHour ? peers : [], age);
            return new(age, point.Count.Value, point.Count.IsRounded, typical, FollowsGap(index));
        }

        var publication = new GrowthPoint(Duration.Zero, 0, false, Typical([], Duration.Zero), false);
        return [publication, .. Enumerable.Range(0, count).Where(IsShown).Select(PointAt)];
    }

    /// <summary>The median of the peers' views at an age.</summary>
    public static Derived Typical(IReadOnlyList<PostTrack> peers, Duration age) =>
        Median(peers, age, (point, _) => point.Count.Value);

    /// <summary>
    /// The same, with every doubt settled upwards: a rounded count is the top of its range, and a single reading from
    /// before that age has gone on growing at its average pace.
    /// </summary>
    public static Derived TypicalAtMost(IReadOnlyList<PostTrack> peers, Duration age) =>
        Median(peers, age, (point, growth) => point.Stated.Most * Math.Max(growth, 1));

    private static Derived Median(
        IReadOnlyList<PostTrack> peers,
        Duration age,
        Func<TrackPoint, double, double> viewsOf
    ) =>
        Derived.Median(
            [.. peers.Select(peer => ViewsAt(peer, age, viewsOf)).OfType<double>()],
            FewestPeers,
            isApproximate: true
        );

    /// <param name="viewsOf">Gets a reading, and the age that it has to stand for as a multiple of its own.</param>
    private static double? ViewsAt(PostTrack peer, Duration age, Func<TrackPoint, double, double> viewsOf)
    {
        var next = 0;
        while (next < peer.Points.Count && peer.AgeAt(peer.Points[next]) < age)
            next++;
        var before = next > 0 ? peer.Points[next - 1] : null;
        var after = next < peer.Points.Count ? peer.Points[next] : null;
        if (before is not null && after is not null && PostTrack.CanJoin(peer.AgeAt(before), peer.AgeAt(after)))
        {
            var share = (age - peer.AgeAt(before)) / (after.At - before.At);
            return viewsOf(before, 1) + (viewsOf(after, 1) - viewsOf(before, 1)) * share;
        }

        Duration Distance(TrackPoint? point) =>
            point is null ? new(double.PositiveInfinity) : (peer.AgeAt(point) - age).Abs();
        var nearest = Distance(before) < Distance(after) ? before : after;
        return nearest is not null && Distance(nearest) <= age * NearShare
            ? viewsOf(nearest, age / peer.AgeAt(nearest))
            : null;
    }
}
