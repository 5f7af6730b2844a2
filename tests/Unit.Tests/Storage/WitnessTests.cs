using Tracker.Harness.StandIn;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Settings;
using Tracker.Tests.Collecting;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Storage;

public sealed class WitnessTests : WorkerFixture
{
    [SetUp]
    public void Collect()
    {
        Tab().SignIn(Kiln, new(PostA, 1), new(PostB, 2));
        Tab("/@loom.room").ProfileList(Loom, new MadeUpPost(PostC, 3));
    }

    [Test]
    public void An_emptied_store_is_reported_until_it_is_restored_and_no_backup_is_made_meanwhile()
    {
        var backup = Worker.Get(new ReadBackup("posts/")).Lines.Split('\n')[..^1];
        Wipe();
        Assert.That(
            NoticeTexts.Of(Notices().Single()).Advice,
            Does.StartWith("Tracker held 3 posts on 2026-09-21, and then found 0.")
        );

        Tab().SignIn(Kiln, new MadeUpPost(PostA, 5));
        Worker.RestartBrowser();
        Worker.Get(new SetSettings(new() { WeeklyBackup = true }));
        Worker.Pass(Duration.FromDays(8));
        Assert.That(
            (Notices().Single().Loss?.PostsHeld, Worker.Button.Text, Worker.BackupFolder.Tries),
            Is.EqualTo((3, "!", 0))
        );

        Worker.Get(new RestoreBackup([.. backup, """{"end":3}"""], false));
        Worker.RestartBrowser();
        Assert.That((Notices().Length, Worker.BackupFolder.Saved), Is.EqualTo((0, 1)));
    }

    [Test]
    public void A_loss_while_the_worker_runs_is_found_at_the_next_write()
    {
        Worker.Database.Rows = Worker.Database.Rows.Clear();
        Tab().SignIn(Kiln, new MadeUpPost(PostA, 5));

        Assert.That(
            Notices().Single().Loss,
            Has.Property(nameof(Loss.PostsHeld)).EqualTo(3).And.Property(nameof(Loss.PostsFound)).EqualTo(1)
        );
    }

    [Test]
    public void A_store_of_daily_figures_alone_is_missed_too()
    {
        Worker.Get(new DeleteData(null));
        Tab().SignIn(Kiln).DailyViews(1, 2);
        Wipe();

        Assert.That(Worker.NoticeKinds(), Is.EqualTo(new[] { Notice.DataLost }));
    }

    [Test]
    public void A_dismissed_loss_is_not_reported_again()
    {
        Wipe();
        Worker.Get(new DismissNotices(Notice.DataLost));
        Worker.RestartBrowser();

        Assert.That(Notices(), Is.Empty);
    }

    [TestCase("kiln.room")]
    [TestCase(null)]
    public void A_deletion_that_the_user_asked_for_is_no_loss(string? account)
    {
        Worker.Get(new DeleteData(account));
        Worker.RestartBrowser();

        Assert.That(Notices(), Is.Empty);
    }

    [Test]
    public void A_missing_total_is_damage_and_no_loss()
    {
        Worker.Database.Rows = Worker.Database.Rows.Remove("state|totals");
        Worker.RestartBrowser();
        Worker.Get(new CheckStore());

        Assert.That(Worker.NoticeKinds(), Is.EqualTo(new[] { Notice.Repaired }));
    }

    private Notice[] Notices() => Worker.Get(new GetStatus()).Notices;

    private void Wipe()
    {
        Worker.Database.Rows = Worker.Database.Rows.Clear();
        Worker.RestartBrowser();
    }
}
