using CsCheck;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using Tracker.Tests.Doubles;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Merging;

public sealed class CountRuleTests
{
    private TestWorker _worker = null!;
    private TestTab _tab = null!;

    [SetUp]
    public void SignIn() => _tab = new TestTab(_worker = new()).SignIn(Kiln);

    [Test]
    public void Rounding_never_reads_as_growth()
    {
        var views = Gen.Int[3, 9].SelectMany(digits => Gen.Long[1, (long)Math.Pow(10, digits)]);
        foreach (var (truth, areExact) in Gen.Select(views, Gen.Bool.Array[2, 6]).Values(200))
        {
            SignIn();
            foreach (var isExact in areExact)
            {
                _ = isExact
                    ? _tab.StudioList(new MadeUpPost(PostA, truth))
                    : _tab.ProfileList(Kiln, new MadeUpPost(PostA, truth));
            }

            Assert.That(
                _worker.History(PostA).Select(point => point.Views),
                Is.EqualTo(new[] { areExact.Contains(true) ? truth : PublicShapes.Round(truth) })
            );
        }
    }

    [Test]
    public void A_newer_count_that_disagrees_wins_even_when_coarser_or_lower()
    {
        _tab.StudioList(new MadeUpPost(PostA, 1_354_097)).ProfileList(Kiln, new MadeUpPost(PostA, 1_480_000));
        Assert.That(_worker.Videos().Single().Approximate, Is.EqualTo(new[] { "views" }));
        _tab.ProfileList(Kiln, new MadeUpPost(PostA, 1_420_000)).StudioList(new MadeUpPost(PostA, 900));
        Assert.That(
            _worker.History(PostA).Select(point => point.Views),
            Is.EqualTo(new[] { 1_354_097, 1_500_000, 1_400_000, 900 })
        );
    }

    [Test]
    public void Unknown_overwrites_nothing()
    {
        _tab.StudioList(new MadeUpPost(PostA, 500, Likes: 40))
            .Reply(
                PublicShapes.PostListPath,
                $$$"""{"itemList":[{"id":"{{{PostA}}}","author":"kiln.room","stats":{"playCount":600}}]}"""
            );
        Assert.That(
            _worker.Videos().Select(post => (post.Views, post.Likes, post.Caption)),
            Is.EqualTo(new[] { (600, 40, "Glazing day #pottery") })
        );
    }

    [Test]
    public void Engagement_sums_over_published_posts_whose_views_and_likes_are_known()
    {
        _tab.StudioList(
                new(PostA, 1000, 50, 5, 5),
                new(PostB, 3000, 90, 6, 4),
                new("4", 0, 0, 0, 0) { PostedAt = 1_900_000_000 }
            )
            .Reply(
                PublicShapes.PostListPath,
                """{"itemList":[{"id":"5","author":"kiln.room","stats":{"playCount":7000}}]}"""
            );
        var analytics = _worker.Get(new GetAnalytics("Kiln.Room"));
        Assert.That(
            (analytics.TotalVideos, analytics.TotalViews, analytics.TotalLikes, analytics.AverageEngagementRate),
            Is.EqualTo((4, 11_000, 140, 4.0))
        );
        Assert.That(analytics.PostsBehind, Is.EqualTo(new PostsBehind(4, 3, 2)));
        Assert.That(
            analytics.TopPerformingVideos.Select(post => post.Id),
            Is.EqualTo(new[] { "5", PostB, PostA, "4" })
        );
    }

    [Test]
    public void A_total_of_unknown_counts_is_unknown()
    {
        _tab.Reply(
            PublicShapes.PostListPath,
            """{"itemList":[{"id":"5","author":"kiln.room","stats":{"diggCount":7}}]}"""
        );
        var analytics = _worker.Get(new GetAnalytics(null));
        Assert.That(
            (analytics.TotalViews, analytics.TotalLikes, analytics.AverageEngagementRate),
            Is.EqualTo(((double?)null, 7, (double?)null))
        );
    }

    [Test]
    public void A_write_and_a_summary_move_no_more_data_in_a_large_store()
    {
        // An alert also reads the inbox, which has a limit of its own.
        _worker.Get(new SetSettings(new() { AlertRules = [new(RuleKinds.Views, AlertRule.AllAccounts, 1e12, true)] }));
        int TrafficOfOneVisit()
        {
            _worker.Database.Traffic = 0;
            _tab.StudioList(new MadeUpPost(PostA, 9_000_000));
            _worker.Get(new GetAnalytics(null));
            return _worker.Database.Traffic;
        }

        void Grow(int posts, int readings)
        {
            _tab.StudioList([.. Enumerable.Range(1, posts).Select(id => new MadeUpPost($"{id}", id))]);
            for (var views = 1; views <= readings; views++)
                _tab.StudioList(new MadeUpPost(PostA, views));
        }

        Grow(10, 5);
        var whenSmall = TrafficOfOneVisit();
        Grow(1000, 4 * Metrics.History.ReadingPage.Capacity - 1);
        Assert.That(TrafficOfOneVisit(), Is.LessThan(whenSmall * 1.1));
        Assert.That(_worker.History(PostA), Has.Length.EqualTo(518));
    }
}
