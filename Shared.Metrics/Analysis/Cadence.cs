using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messages;

namespace Tracker.Metrics.Analysis;

/// <summary>How often an account posts, from its latest 25 public posts. Pinned posts are left out: they show however old they are.</summary>
public sealed class Cadence
{
    public const int Fewest = 5;

    private const double WeekMs = 7 * Days.DayMs;

    private readonly List<double> _times;
    private readonly double _lastSeen;

    public Cadence(IReadOnlyList<Video> posts)
    {
        _times = [.. posts.Where(post => post.IsPublic() && post.Pinned != true).Select(post => post.PublishedAt()).Where(at => at > 0).OrderByDescending(at => at)];
        _lastSeen = posts.Aggregate(0.0, (latest, post) => Math.Max(latest, post.LastSeen));
        LatestPost = posts.Where(post => post.IsPublic() && post.PublishedAt() > 0).NewestFirst().FirstOrDefault()?.PublishedAt();
    }

    public double? LatestPost { get; }

    /// <summary>The posts after the oldest of them ÷ the weeks from it until the account's posts were last seen.</summary>
    public Derived PerWeek => new(Latest.Count >= Fewest && _lastSeen > Latest[^1] ? (Latest.Count - 1) / ((_lastSeen - Latest[^1]) / WeekMs) : null, Latest.Count, false);

    public Derived MedianGapDays => Derived.Median([.. Latest.Skip(1).Select((at, newer) => (_times[newer] - at) / Days.DayMs)], Fewest - 1) with { Basis = Latest.Count };

    private List<double> Latest => [.. _times.Take(Outliers.Latest)];

    /// <summary>Posts in each week up to the last sighting, oldest first. Weeks before the oldest tracked post are left out.</summary>
    public List<(double Start, int Posts)> Weeks(int count) =>
    [
        .. Enumerable.Range(0, count).Select(index => _lastSeen - (count - index) * WeekMs).Where(start => _times.Count > 0 && start >= _times[^1])
            .Select(start => (start, _times.Count(at => at > start && at <= start + WeekMs))),
    ];
}
