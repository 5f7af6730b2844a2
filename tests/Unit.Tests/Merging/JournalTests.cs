using Tracker.Harness.StandIn;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Notices;
using Tracker.Tests.Collecting;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Merging;

public sealed class JournalTests : WorkerFixture
{
    [Test]
    public void History_is_whole_after_every_batch_and_the_journal_stays_short()
    {
        var tab = Tab("/@kiln.room");
        for (var views = 1; views <= 140; views++)
        {
            tab.ProfileList(Kiln, new(PostA, views), new(PostB, views * 2));
            Assert.That(Worker.History(PostA).Select(point => point.Views), Is.EqualTo(Enumerable.Range(1, views)));
            Assert.That(JournalRows(), Has.Count.AtMost(16));
        }

        Assert.That(Worker.Database.Rows.Keys, Does.Contain($"readings|{PostB}/00001"));
    }

    [Test]
    public void A_deleted_account_leaves_nothing_in_the_journal_and_the_others_keep_their_history()
    {
        Tab("/@kiln.room")
            .ProfileList(Kiln, new MadeUpPost(PostA, 1))
            .ProfileList(Loom, new MadeUpPost(PostB, 2))
            .ProfileList(Loom, new MadeUpPost(PostB, 3));
        Assert.That(string.Concat(JournalRows()), Does.Contain(PostA));
        Worker.Get(new DeleteData(Kiln.Handle));
        Assert.That(string.Concat(Worker.Database.Rows), Does.Not.Contain(PostA).And.Not.Contain(Kiln.Id));
        Assert.That(Worker.History(PostB).Select(point => point.Views), Is.EqualTo(new[] { 2, 3 }));
    }

    [Test]
    public void A_page_that_went_missing_costs_no_later_reading_and_is_reported()
    {
        var tab = Tab("/@kiln.room").ProfileList(Kiln, new MadeUpPost(PostA, 1));
        Worker.Database.Rows = Worker.SettledRows().Remove($"readings|{PostA}/00000");
        for (var views = 2; views <= 40; views++)
            tab.ProfileList(Kiln, new MadeUpPost(PostA, views));
        Worker.Get(new CheckStore());
        Assert.That(Worker.History(PostA).Select(point => point.Views), Is.EqualTo(Enumerable.Range(2, 39)));
        Assert.That(Worker.NoticeKinds(), Is.EqualTo(new[] { Notice.Repaired }));
    }

    private List<string> JournalRows() =>
        [
            .. Worker
                .Database.Rows.Where(row => row.Key.StartsWith("journal|", StringComparison.Ordinal))
                .Select(row => row.Value),
        ];
}
