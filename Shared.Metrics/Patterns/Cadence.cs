using Tracker.Metrics.Calendar;
using Tracker.Metrics.Posts;

namespace Tracker.Metrics.Patterns;

/// <summary>
/// How often an account posts, from its latest 25 public posts. Pinned posts are left out: they show however old they
/// are.
/// </summary>
public sealed class Cadence
{
    public const int Fewest = 5;

    private readonly List<Moment> _times;
    private readonly Moment _lastSeen;

    private static Duration Week => Duration.FromDays(7);

    public Cadence(IReadOnlyList<Video> posts)
    {
        var shown = posts.Where(post => post.IsPublic()).ToList();
        var unpinned = shown.Where(post => post.Pinned != true);
        _times = [.. unpinned.Select(post => post.PublishedAt()).OfType<Moment>().OrderDescending()];
        _lastSeen = posts.Select(post => post.LastSeen).DefaultIfEmpty().Max();
        LatestPost = shown.Max(post => post.PublishedAt());
    }

    public Moment? LatestPost { get; }

    /// <summary>
    /// The posts after the oldest of them ÷ the weeks from it until the account's posts were last seen.
    /// </summary>
    public Derived PerWeek =>
        new(
            Latest.Count >= Fewest && _lastSeen > Latest[^1]
                ? (Latest.Count - 1) / ((_lastSeen - Latest[^1]) / Week)
                : null,
            Latest.Count,
            false
        );

    public Derived MedianGapDays =>
        Derived.Median([.. Latest.Skip(1).Select((at, newer) => (_times[newer] - at).TotalDays)], Fewest - 1) with
        {
            Basis = Latest.Count,
        };

    private List<Moment> Latest => [.. _times.Take(Outliers.Latest)];

    /// <summary>
    /// Posts in each week up to the last sighting, oldest first. Weeks before the oldest tracked post are left out.
    /// </summary>
    public List<(Moment Start, int Posts)> Weeks(int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(index => _lastSeen - (count - index) * Week)
                .Where(start => _times.Count > 0 && start >= _times[^1])
                .Select(start => (start, _times.Count(at => at > start && at <= start + Week))),
        ];
}
