using CsCheck;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Records;
using Tracker.Tests.Doubles;

namespace Tracker.Tests.Merging;

public sealed class OrderTests
{
    // Few values, so that ties, repeats and agreeing roundings are common.
    private static readonly Gen<double> Times = Gen.Int[1, 12].Select(hour => hour * 3_600_000.0);
    private static readonly Gen<Count?> Counts = Gen.OneOf(null, new Count(0, 1), new(15_955, 1), new(16_020, 1), new(16_000, 100), new(16_100, 100), new(16_000, 1000));
    private static readonly Gen<AccountRef> Accounts = Gen.OneOf(new AccountRef("1", "a"), new("1", null), new(null, "a"), new("2", "b"), new("2", "c"), new("3", "b"), new(null, "d"));

    private static readonly Gen<Findings> Posts = Gen.Select(Gen.Int[1, 4], Times, Accounts, Counts.Array[5], Gen.OneOf(null, "x", "y"), Gen.Bool, (id, at, author, counts, caption, flag) =>
        new Findings("test", at) { Posts = [new($"{id}", at + int.Parse(author.Id ?? "0", null) + (author.Handle == "d" ? 9 : 0), Encounter.Opened, author, counts) { Caption = caption, Rendered = flag, Scheduled = flag }] });

    private static readonly Gen<Findings> Profiles = Gen.Select(Times, Accounts, Counts.Array[4], Gen.OneOf(null, "x", "y"), (at, account, counts, nickname) =>
        new Findings("test", at) { Accounts = [new(account, at, Encounter.Opened, counts) { Nickname = nickname }] });

    private static readonly Gen<Findings> Studio = Gen.Select(Times, Gen.Int[1, 3], Gen.Int[-1, 1], Gen.OneOf<double?>(null, 0, 1, 2).Array[3], (at, day, doubt, values) =>
        new Findings("test", at) { TabSession = new(new("1", "a"), 0), Daily = [new("views", day, doubt, values, at)], Insights = [new("newViewers", null, at) { Number = day }] });

    [Test]
    public void Any_order_batching_and_repetition_gives_the_same_store()
    {
        var scenarios = Gen.OneOf(Posts, Posts, Profiles, Studio).Array[2, 25]
            .SelectMany(findings => Gen.Select(Gen.Shuffle(findings.Concat(findings.Take(findings.Length / 2)).ToArray()), Gen.Int[1, 6], (shuffled, size) => (findings, shuffled, size)));
        foreach (var (findings, shuffled, batchSize) in scenarios.Values(300))
        {
            var worker = Store(findings, 1);
            Assert.That(Store(shuffled, batchSize).Database.Rows, Is.EqualTo(worker.Database.Rows).AsCollection);
            AssertTotalsMatchPosts(worker);
        }
    }

    [Test]
    public void A_log_of_several_pages_is_the_same_in_any_order()
    {
        Findings[] findings = [.. Enumerable.Range(1, 300).Select(at => new Findings("test", at) { Posts = [new("1", at, Encounter.Opened, new("1", "a"), [new(at / 2, 1)])] })];
        var inOrder = Store(findings, 7);
        Assert.That(inOrder.History("1"), Has.Length.EqualTo(151));
        foreach (var shuffled in Gen.Shuffle(findings).Values(2))
            Assert.That(Store(shuffled, 20).Database.Rows, Is.EqualTo(inOrder.Database.Rows).AsCollection);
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
            Assert.That((analytics.TotalVideos, analytics.TotalViews ?? 0, analytics.TotalLikes ?? 0), Is.EqualTo((posts.Length, posts.Sum(post => post.Views), posts.Sum(post => post.Likes))));
        }
    }
}
