using CsCheck;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Tests.Doubles;

namespace Tracker.Tests.Merging;

public sealed class OrderTests
{
    [Test]
    public void Any_order_batching_and_repetition_gives_the_same_store()
    {
        var scenarios = AnyFindings
            .One.Array[2, 25]
            .SelectMany(findings =>
                Gen.Select(
                    Gen.Shuffle(findings.Concat(findings.Take(findings.Length / 2)).ToArray()),
                    Gen.Int[1, 6],
                    (shuffled, size) => (findings, shuffled, size)
                )
            );
        foreach (var (findings, shuffled, batchSize) in scenarios.Values(300))
        {
            var worker = Store(findings, 1);
            Assert.That(Store(shuffled, batchSize).SettledRows(), Is.EqualTo(worker.SettledRows()).AsCollection);
            AssertTotalsMatchPosts(worker);
        }
    }

    [Test]
    public void A_log_of_several_pages_is_the_same_in_any_order()
    {
        Findings[] findings =
        [
            .. Enumerable
                .Range(1, 300)
                .Select(at => new Findings("test", new(at))
                {
                    Posts = [new("1", new(at), Encounter.Opened, new("1", "a"), [new(at / 2, 1)])],
                }),
        ];
        var inOrder = Store(findings, 7);
        Assert.That(inOrder.History("1"), Has.Length.EqualTo(151));
        foreach (var shuffled in Gen.Shuffle(findings).Values(2))
            Assert.That(Store(shuffled, 20).SettledRows(), Is.EqualTo(inOrder.SettledRows()).AsCollection);
    }

    private static TestWorker Store(Findings[] findings, int batchSize)
    {
        var worker = new TestWorker();
        foreach (var batch in findings.Chunk(batchSize))
            worker.Submit(batch);
        return worker;
    }

    private static void AssertTotalsMatchPosts(TestWorker worker)
    {
        foreach (var account in new[] { null, AccountKeys.OfId("1"), AccountKeys.OfId("2"), "d" })
        {
            var (analytics, posts) = (worker.Get(new GetAnalytics(account)), worker.Videos(account));
            Assert.That(
                (analytics.TotalVideos, analytics.TotalViews ?? 0, analytics.TotalLikes ?? 0),
                Is.EqualTo((posts.Length, posts.Sum(post => post.Views), posts.Sum(post => post.Likes)))
            );
        }
    }
}
