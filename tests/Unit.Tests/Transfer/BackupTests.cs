using CsCheck;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Settings;
using Tracker.Tests.Collecting;
using Tracker.Tests.Doubles;
using Tracker.Tests.Merging;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Transfer;

public sealed class BackupTests : WorkerFixture
{
    [Test]
    public async Task Backup_delete_and_restore_returns_the_same_store()
    {
        foreach (var (findings, batchSize) in Gen.Select(AnyFindings.One.Array[1, 25], Gen.Int[1, 9]).Values(200))
        {
            var worker = new TestWorker();
            worker.Submit(findings);
            var (before, lines) = (worker.SettledRows(), await BackUp(worker));
            worker.Get(new DeleteData(null));
            for (var round = 0; round < 2; round++)
            {
                Restore(worker, lines, batchSize);
                Assert.That(worker.SettledRows(), Is.EqualTo(before).AsCollection);
            }
        }
    }

    [Test]
    public async Task Pooling_two_histories_gives_what_one_browser_would_have_collected()
    {
        foreach (
            var (mine, theirs) in Gen.Select(AnyFindings.One.Array[1, 15], AnyFindings.One.Array[1, 15]).Values(200)
        )
        {
            var (here, there, both) = (new TestWorker(), new TestWorker(), new TestWorker());
            here.Submit(mine);
            there.Submit(theirs);
            both.Submit([.. mine, .. theirs]);
            Restore(here, await BackUp(there), 5);
            Assert.That(Data(here), Is.EqualTo(Data(both)).AsCollection);
        }
    }

    [Test]
    public async Task A_store_of_many_pieces_is_backed_up_whole()
    {
        Tab().SignIn(Kiln, [.. Enumerable.Range(1, 200).Select(id => new MadeUpPost($"{id}", id))]);
        var other = new TestWorker();
        Restore(other, await BackUp(Worker), 64);
        Assert.That(other.SettledRows(), Is.EqualTo(Worker.SettledRows()).AsCollection);
    }

    [TestCase(true, "own")]
    [TestCase(false, "everything")]
    public async Task Watch_lists_are_joined_and_settings_are_taken_only_when_asked(bool withSettings, string scope)
    {
        var (there, here) = (new TestWorker("own"), new TestWorker("everything"));
        there.Get(new WatchAccount("a", true));
        here.Get(new WatchAccount("b", true));
        here.Get(new RestoreBackup(await BackUp(there), withSettings));
        var settings = here.Get(new GetSettings()).Settings;
        Assert.That(
            (settings.Scope, string.Concat(settings.WatchList.Select(watched => watched.Handle))),
            Is.EqualTo((scope, "ba"))
        );
    }

    [Test]
    public async Task A_damaged_or_newer_backup_is_refused()
    {
        Tab().SignIn(Kiln, new MadeUpPost(PostA, 5));
        var lines = await BackUp(Worker);
        string[] With(string old, string changed) => [.. lines.Select(line => line.Replace(old, changed))];
        Assert.That(() => Check(lines[..^1]), Throws.Exception.Message.Contain("end is missing"));
        Assert.That(() => Check([lines[0], .. lines[2..]]), Throws.Exception.Message.Contain("damaged"));
        Assert.That(() => Check([.. lines, lines[1]]), Throws.Exception.Message.Contain("damaged"));
        Assert.That(() => Check(With("\"width\":5", "\"width\":4")), Throws.Exception.Message.Contain("line 3"));
        Assert.That(
            () => Check(With($"\"version\":{BackupHeader.CurrentVersion}", "\"version\":99")),
            Throws.Exception.Message.Contain("newer version")
        );
    }

    [Test]
    public void The_weekly_backup_runs_once_a_week_and_says_when_it_fails()
    {
        Tab().SignIn(Kiln);
        Worker.Alarms.Pass(Worker.Clock, Duration.FromDays(8));
        Assert.That(Worker.BackupFolder.Saved, Is.Zero);
        Worker.Get(new SetSettings(new() { WeeklyBackup = true }));
        Worker.Alarms.Pass(Worker.Clock, Duration.FromDays(15));
        Assert.That(Worker.BackupFolder.Saved, Is.EqualTo(3));

        Worker.BackupFolder.Failure = "FILE_NO_SPACE";
        Worker.Alarms.Pass(Worker.Clock, Duration.FromDays(7));
        Assert.That(
            (Worker.Get(new GetBackupStatus()).Failure, Worker.NoticeKinds().Single()),
            Is.EqualTo(("FILE_NO_SPACE", Notice.NoBackup))
        );
        Worker.BackupFolder.Failure = null;
        Worker.Alarms.Pass(Worker.Clock, Duration.FromHours(1));
        Assert.That((Worker.BackupFolder.Saved, Worker.NoticeKinds().Length), Is.EqualTo((4, 0)));
    }

    private static async Task<string[]> BackUp(TestWorker worker)
    {
        var text = "";
        await BackupLines.Write(worker, worker.Clock.Now, piece => Task.FromResult(text += piece));
        return Check(text.Split('\n')[..^1]);
    }

    private static string[] Check(string[] lines)
    {
        var check = new BackupCheck(new TestWorker());
        foreach (var some in lines.Chunk(3))
            check.Take(some).GetAwaiter().GetResult();
        check.Finish();
        return lines;
    }

    private static void Restore(TestWorker worker, string[] lines, int batchSize)
    {
        foreach (var batch in lines.Chunk(batchSize))
            worker.Get(new RestoreBackup(batch, true));
    }

    private static IEnumerable<KeyValuePair<string, string>> Data(TestWorker worker) =>
        worker.SettledRows().Where(row => !row.Key.StartsWith("sources", StringComparison.Ordinal));
}
