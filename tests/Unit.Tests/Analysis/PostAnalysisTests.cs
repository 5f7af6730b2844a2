using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Patterns;
using Tracker.Metrics.Posts;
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
            Post(9e6, 3.5) with
            {
                Pinned = true,
            },
            Post(9e6, 2.99),
            Post(9e6, 3.6) with
            {
                Private = true,
            },
            Post(0, 3.7) with
            {
                Scheduled = true,
            },
            Post(null, 3.8),
        ];
        var baseline = Outliers.Baseline(posts);
        Assert.That(baseline, Is.EqualTo(new Derived(1300, 25, false) { Margin = 0 }));
        Assert.That(
            Outliers.Score(Post(32_500, 1) with { Approximate = ["views"] }, baseline),
            Is.EqualTo(new Derived(25, 25, true) { Margin = 50.0 / 1300 })
        );
    }

    [TestCase(12_300, 1000, false)]
    [TestCase(1_400_000, 120_000, true)]
    [TestCase(48_000_000, 4_000_000, true)]
    [TestCase(48_000_000, 800_000, false)]
    public void A_rate_is_unsure_of_its_tenths_only_where_rounding_can_move_them(
        double views,
        double likes,
        bool isUnsure
    )
    {
        var post = Post(views, 5) with { Likes = likes, Approximate = likes < 10_000 ? ["views"] : ["views", "likes"] };
        Assert.That(PostTraits.Engagement([post]).IsUnsureOf(0.1), Is.EqualTo(isUnsure));
    }

    [TestCase(9, null)]
    [TestCase(10, 550)]
    public void The_baseline_needs_ten_posts(int posts, double? median) =>
        Assert.That(
            Outliers.Baseline(Enumerable.Range(1, posts).Select(rank => Post(rank * 100, 3 + rank))).Value,
            Is.EqualTo(median)
        );

    [Test]
    public void A_post_last_seen_in_its_first_hours_stays_out_of_the_baseline_however_old_it_is() =>
        Assert.That(Outliers.CountsInBaseline(Post(5, 30) with { LastSeen = Post(5, 29).PublishedBy() }), Is.False);

    [Test]
    public void Cadence_ignores_an_old_pinned_post()
    {
        var cadence = new Cadence([
            Post(1, 900) with
            {
                Pinned = true,
            },
            Post(1, 0),
            Post(1, 2),
            Post(1, 3),
            Post(1, 8),
            Post(1, 14),
        ]);
        Assert.That(
            (cadence.PerWeek.Value, cadence.MedianGapDays.Value, cadence.LatestPost),
            Is.EqualTo((2, 3.5, Now))
        );
        Assert.That(cadence.Weeks(12).Select(week => week.Posts), Is.EqualTo(new[] { 1, 3 }));
        Assert.That(new Cadence([Post(1, 0), Post(1, 2)]).PerWeek.Value, Is.Null);
    }

    [TestCase(true, new double[] { 1, 2, -1 })]
    [TestCase(false, new double[] { 2, 1, -1 })]
    public void Unknown_sorts_last_both_ways(bool isAscending, double[] expected) =>
        Assert.That(
            new double?[] { null, 2, 1 }
                .Sorted(value => value, isAscending)
                .Select(value => value ?? -1),
            Is.EqualTo(expected)
        );

    [TestCase(540, 7)]
    [TestCase(330, 3)]
    [TestCase(-300, 17)]
    public void Active_hours_move_to_the_users_zone(double zoneMinutes, int peak)
    {
        double[] Day(double height) => [.. Enumerable.Range(0, 24).Select(hour => hour == 22 ? height : 0)];
        Assert.That(
            ActiveHours.ByLocalHour([Day(10), Day(30)], Duration.FromMinutes(zoneMinutes))[peak],
            Is.EqualTo(20)
        );
    }
}
