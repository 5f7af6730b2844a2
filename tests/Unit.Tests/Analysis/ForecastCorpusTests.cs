using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Posts;
using static Tracker.Tests.Analysis.Made;

namespace Tracker.Tests.Analysis;

/// <summary>
/// Measures the errors that docs/formulas.md gives, on real posts' daily views as public pages round them.
/// </summary>
public sealed class ForecastCorpusTests
{
    private List<double[]> _curves = [];

    [OneTimeSetUp]
    public void ReadCurves() => _curves = [.. RealStatistics.Curves().Where(views => views[7] > 0 && views[30] > 0)];

    [TestCase(new[] { 1, 2 }, 7, 0)]
    [TestCase(new[] { 1, 2 }, 30, 0)]
    [TestCase(new[] { 1, 2, 3 }, 7, 0)]
    [TestCase(new[] { 1, 2, 3 }, 30, 0)]
    [TestCase(new[] { 1, 3 }, 30, 0)]
    [TestCase(new[] { 2, 5, 7 }, 30, 0)]
    [TestCase(new[] { 6, 14 }, 30, 0)]
    [TestCase(new[] { 1, 2, 3 }, 30, 25)]
    public void It_beats_assuming_no_more_growth_and_its_range_holds_four_in_five(int[] daysRead, int day, int ownPosts)
    {
        var random = new Random(1);
        var finished = _curves.Select(curve => ReadOn(curve, Enumerable.Range(1, 30))).ToList();
        var trials = new List<(Forecast Forecast, double SoFar, double Truth)>();
        foreach (var (index, curve) in _curves.Index())
        {
            var others = finished.Where((_, other) => other != index).OrderBy(_ => random.Next()).Take(ownPosts);
            if (Forecasts.PaceOf(Post(1, 1), ReadOn(curve, daysRead)) is { } pace)
                trials.Add((Forecasts.For(day, pace, others), pace.Views.Value, curve[day]));
        }

        var error = Derived
            .Median([.. trials.Select(trial => Math.Abs(trial.Forecast.Views / trial.Truth - 1))], 1)
            .Value;
        var idle = Derived.Median([.. trials.Select(trial => Math.Abs(trial.SoFar / trial.Truth - 1))], 1).Value;
        var inside = trials.Average(trial =>
            trial.Truth >= trial.Forecast.Low && trial.Truth <= trial.Forecast.High ? 1 : 0
        );
        TestContext.Out.WriteLine(
            $"{string.Join(' ', daysRead)} to {day}, {ownPosts} own: {error:P1} against {idle:P1}, "
                + $"{inside:P0} of {trials.Count} inside"
        );
        Assert.That(error / idle, Is.LessThan(0.6));
        Assert.That(inside, Is.InRange(0.72, 0.9));
    }

    private static PostTrack ReadOn(double[] curve, IEnumerable<int> days) =>
        new(Moment.Epoch, Views([.. days.Select(day => (24.0 * day, (double)PublicShapes.Round((long)curve[day])))]));
}
