using Tracker.Metrics.Analysis;
using Tracker.Metrics.Messages;
using static Tracker.Tests.Analysis.Made;

namespace Tracker.Tests.Analysis;

public sealed class PostAnalysisTests
{
    [Test]
    public void The_baseline_is_the_median_of_the_latest_25_without_pinned_young_or_hidden_posts()
    {
        Video[] posts =
        [
            .. Enumerable.Range(1, 40).Select(rank => Post(rank * 100, 3 + rank)),
            Post(9e6, 3.5) with { Pinned = true }, Post(9e6, 2.99), Post(9e6, 3.6) with { Private = true }, Post(0, 3.7) with { Scheduled = true }, Post(null, 3.8),
        ];
        var baseline = Outliers.Baseline(posts);
        Assert.That(baseline, Is.EqualTo(new Derived(1300, 25, false)));
        Assert.That(Outliers.Score(Post(3250, 1) with { Approximate = ["views"] }, baseline), Is.EqualTo(new Derived(2.5, 25, true)));
    }

    [TestCase(9, null)]
    [TestCase(10, 550)]
    public void The_baseline_needs_ten_posts(int posts, double? median) =>
        Assert.That(Outliers.Baseline(Enumerable.Range(1, posts).Select(rank => Post(rank * 100, 3 + rank))).Value, Is.EqualTo(median));

    [Test]
    public void A_post_last_seen_in_its_first_hours_stays_out_of_the_baseline_however_old_it_is() =>
        Assert.That(Outliers.CountsInBaseline(Post(5, 30) with { LastSeen = Post(5, 29).PublishedAt() }), Is.False);

    [Test]
    public void Best_times_shrink_small_samples_and_cap_hits()
    {
        // Among posts of 100 views: four Friday evenings at double, and one Monday morning at a thousandfold.
        var posts = Enumerable.Range(4, 60).Select(day => Post(day % 15 == 0 ? 200 : day == 31 ? 100_000 : 100, day)).ToList();
        var times = new BestTimes(posts, at => posts.Single(post => post.PublishedAt() == at).Views switch { 200 => new(4, 19), 100 => new(2, 12), _ => new(0, 7) });
        Assert.That(times.Lift(4, 6).Value, Is.EqualTo(Math.Cbrt(2)).Within(1e-12));
        Assert.That(times.Lift(0, 2), Is.EqualTo(new Derived(null, 1, false)));
        Assert.That(times.Lift(0, 2, fewest: 1).Value, Is.EqualTo(Math.Cbrt(2)).Within(1e-12));
        Assert.That(times.BestDay(), Is.Null);
    }

    [Test]
    public void An_accounts_growth_does_not_make_its_newer_slot_the_best()
    {
        // It posted on Mondays while small and on Fridays once large. Raw medians differ about 17-fold.
        var posts = Enumerable.Range(4, 200).Select(day => Post(Math.Round(1e6 * Math.Pow(0.972, day)), day));
        var times = new BestTimes(posts, at => new(at > Post(0, 104).PublishedAt() ? 4 : 0, 12));
        Assert.That(times.Lift(4, null).Value / times.Lift(0, null).Value, Is.EqualTo(1).Within(0.05));
    }

    [Test]
    public void Groups_are_ranked_against_the_accounts_median()
    {
        Video Tagged(double views, string tag, double seconds) => Post(views, 9) with { Hashtags = [tag], DurationSeconds = seconds, Sound = new(tag, "original sound") };
        var rankings = new Rankings([
            Tagged(10, "low", 5), Tagged(20, "low", 5), Tagged(60, "low", 14.9), Tagged(90, "mid", 15), Tagged(100, "mid", 20), Tagged(100, "mid", 29) with { Photo = true },
            Tagged(300, "high", 200), Tagged(400, "high", 200), Tagged(9000, "high", 200), Tagged(9999, "rare", 40)]);
        Assert.That(rankings.Hashtags().Select(group => (group.Name, group.Lift.Value, group.Lift.Basis)), Is.EqualTo(new[] { ("#high", 4, 3), ("#mid", 1, 3), ("#low", 0.2, 3) }));
        Assert.That(rankings.Sounds().Select(group => group.Lift.Value), Is.EqualTo(new[] { 4, 1, 0.2 }));
        Assert.That(rankings.Lengths().Select(group => group.Name), Is.EqualTo(new[] { "3 min or more", "Under 15 s" }));
    }

    [Test]
    public void Cadence_ignores_an_old_pinned_post()
    {
        var cadence = new Cadence([Post(1, 900) with { Pinned = true }, Post(1, 0), Post(1, 2), Post(1, 3), Post(1, 8), Post(1, 14)]);
        Assert.That((cadence.PerWeek.Value, cadence.MedianGapDays.Value, cadence.LatestPost), Is.EqualTo((2, 3.5, Now)));
        Assert.That(cadence.Weeks(12).Select(week => week.Posts), Is.EqualTo(new[] { 1, 3 }));
        Assert.That(new Cadence([Post(1, 0), Post(1, 2)]).PerWeek.Value, Is.Null);
    }

    [TestCase(true, new double[] { 1, 2, -1 })]
    [TestCase(false, new double[] { 2, 1, -1 })]
    public void Unknown_sorts_last_both_ways(bool isAscending, double[] expected) =>
        Assert.That(new double?[] { null, 2, 1 }.Sorted(value => value, isAscending).Select(value => value ?? -1), Is.EqualTo(expected));

    [TestCase(540, 7)]
    [TestCase(330, 3)]
    [TestCase(-300, 17)]
    public void Active_hours_move_to_the_users_zone(double zoneMinutes, int peak)
    {
        double[] Day(double height) => [.. Enumerable.Range(0, 24).Select(hour => hour == 22 ? height : 0)];
        Assert.That(ActiveHours.ByLocalHour([Day(10), Day(30)], zoneMinutes)[peak], Is.EqualTo(20));
    }
}
