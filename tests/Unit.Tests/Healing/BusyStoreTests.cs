using CsCheck;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Tests.Doubles;
using Tracker.Tests.Merging;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Healing;

/// <summary>The daily check shares the store with collecting, deletion and the views.</summary>
public sealed class BusyStoreTests
{
    private static readonly Gen<Findings[]> Some = AnyFindings.One.Array[5, 25];

    [Test]
    public void Writes_and_deletions_during_the_check_are_not_taken_for_damage()
    {
        foreach (
            var (stored, arriving, deletedAt, account) in Gen.Select(
                    Some,
                    Some,
                    Gen.Int[0, 40],
                    Gen.OneOf(null, "a", "b")
                )
                .Values(50)
        )
        {
            var (checkedWorker, other) = (new TestWorker(), new TestWorker());
            checkedWorker.Submit(stored);
            other.Submit(stored);
            var step = 0;
            checkedWorker.Database.Meanwhile = () =>
            {
                foreach (var worker in new[] { checkedWorker, other })
                {
                    if (step == deletedAt)
                        worker.Get(new DeleteData(account));
                    worker.Submit(arriving[step % arriving.Length]);
                }

                step++;
            };

            checkedWorker.Get(new CheckStore());
            checkedWorker.Database.Meanwhile = null;

            Assert.That(checkedWorker.NoticeKinds(), Is.Empty);
            Assert.That(checkedWorker.Database.Rows, Is.EqualTo(other.Database.Rows).AsCollection);
        }
    }

    [Test]
    public void A_wrong_total_is_mended_although_its_posts_keep_changing()
    {
        var worker = new TestWorker();
        var tab = new TestTab(worker).SignIn(
            Kiln,
            [.. Enumerable.Range(1, 450).Select(id => new MadeUpPost($"{id}", 1000))]
        );
        foreach (var key in new[] { "state|totals", $"accounts|id:{Kiln.Id}" })
        {
            worker.Database.Rows = worker.Database.Rows.SetItem(
                key,
                worker.Database.Rows[key].Replace("450000", "777777")
            );
        }
        var views = 1000;
        worker.Database.Meanwhile = () => tab.StudioList(new("1", ++views), new("99", views));

        worker.Get(new CheckStore());
        worker.Database.Meanwhile = null;

        var expected = 448_000 + 2 * views;
        Assert.That(worker.Get(new GetAnalytics(null)).TotalViews, Is.EqualTo(expected));
        Assert.That(worker.Get(new GetAnalytics(Kiln.Handle)).TotalViews, Is.EqualTo(expected));
        Assert.That(worker.NoticeKinds(), Is.EqualTo(new[] { Notice.Repaired }));
    }

    [Test]
    public void No_transaction_of_the_check_reads_more_in_a_larger_store()
    {
        static int LongestStep(int posts)
        {
            var worker = new TestWorker();
            new TestTab(worker).SignIn(
                Kiln,
                [.. Enumerable.Range(1000, posts).Select(id => new MadeUpPost($"{id}", 5))]
            );
            var longest = worker.Database.Traffic = 0;
            worker.Database.Meanwhile = () =>
                (longest, worker.Database.Traffic) = (Math.Max(longest, worker.Database.Traffic), 0);
            worker.Get(new CheckStore());
            return Math.Max(longest, worker.Database.Traffic);
        }

        Assert.That(LongestStep(1200), Is.EqualTo(LongestStep(400)).And.Positive);
    }
}
