using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Posts;
using static Tracker.Tests.Analysis.Made;

namespace Tracker.Tests.Analysis;

/// <summary>
/// Measures the rates that docs/formulas.md gives, on real posts' daily views and real accounts' spread.
/// </summary>
public sealed class TakeOffCorpusTests
{
    private const double Times = 3;
    private const int OldestDay = 7;
    private const int Trials = 20_000;

    private List<double[]> _curves = [];

    [OneTimeSetUp]
    public void ReadCurves() => _curves = [.. RealStatistics.Curves().Where(views => views[^1] > 0)];

    [Test]
    public void A_post_on_the_same_real_curve_as_the_others_does_not_take_off()
    {
        var random = new Random(1);
        var (compared, fired, hitsFired) = (0, 0, 0);
        foreach (var curve in Enumerable.Range(0, Trials).Select(trial => Scaled(_curves[trial % _curves.Count], 1e5)))
        {
            List<PostTrack> peers = [.. Enumerable.Repeat(ReadOnSomeDays(curve, 0.3, random), 8)];
            var day = random.Next(1, OldestDay + 1);
            if (curve[day] < 500 || Growth.Typical(peers, Duration.FromDays(day)).Value is null)
                continue;
            compared++;
            fired += Fires(curve[day], day, peers) ? 1 : 0;
            hitsFired += Fires(2 * Times * curve[day], day, peers) ? 1 : 0;
        }

        TestContext.Out.WriteLine($"{_curves.Count} curves, {compared} compared: {fired} fired, {hitsFired} at 6x.");
        Assert.That(compared, Is.GreaterThan(Trials / 4));
        Assert.That((double)fired / compared, Is.LessThan(0.002));
        Assert.That((double)hitsFired / compared, Is.GreaterThan(0.98));
    }

    [TestCase(50, 1.0, 0.001)]
    [TestCase(50, 0.3, 0.01)]
    [TestCase(10, 0.5, 0.02)]
    public void Among_real_accounts_posts_few_ordinary_ones_fire_and_most_hits_do(
        int others,
        double visits,
        double most
    )
    {
        var random = new Random(1);
        var accounts = RealStatistics
            .Accounts()
            .Select(posts => posts.Select(post => post.Views ?? 0).ToArray())
            .Where(views => views.Length > others)
            .ToList();
        var trials = new List<(double Multiple, bool Fired)>();
        for (var trial = 0; trial < Trials / 4; trial++)
        {
            // A run of one account's posts, shuffled, each given the shape of a real curve.
            var account = accounts[random.Next(accounts.Count)];
            var run = account.Skip(random.Next(account.Length - others)).Take(others + 1).ToArray();
            random.Shuffle(run);
            var posts = run.Select(views => Scaled(_curves[random.Next(_curves.Count)], views)).ToList();
            List<PostTrack> peers = [.. posts.Skip(1).Select(curve => ReadOnSomeDays(curve, visits, random))];
            var day = random.Next(1, OldestDay + 1);
            var trueMedian = Derived.Median([.. posts.Skip(1).Select(curve => curve[day])], 1).Value!.Value;
            if (Growth.Typical(peers, Duration.FromDays(day)).Value is not null)
                trials.Add((posts[0][day] / trueMedian, Fires(posts[0][day], day, peers)));
        }

        var ordinary = trials.Where(trial => trial.Multiple < Times / 2).Select(trial => trial.Fired ? 1 : 0).ToList();
        var hits = trials.Where(trial => trial.Multiple >= Times * 2).Select(trial => trial.Fired ? 1 : 0).ToList();
        TestContext.Out.WriteLine($"{ordinary.Sum()} of {ordinary.Count} ordinary, {hits.Sum()} of {hits.Count} hits.");
        Assert.That(ordinary.Average(), Is.LessThan(most));
        Assert.That(hits.Average(), Is.GreaterThan(0.9));
    }

    private static bool Fires(double views, int day, List<PostTrack> peers) =>
        Conditions.TypicalIfTakingOff(Count.MaybeRounded(views)!, Duration.FromDays(day), peers, Times) is not null;

    private static double[] Scaled(double[] curve, double finalViews) =>
        [.. curve.Select(views => Math.Round(views / curve[^1] * finalViews))];

    private static PostTrack ReadOnSomeDays(double[] curve, double share, Random random)
    {
        var days = Enumerable.Range(1, 2 * OldestDay).Where(_ => random.NextDouble() < share);
        return new(Moment.Epoch, Views([.. days.Select(day => (24.0 * day, curve[day]))]));
    }
}
