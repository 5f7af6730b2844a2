using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Sync;
using Tracker.Tests.Doubles;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Sync;

public sealed class SyncFaultTests : SyncFixture
{
    private static readonly Dictionary<string, Func<string, string>> Harms = new()
    {
        ["cut"] = text => text[..^20],
        ["empty"] = _ => "",
        ["a line short"] = text => string.Join("\n", text.Split('\n').Where((_, line) => line != 1)),
        ["a wrong row"] = text => text.Replace("\"readings\":[", "\"readings\":[7,"),
        ["a setting that is not shared"] = text => text.Replace("watch/loom.room", "webhookUrl"),
        ["newer"] = text => text.Replace("\"version\":1", "\"version\":2"),
        ["oversized"] = _ => new(' ', SyncFile.MostBytes + 1),
    };

    [TestCase("cut", "damaged")]
    [TestCase("empty", "damaged")]
    [TestCase("a line short", "damaged")]
    [TestCase("a wrong row", "damaged")]
    [TestCase("a setting that is not shared", "damaged")]
    [TestCase("newer", "newer version")]
    [TestCase("oversized", "larger")]
    public void A_bad_file_is_skipped_whole_with_a_notice_and_tried_again(string harm, string reason)
    {
        var (first, second) = (Browser(), Browser());
        See(first, Kiln, PostA, 1);
        first.Get(new WatchAccount(Loom.Handle, true));
        Exchange(first);
        var (name, sound) = Server.Files.First();
        See(first, Kiln, PostB, 2);
        Exchange(first);
        Change(name, Harms[harm]);

        var skipped = second.Get(new SyncNow()).Skipped.Single();
        Assert.That((skipped.Name, Views(second)), Is.EqualTo((name, "2")));
        Assert.That(skipped.Reason, Does.Contain(reason));
        Assert.That(second.NoticeKinds(), Is.EqualTo(new[] { Notice.SyncSkipped }));

        Server.Files[name] = sound;
        Exchange(second);
        Assert.That((Views(second), second.NoticeKinds().Length), Is.EqualTo(("1 2", 0)));
    }

    [TestCase(false)]
    [TestCase(true)]
    public void A_browser_writes_again_what_the_folder_has_lost_of_its_files(bool isGone)
    {
        var first = Browser();
        See(first, Kiln, PostA, 1);
        Exchange(first);
        var name = Server.Files.Keys.First();
        See(first, Kiln, PostB, 2);
        Exchange(first);
        Change(name, Harms["cut"]);
        if (isGone)
            Server.Files.Remove(name);

        var second = Browser();
        Exchange(first, second);
        Assert.That((Views(second), second.NoticeKinds().Length), Is.EqualTo(("1 2", 0)));
    }

    [TestCase(401, "user name and password", true)]
    [TestCase(403, "does not let this user", true)]
    [TestCase(507, "is full", true)]
    [TestCase(0, "did not answer", false)]
    [TestCase(503, "status 503", false)]
    public void A_failed_upload_says_why_and_loses_nothing(int status, string reason, bool raisesNotice)
    {
        var (first, second) = (Browser(), Browser());
        Exchange(first);
        See(first, Kiln, PostA, 1);
        Server.Fails = request => request.StartsWith('P') && request != "PROPFIND" ? status : null;

        Assert.That(ErrorOf(first), Does.Contain(reason));
        Assert.That(first.Get(new GetSyncStatus()).Failure, Does.Contain(reason));
        Assert.That(first.NoticeKinds().Contains(Notice.SyncFailed), Is.EqualTo(raisesNotice));

        Server.Fails = _ => null;
        first.Restart();
        Exchange(first, second);
        Assert.That(Views(second), Is.EqualTo("1"));
        Assert.That(first.NoticeKinds().Concat(second.NoticeKinds()), Is.Empty);
    }

    [Test]
    public void Being_offline_raises_a_notice_after_a_day()
    {
        var browser = Browser();
        Exchange(browser);
        Server.Fails = _ => 0;
        browser.Pass(Duration.FromHours(23));
        Assert.That(browser.NoticeKinds(), Is.Empty);
        browser.Pass(Duration.FromHours(2));
        Assert.That(browser.NoticeKinds(), Is.EqualTo(new[] { Notice.SyncFailed }));
    }

