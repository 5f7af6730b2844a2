using Tracker.Metrics.Messages;

namespace Tracker.Metrics.Analysis;

/// <summary>A moment in the user's time zone. Monday is day 0.</summary>
public sealed record WeekTime(int Day, int Hour);

/// <summary>
/// How posts did by when they went out. Each post's views are divided by the median of its neighbours in time, which takes out
/// the account's growth, and capped. A slot's lift is the geometric mean of its posts and of a few imagined ordinary ones,
/// which keeps one lucky post from making a slot look good.
/// </summary>
public sealed class BestTimes
{
    public const int FewestPosts = 20;
    public const int FewestInSlot = 3;
    public const int FewestToRecommend = 8;
    public const int HoursInBlock = 3;
    public const int Blocks = 24 / HoursInBlock;

    private const int NeighboursEachSide = 15;
    private const double Cap = 8;
    private const int OrdinaryPosts = 8;

    private readonly List<(WeekTime Time, double LogRatio, bool IsRounded)> _posts = [];

    public BestTimes(IEnumerable<Video> posts, Func<double, WeekTime> localTime)
    {
        var dated = posts.Where(post => post.IsSettled() && post.ExactPostTime() is not null).NewestFirst();
        for (var index = 0; index < dated.Count; index++)
        {
            var neighbours = new List<Video>();
            for (var other = Math.Max(0, index - NeighboursEachSide); other <= Math.Min(dated.Count - 1, index + NeighboursEachSide); other++)
            {
                if (other != index)
                    neighbours.Add(dated[other]);
            }

            var ratio = neighbours.MedianViews(1).Multiple(dated[index].Views, dated[index].HasRoundedViews());
            if (ratio.Value is { } value)
                _posts.Add((localTime(dated[index].PublishedAt()), Math.Log(Math.Max(1 / Cap, Math.Min(Cap, value))), ratio.IsApproximate));
        }
    }

    public int Posts => _posts.Count;

    /// <summary>Null for a day or a block means any.</summary>
    public Derived Lift(int? day, int? block, int fewest = FewestInSlot)
    {
        var inSlot = _posts.Where(post => (day is null || post.Time.Day == day) && (block is null || post.Time.Hour / HoursInBlock == block)).ToList();
        var isEnough = Posts >= FewestPosts && inSlot.Count >= fewest;
        return new(isEnough ? Math.Exp(inSlot.Sum(post => post.LogRatio) / (inSlot.Count + OrdinaryPosts)) : null, inSlot.Count, inSlot.Any(post => post.IsRounded));
    }

    public (int Choice, Derived Lift)? BestDay() => Best(7, day => Lift(day, null, FewestToRecommend));

    public (int Choice, Derived Lift)? BestBlock() => Best(Blocks, block => Lift(null, block, FewestToRecommend));

    // The only time that has been tried is not thereby the best.
    private static (int Choice, Derived Lift)? Best(int choices, Func<int, Derived> lift)
    {
        var ranked = Enumerable.Range(0, choices).Select(choice => (Choice: choice, Lift: lift(choice))).Where(entry => entry.Lift.Value is not null)
            .OrderByDescending(entry => entry.Lift.Value).ToList();
        return ranked.Count > 1 ? ranked[0] : null;
    }
}
