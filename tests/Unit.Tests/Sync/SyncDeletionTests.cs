using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Import;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Sync;
using Tracker.Metrics.Topics;
using Tracker.Tests.Doubles;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Sync;

public sealed class SyncDeletionTests : SyncFixture
{
    private TestWorker _here = null!;
    private TestWorker _there = null!;

    [SetUp]
    public void ShareTwoAccounts()
    {
        (_here, _there) = (Browser(), Browser());
        See(_here, Kiln, PostA, 1);
        See(_here, Loom, PostB, 2);
        _here.Get(new WatchAccount(Loom.Handle, true));
        Exchange(_here, _there, _here);
    }

    [Test]
    public void An_account_deleted_here_stays_away_and_the_others_keep_it()
    {
        _here.Get(new DeleteData(Loom.Handle));
        See(_there, Loom, PostC, 3);
        Exchange(_here, _there, _here, _there);

        Assert.That((Views(_here), Views(_there)), Is.EqualTo(("1", "1 2 3")));
        Assert.That((SettingsOf(_here).WatchList.Length, SettingsOf(_there).WatchList.Length), Is.EqualTo((0, 1)));
        Assert.That(_here.Get(new GetSyncStatus()).KeptOff.Single().Handle, Is.EqualTo(Loom.Handle));
    }

    [TestCase(false)]
    [TestCase(true)]
    public void It_comes_back_with_its_history_when_asked_for_or_opened_again(bool isOpened)
    {
        _here.Get(new DeleteData(Loom.Handle));
        See(_there, Loom, PostC, 3);
        Exchange(_there, _here);
        if (isOpened)
            See(_here, Loom, PostC, 3);
        else
            _here.Get(new SyncAccountAgain(_here.Get(new GetSyncStatus()).KeptOff[0].Key));

        Assert.That(_here.Get(new SyncNow()).KeptOff, Is.Empty);
        Assert.That(Views(_here), Is.EqualTo("1 2 3"));
    }

    [Test]
    public void An_account_deleted_everywhere_leaves_every_browser_and_the_folder()
    {
        _here.Get(new DeleteData(Loom.Handle) { Everywhere = true });
        See(_there, Loom, PostC, 3);
        var newcomer = Browser();
        Exchange(_here, _there, _here, newcomer);

        foreach (var browser in new[] { _here, _there, newcomer })
        {
            Assert.That((Views(browser), SettingsOf(browser).WatchList.Length), Is.EqualTo(("1", 0)));
            Assert.That(browser.NoticeKinds(), Is.Empty);
        }
        Assert.That(Server.AllText, Does.Not.Contain(PostB).And.Not.Contain(PostC));
    }

    [Test]
    public void It_also_leaves_the_record_of_an_import_of_several_accounts()
    {
        PostObservation Post(string id, MadeUpAccount author) =>
            new(id, _here.Clock.Now, Encounter.Opened, new(author.Id, author.Handle), [new(7, 1)]);

        var findings = new Findings("test", _here.Clock.Now) { Posts = [Post("8", Kiln), Post(PostC, Loom)] };
        var import = _here.Get(new BeginImport(["posts.csv"], [], 2));
        _here.Get(new AddToImport(import.Id, JsonValue.Write(ImportBatch.Of(findings))));
        Exchange(_here, _there);
        _there.Get(new DeleteData(Loom.Handle) { Everywhere = true });
        var newcomer = Browser();
        Exchange(_there, _here, newcomer);
        Assert.That(Server.AllText, Does.Not.Contain(PostC));

        newcomer.Get(new UndoImport(import.Id));
        Assert.That(Views(newcomer), Is.EqualTo("1"));
    }

    [Test]
    public void What_is_collected_after_such_a_deletion_is_shared_again()
    {
        _here.Get(new DeleteData(Loom.Handle) { Everywhere = true });
        See(_here, Loom, PostC, 3);
        Exchange(_here, _there, _here);

        Assert.That((Views(_here), Views(_there)), Is.EqualTo(("1 3", "1 3")));
    }

    [Test]
    public void Joining_a_folder_deletes_nothing_that_a_browser_has_collected_by_itself()
    {
        _here.Get(new DeleteData(Loom.Handle) { Everywhere = true });
        Exchange(_here);
        var newcomer = Browser();
        See(newcomer, Loom, PostC, 3);
        Exchange(newcomer);

        Assert.That(Views(newcomer), Is.EqualTo("1 3"));
    }

    [Test]
    public void Campaigns_and_topics_are_deleted_everywhere()
    {
        var id = _here.Get(new SaveCampaign(new(null, "Launch", [PostA], new("USD", 2, 0, null, 0, null)))).Id;
        _here.Get(new WatchTopic("#clay", true));
        Exchange(_here, _there);
        _there.Get(new DeleteCampaign(id));
        _there.Get(new DeleteTopic("hashtag:clay"));
        var newcomer = Browser();
        Exchange(_there, newcomer, _here);

        foreach (var browser in new[] { _here, _there, newcomer })
        {
            Assert.That(browser.Get(new GetCampaigns()).Campaigns, Is.Empty);
            Assert.That(browser.Get(new GetTopics()).Topics, Is.Empty);
        }
    }

    [Test]
    public void Deleting_everything_turns_sync_off_and_spares_the_folder()
    {
        _here.Get(new DeleteData(null));
        Assert.That((Views(_here), SettingsOf(_here).SyncUrl), Is.EqualTo(("", "")));

        Exchange(_there, TurnOn(_here));
        Assert.That((Views(_here), Views(_there)), Is.EqualTo(("1 2", "1 2")));
    }

    [Test]
    public void Everywhere_is_refused_where_it_cannot_be_done()
    {
        var alone = Unsynced();
        See(alone, Kiln, PostA, 1);
        var ofAll = _here.Send("""{"type":"DELETE_DATA","everywhere":true}""").At("error");
        var unsynced = alone.Send("""{"type":"DELETE_DATA","account":"kiln.room","everywhere":true}""").At("error");

        Assert.That(ofAll?.AsText, Does.Contain("one account at a time"));
        Assert.That(unsynced?.AsText, Does.Contain("while sync is on"));
        Assert.That((Views(_here), Views(alone)), Is.EqualTo(("1 2", "1")));
    }
}
