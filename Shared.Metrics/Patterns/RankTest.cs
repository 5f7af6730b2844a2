namespace Tracker.Metrics.Patterns;

/// <summary>A post, as the test sees it.</summary>
/// <param name="Groups">The keys of the groups that it is in, each once.</param>
public sealed record Entrant(double Views, string[] Groups);

/// <param name="Z">How many standard deviations its ranks lie above those that chance would give.</param>
/// <param name="Weight">How much its comparisons can tell, which depends on its posts but not on their views.</param>
public sealed record GroupResult(string Key, int Posts, int Others, double Z, double Lift, double Weight)
{
    /// <summary>How often chance would put a group this far to its side.</summary>
    public double Chance => NormalCurve.UpperTail(Math.Abs(Z));
}

/// <summary>
/// A stratified rank test of groups of posts against the rest. Posts are compared only with those around them in
/// time, which takes out an account's growth and its posts' ages. Ranks keep one hit from carrying a group.
/// </summary>
public static class RankTest
{
    public const int FewestPosts = 20;

    /// <summary>In a group, and outside it.</summary>
    public const int FewestCompared = 8;

    private const int RunLength = 20;

    /// <summary>The groups that have enough posts to be tested.</summary>
    /// <param name="posts">In the order in which they went out.</param>
    public static List<GroupResult> InRuns(List<Entrant> posts)
    {
        var runs = posts.Count < FewestPosts ? 0 : (posts.Count + RunLength / 2) / RunLength;
        int StartOf(int run) => (int)Math.Floor((double)run * posts.Count / runs);

        return Test(Enumerable.Range(0, runs).Select(run => posts[StartOf(run)..StartOf(run + 1)]));
    }

    /// <summary>For a question about time itself, which runs would take out.</summary>
    public static List<GroupResult> AsOneRun(List<Entrant> posts) => Test([posts]);

    private static List<GroupResult> Test(IEnumerable<List<Entrant>> runs)
    {
        var tallies = new Dictionary<string, Tally>();
        foreach (var run in runs)
            AddRun(run, tallies);

        return [.. tallies.Where(group => group.Value.CanBeTested).Select(group => group.Value.ResultFor(group.Key))];
    }

    private static void AddRun(List<Entrant> run, Dictionary<string, Tally> tallies)
    {
        static double LogViews(Entrant post) => Math.Log(post.Views + 1);
        double ScoreOf(Entrant post) => run.Sum(other => (double)Math.Sign(post.Views - other.Views)) / run.Count;

        var meanLog = run.Average(LogViews);
        var scored = run.Select(post => new Scored(post.Groups, ScoreOf(post), LogViews(post) - meanLog)).ToList();
        var squares = scored.Sum(post => post.Score * post.Score);
        var groups = scored
            .SelectMany(post => post.Groups.Select(key => (Key: key, Post: post)))
            .GroupBy(member => member.Key, member => member.Post);
        foreach (var group in groups.Where(group => group.Count() < run.Count))
        {
            if (!tallies.TryGetValue(group.Key, out var tally))
                tally = tallies[group.Key] = new();

            tally.Add([.. group], run.Count, squares);
        }
    }

    /// <param name="Score">The share of its run with fewer views, less the share with more.</param>
    /// <param name="LogExcess">The logarithm of its views, less the mean of its run.</param>
    private sealed record Scored(string[] Groups, double Score, double LogExcess);

    private sealed class Tally
    {
        private int _posts;
        private int _others;
        private double _score;
        private double _variance;
        private double _logExcess;
        private double _weight;

        public bool CanBeTested => _posts >= FewestCompared && _others >= FewestCompared && _variance > 0;

        public void Add(List<Scored> members, int runLength, double squaredScores)
        {
            var others = runLength - members.Count;
            var weight = (double)members.Count * others / runLength;
            _posts += members.Count;
            _others += others;
            _score += members.Sum(post => post.Score);
            _variance += squaredScores * weight / (runLength - 1);
            _logExcess += members.Sum(post => post.LogExcess);
            _weight += weight;
        }

        public GroupResult ResultFor(string key) =>
            new(key, _posts, _others, _score / Math.Sqrt(_variance), Math.Exp(_logExcess / _weight), _weight);
    }
}