    [Test]
    public void A_file_that_the_server_fails_to_give_does_not_hold_up_the_others()
    {
        var (first, second) = (Browser(), Browser());
        See(first, Kiln, PostA, 1);
        Exchange(first);
        var stuck = $"GET {Server.Files.Keys.Single()}";
        See(first, Kiln, PostB, 2);
        Exchange(first);
        Server.Fails = request => request == stuck ? 500 : null;

        Assert.That(ErrorOf(second), Does.Contain("status 500"));
        Assert.That(Views(second), Is.EqualTo("2"));
        Server.Fails = _ => null;
        Exchange(second);
        Assert.That(Views(second), Is.EqualTo("1 2"));
    }

    [Test]
    public void A_full_server_is_still_read()
    {
        var (first, second) = (Browser(), Browser());
        See(first, Kiln, PostA, 1);
        Exchange(first);
        Server.Fails = request => request.StartsWith("PUT", StringComparison.Ordinal) ? 507 : null;

        Assert.That(ErrorOf(second), Does.Contain("is full"));
        Assert.That(Views(second), Is.EqualTo("1"));
    }

    [TestCase("PUT")]
    [TestCase("DELETE")]
    public void Joining_files_can_be_cut_off_anywhere(string method)
    {
        bool IsOfJoining(string request) =>
            request.Split(' ') is [var asked, var file]
            && asked == method
            && SyncFileName.Parse(file) is { } name
            && (method == "DELETE" ? name.First == 3 : name.First < name.Last);

        var first = Browser();
        Server.Fails = request => IsOfJoining(request) ? 0 : null;
        var views = 0;
        do See(first, Kiln, PostA, ++views);
        while (ErrorOf(first) is null && views < 30);

        var (meanwhile, afterwards) = (Browser(), Browser());
        Exchange(meanwhile);
        Server.Fails = _ => null;
        Exchange(first, afterwards);
        Assert.That(views, Is.LessThan(30));
        Assert.That((meanwhile.History(PostA).Length, afterwards.History(PostA).Length), Is.EqualTo((views, views)));
        Assert.That(afterwards.NoticeKinds(), Is.Empty);
    }

    [TestCase("right", "wrong")]
    [TestCase("right", "")]
    [TestCase("", "needless")]
    public void A_browser_whose_passphrase_does_not_fit_writes_nothing(string ofFolder, string entered)
    {
        var (first, second) = (Browser(ofFolder), Browser(entered));
        See(first, Kiln, PostA, 1);
        See(second, Kiln, PostB, 2);
        Exchange(first);

        Assert.That(ErrorOf(second), Does.Contain("passphrase does not fit"));
        Assert.That(Server.AllText, Does.Not.Contain(PostB));
        Exchange(TurnOn(second, ofFolder), first);
        Assert.That((Views(first), Views(second)), Is.EqualTo(("1 2", "1 2")));
    }

    [Test]
    public void A_new_passphrase_replaces_all_of_a_browser_s_files()
    {
        var (first, second) = (Browser(), Browser());
        See(first, Kiln, PostA, 1);
        See(second, Kiln, PostB, 2);
        Exchange(first, second);

        Exchange(TurnOn(first, "secret"), TurnOn(second, "secret"), first);
        var newcomer = Browser("secret");
        Exchange(newcomer);
        Assert.That(Server.Files.Values.Select(file => file.Passphrase), Is.All.EqualTo("secret"));
        Assert.That(new[] { first, second, newcomer }.Select(Views), Is.All.EqualTo("1 2"));
    }

    [Test]
    public void Without_the_host_s_permission_nothing_is_requested()
    {
        var browser = Unsynced();
        browser.Web.SetAccess(Url, isAllowed: false);

        Assert.That(ErrorOf(TurnOn(browser)), Does.Contain("permission"));
        Assert.That(browser.NoticeKinds(), Is.EqualTo(new[] { Notice.NoSyncAccess }));
        Assert.That(Server.Requests, Is.Empty);
    }

    private static string? ErrorOf(TestWorker browser) => browser.Send("""{"type":"SYNC_NOW"}""").At("error")?.AsText;
}
