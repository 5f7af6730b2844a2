using CsCheck;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Json;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Tests.Collecting;
using Tracker.Tests.Doubles;
using Tracker.Tests.Merging;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Healing;

public sealed class RepairTests : WorkerFixture
{
    [Test]
    public void A_sound_store_needs_no_repair()
    {
        foreach (var findings in AnyFindings.One.Array[1, 25].Values(150))
        {
            var worker = new TestWorker();
            worker.Submit(findings);
            worker.Get(new CheckStore());
            Assert.That(worker.NoticeKinds(), Is.Empty);
        }
    }

    [Test]
    public void Whichever_row_is_damaged_it_is_kept_and_the_totals_match_the_posts_again()
    {
        foreach (
            var (findings, pick, garbage) in Gen.Select(
                    AnyFindings.One.Array[5, 20],
                    Gen.Int[0, 1000],
                    Gen.OneOf("7", "null", "[]", "{\"id\":1}")
                )
                .Values(300)
        )
        {
            var worker = new TestWorker();
            worker.Submit(findings);
            var (before, key) = (
                worker.Get(new GetAnalytics(null)),
                worker.Database.Rows.Keys.ElementAt(pick % worker.Database.Rows.Count)
            );
            worker.Database.Rows = worker.Database.Rows.SetItem(key, garbage);
            worker.Get(new CheckStore());

            var (after, setAside) = (
                worker.Get(new GetAnalytics(null)),
                worker.Get(new InspectStore("setAside", "")).Rows.Single()
            );
            Assert.That(
                (after.TotalVideos, after.TotalViews, after.TotalLikes),
                Is.EqualTo((before.TotalVideos, before.TotalViews, before.TotalLikes)),
                key
            );
            Assert.That(worker.Accounts().Sum(account => account.PostsTracked), Is.EqualTo(after.TotalVideos), key);
            Assert.That(
                (
                    $"{setAside.Text("table")}|{setAside.Text("key")}",
                    JsonValue.Write(setAside.At("row")),
                    worker.NoticeKinds().Single()
                ),
                Is.EqualTo((key, garbage, Notice.Repaired))
            );
        }
    }

    [TestCase($"posts|{PostA}", 100, 200)]
    [TestCase($"readings|{PostA}/00000", 200)]
    [TestCase("journal|00001", 200)]
    [TestCase("accounts|id:6900000000000000001", 100, 200)]
    [TestCase("handles|kiln.room", 100, 200)]
    public void Collecting_goes_on_over_a_damaged_row(string key, params int[] history)
    {
        var tab = Tab().SignIn(Kiln, new MadeUpPost(PostA, 100));
        Worker.Database.Rows = (
            key.StartsWith("journal", StringComparison.Ordinal) ? Worker.Database.Rows : Worker.SettledRows()
        ).SetItem(key, "\"garbage\"");
        tab.StudioList(new MadeUpPost(PostA, 200));
        Assert.That(Worker.History(PostA).Select(point => point.Views), Is.EqualTo(history));
        Assert.That(
            (Worker.Get(new GetAnalytics(Kiln.Handle)).TotalViews, Worker.Accounts().Single().Own),
            Is.EqualTo((200, true))
        );
    }

    [Test]
    public void The_daily_check_finds_a_wrong_total_that_no_read_would()
    {
        Tab().SignIn(Kiln, new MadeUpPost(PostA, 123));
        Worker.Pass(Duration.FromHours(1));
        Worker.Database.Rows = Worker.Database.Rows.SetItem(
            "state|totals",
            Worker.Database.Rows["state|totals"].Replace("123", "999")
        );
        Worker.Pass(Duration.FromDays(1));
        Assert.That((Worker.Get(new GetAnalytics(null)).TotalViews, Worker.Button.Text), Is.EqualTo((123, "!")));
    }

    [Test]
    public void A_batch_that_is_sent_again_counts_its_faults_once()
    {
        var batch = new Findings("test", new(5)) { Outcome = Outcome.NotUnderstood, Skipped = 2 };
        Worker.Submit(batch);
        Worker.Submit(batch with { At = new(6) }, batch);
        Assert.That(
            Worker.Get(new GetStatus()).Sources.Select(source => (source.Failures, source.SkippedItems)),
            Is.EqualTo(new[] { (2, 4) })
        );
    }

    [Test]
    public void Open_tabs_are_injected_once_in_a_browser_session()
    {
        Worker.Restart();
        Assert.That(Worker.Tabs.Injections, Is.EqualTo(1));
    }

    [Test]
    public void A_failing_service_is_logged_and_collecting_goes_on()
    {
        Worker.Alarms.Failure = Worker.Tabs.Failure = "refused";
        Worker.Restart();
        Tab().SignIn(Kiln, new MadeUpPost(PostA, 1));
        Assert.That((Worker.Logged[0].Message, IdsOf(null).Length), Is.EqualTo(("refused", 1)));
    }
}
