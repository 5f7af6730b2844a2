using CsCheck;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Import;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Sync;
using Tracker.Tests.Doubles;
using Tracker.Tests.Merging;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Sync;

public sealed class ConvergenceTests : SyncFixture
{
    [TestCase(false)]
    [TestCase(true)]
    public void Three_browsers_end_with_what_one_would_have_collected_alone(bool isServerFlaky)
    {
        var step = Gen.Select(Gen.Int[0, 2], AnyFindings.One, Gen.Bool);
        foreach (var steps in step.Array[5, 40].Values(15))
        {
            EmptyTheFolder();
            var (alone, chance) = (new TestWorker(), new Random(steps.Length));
            TestWorker[] browsers = [Browser(), Browser(), Browser()];
            Server.Fails = _ => isServerFlaky && chance.Next(6) == 0 ? 0 : null;
            foreach (var (index, findings, exchanges) in steps)
            {
                alone.Submit(findings);
                browsers[index].Submit(findings);
                if (exchanges)
                    browsers[index].Send(JsonValue.Write(new SyncNow()));
            }

            Server.Fails = _ => null;
            var newcomer = Browser();
            Exchange([.. browsers, .. browsers, newcomer]);
            foreach (var browser in browsers.Append(newcomer))
            {
                Assert.That(SharedLines(browser), Is.EqualTo(SharedLines(alone)).AsCollection);
                Assert.That(browser.NoticeKinds().Concat(browser.Logged.Select(error => error.Message)), Is.Empty);
            }
        }
    }

    [TestCase(false)]
    [TestCase(true)]
    public void Every_kind_of_line_in_a_backup_reaches_a_new_browser(bool wasSyncedBefore)
    {
        var first = Browser();
        if (wasSyncedBefore)
            Exchange(first);
        Storage.EveryKind.Store(first);
        var second = Browser();
        Exchange(first, second);

        Assert.That(SharedLines(second), Is.EqualTo(SharedLines(first)).AsCollection);
    }

    [Test]
    public void An_exchange_sends_and_fetches_only_what_is_new()
    {
        var (first, second) = (Browser(), Browser());
        See(first, Kiln, PostA, 111);
        See(first, Kiln, PostB, 222);
        Exchange(first, second, first);
        var before = Server.Files.Keys.ToList();
        Server.Requests.Clear();

        Exchange(first, second);
        Assert.That(Server.Requests, Is.All.EqualTo("PROPFIND"));

        See(first, Kiln, PostA, 333);
        Exchange(first, second);
        var added = Server.Files.Keys.Except(before).Single();
        Assert.That(Server.Requests.Except(["PROPFIND"]), Is.EqualTo(new[] { $"PUT {added}", $"GET {added}" }));
        Assert.That(Server.Files[added].Text, Does.Contain(PostA).And.Not.Contain(PostB).And.Not.Contain("111"));
        Assert.That(second.History(PostA).Select(point => point.Views), Is.EqualTo(new[] { 111, 333 }));
    }

    [Test]
    public void The_alarm_exchanges_without_being_asked_until_sync_is_turned_off()
    {
        var (first, second) = (Browser(), Browser());
        See(first, Kiln, PostA, 5);
        first.Pass(Duration.FromMinutes(2));
        second.Pass(Duration.FromMinutes(2));
        Assert.That(Views(second), Is.EqualTo("5"));

        first.Get(new SetSettings(new() { SyncUrl = "" }));
        Server.Requests.Clear();
        See(first, Kiln, PostA, 6);
        first.Pass(Duration.FromHours(1));
        Assert.That(Server.Requests, Is.Empty);
        Assert.That(first.Send("""{"type":"SYNC_NOW"}""").Text("error"), Does.StartWith("Sync is off"));

        Exchange(TurnOn(first), second);
        Assert.That(Views(second), Is.EqualTo("6"));
    }

    [Test]
    public void Small_files_are_joined_and_nobody_fetches_them_twice()
    {
        var (first, second) = (Browser(), Browser());
        for (var views = 1; views <= 40; views++)
        {
            See(first, Kiln, PostA, views);
            Exchange(first);
            Server.Requests.Clear();
            Exchange(second);
            Assert.That(Server.Requests.Where(request => request.StartsWith('G')).Distinct().Count(), Is.EqualTo(1));
        }

        var newcomer = Browser();
        Exchange(newcomer);
        Assert.That(Server.Files, Has.Count.LessThan(15));
        Assert.That((second.History(PostA).Length, newcomer.History(PostA).Length), Is.EqualTo((40, 40)));
    }

    [TestCase(false)]
    [TestCase(true)]
    public void A_copied_profile_takes_a_name_of_its_own_and_loses_nothing(bool haveBothWritten)
    {
        var original = Browser();
        See(original, Kiln, PostA, 1);
        Exchange(original);
        var copy = CopyOf(original);
        See(original, Kiln, PostB, 2);
        See(copy, Kiln, PostC, 3);

        var before = Server.Files.Keys.ToList();
        Exchange(original);
        var unseen = Server.Files.Where(file => haveBothWritten && !before.Contains(file.Key)).ToList();
        unseen.ForEach(file => Server.Files.Remove(file.Key));
        Exchange(copy);
        unseen.ForEach(file => Server.Files[file.Key] = file.Value);

        var newcomer = Browser();
        Exchange(original, copy, original, newcomer);
        Assert.That(new[] { original, copy, newcomer }.Select(Views), Is.All.EqualTo("1 2 3"));
        Assert.That(IdOf(copy), Is.Not.EqualTo(IdOf(original)));
    }

    [TestCase(3, new[] { 1, 2 })]
    [TestCase(30 * 24, new[] { 1 })]
    public void A_clock_that_is_hours_ahead_only_delays_history_and_one_weeks_ahead_adds_none(int hours, int[] history)
    {
        var (right, ahead) = (Browser(), Browser());
        See(right, Kiln, PostA, 1);
        ahead.Clock.Advance(Duration.FromHours(hours));
        See(ahead, Kiln, PostA, 2);
        ahead.Get(new SyncNow());
        right.Get(new SyncNow());
        Assert.That(Views(right), Is.EqualTo("1"));

        right.Pass(Duration.FromHours(4));
        Assert.That(right.History(PostA).Select(point => point.Views), Is.EqualTo(history));
    }

    [Test]
    public void The_campaign_that_was_saved_last_stands()
    {
        var (first, second) = (Browser(), Browser());
        var terms = new Terms("USD", 2, 0, null, 0, null);
        var id = first.Get(new SaveCampaign(new(null, "Launch", [PostA], terms))).Id;
        Exchange(first, second);
        first.Clock.Advance(Duration.FromMinutes(2));
        first.Get(new SaveCampaign(new(id, "Later", [PostA], terms)));
        second.Clock.Advance(Duration.FromMinutes(1));
        second.Get(new SaveCampaign(new(id, "Earlier", [PostA], terms)));
        Exchange(first, second, first);

        Assert.That(new[] { first, second }.Select(one => one.Get(new GetCampaign(id)).Name), Is.All.EqualTo("Later"));
    }

    [Test]
    public void An_import_that_is_undone_is_undone_everywhere()
    {
        var (first, second) = (Browser(), Browser());
        new TestTab(first).SignIn(Kiln, new MadeUpPost(PostA, 1));
        Exchange(first, second);
        var at = first.Clock.Now;
        var seen = new PostObservation(PostB, at, Encounter.Opened, new(null, Loom.Handle), [new(2, 1)]);
        var import = first.Get(new BeginImport(["posts.csv"], [Loom.Handle], 1));
        first.Get(new AddToImport(import.Id, JsonValue.Write(ImportBatch.Of(new("test", at) { Posts = [seen] }))));
        first.Get(new EndImport(import.Id));
        Exchange(first, second);
        Assert.That(Views(second), Is.EqualTo("1 2"));

        second.Get(new UndoImport(import.Id));
        var newcomer = Browser();
        Exchange(second, first, newcomer);
        foreach (var browser in new[] { first, second, newcomer })
            Assert.That((Views(browser), browser.Get(new GetImports()).Imports.Length), Is.EqualTo(("1", 0)));
    }

    [Test]
    public void Each_browser_is_listed_with_its_last_exchange()
    {
        var (first, second) = (Browser(), Browser());
        Exchange(first, second);
        first.Clock.Advance(Duration.FromHours(7));
        Exchange(first);
        second.Clock.Advance(Duration.FromHours(8));

        Assert.That(
            second.Get(new SyncNow()).Browsers.Select(browser => (browser.Name, browser.IsThis, browser.LastAt)),
            Is.EqualTo(new[] { ("Browser 2", true, second.Clock.Now), ("Browser 1", false, first.Clock.Now) })
        );
    }

    private static string IdOf(TestWorker browser) => browser.Get(new GetSyncStatus()).Browsers[0].Id;
}
