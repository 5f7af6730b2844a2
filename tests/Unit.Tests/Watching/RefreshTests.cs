using Tracker.Background.Refreshing;
using Tracker.Background.Sending;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Readers;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Watching;

public sealed class RefreshTests : AlertFixture
{
    private readonly List<double> _times = [];
    private MadeUpAccount _loom = null!;

    private string[] Paths => [.. Worker.Web.Requests.Select(request => request.Url[TikTokAddress.Origin.Length..])];

    private IEnumerable<double> Gaps => _times.Zip(_times.Skip(1), (before, after) => after - before);

    private RefreshStatus Status => Worker.Get(new GetRefreshStatus());

    [SetUp]
    public void ServePages()
    {
        _times.Clear();
        _loom = Loom;
        Answer(Page);
    }

    [Test]
    public void Nothing_is_requested_until_refresh_is_on_or_while_paused()
    {
        See(Loom, Aged(PostA, 1));
        Worker.Pass(3 * Days.DayMs);
        Assert.That(() => Worker.Get(new KeepLive(PostA)), Throws.Exception.Message.Contain("off"));
        Set(new() { Refresh = true, Paused = true });
        Worker.Pass(3 * Days.DayMs);
        Assert.That(Paths, Is.Empty);
    }

    [Test]
    public void Young_posts_come_first_and_old_ones_not_at_all()
    {
        See(Loom, Aged("1", 100), Aged("2", -47), Aged("3", 24 * 40));
        Worker.Pass(2.1 * Days.DayMs);
        Set(new() { Refresh = true });
        Worker.Pass(Days.HourMs / 2);
        Assert.That(Paths, Is.EqualTo(new[] { "/@loom.room/video/2", "/@loom.room", "/@loom.room/video/1" }));
        Assert.That(Worker.Videos().Select(post => post.Views), Is.EqualTo(new double?[] { 777, 777, null }));
        Assert.That(Status.Accounts.Single(), Is.EqualTo(new WatchedRefresh(Loom.Handle, _times[^1], _times[0] + Days.HourMs, null)));
    }

    [Test]
    public void A_refreshed_page_does_not_sign_the_user_out()
    {
        Set(new() { Refresh = true });
        Worker.Pass(Days.HourMs);
        Tab().StudioList(new MadeUpPost(PostA, 1));
        Assert.That((Paths.Length, IdsOf(Kiln.Handle).Length), Is.EqualTo((1, 1)));
    }

    [Test]
    public void Requests_stay_apart_and_under_the_cap_across_restarts_and_live_tabs()
    {
        See(Loom, Aged(PostA, 1));
        Set(new() { Refresh = true });
        for (var tick = 0; tick < 1500; tick++)
        {
            Worker.Get(new KeepLive(PostA));
            if (tick % 7 == 0)
                Worker.Restart();
            Worker.Pass(10_000);
        }

        Assert.That(Gaps, Is.All.InRange(30_000, 60_000));
        Assert.That(_times, Has.Count.EqualTo(RefreshGate.DailyCap));
        Worker.Pass(Days.DayMs / 2);
        Assert.That(Days.Containing(_times[RefreshGate.DailyCap]), Is.EqualTo(Days.Containing(_times[0]) + 1));
    }

    [TestCase(0, null, 150_000, 300_000)]
    [TestCase(503, null, 150_000, 300_000)]
    [TestCase(429, "900", 900_000, 900_000)]
    public void It_backs_off_and_recovers(int status, string? retryAfter, double first, double second)
    {
        Answer(url => _times.Count < 3 ? new(status, url, "", retryAfter) : Page(url));
        Set(new() { Refresh = true });
        Worker.Pass(1000);
        Assert.That(Status.Accounts.Single().LastError, Is.Not.Null);
        Worker.Pass(Days.HourMs);
        Assert.That(Gaps, Is.EqualTo(new[] { first, second }));
        Assert.That(Status.Accounts.Single().LastError, Is.Null);
    }

    [TestCase(200, "/@loom.room", "<p id=\"wci\" class=\"_wafchallengeid\"></p>", "a firewall page", 1)]
    [TestCase(403, "/@loom.room", "", "a firewall page", 1)]
    [TestCase(200, "/@loom.room", "<div id=\"captcha-verify-container-main-page\"></div>", "a captcha", 1)]
    [TestCase(200, "/login?redirect_url=x", "", "a login page", 1)]
    [TestCase(200, "/@loom.room", "<p>Something new</p>", "several pages in a row without numbers", 3)]
    public void It_stops_at_an_obstacle_and_says_so_until_it_is_resumed(int status, string path, string html, string obstacle, int requests)
    {
        Answer(_ => new(status, TikTokAddress.Origin + path, html, null));
        Set(new() { Refresh = true });
        Worker.Pass(2 * Days.DayMs);
        Worker.Restart();
        Worker.Pass(2 * Days.DayMs);
        Assert.That((_times.Count, Status.StoppedBy, Worker.Badge.Text, Titles.Single()), Is.EqualTo((requests, obstacle, "!", "Refresh has stopped")));
        Answer(Page);
        Worker.Get(new ResumeRefresh());
        Worker.Pass(60_000);
        Assert.That((_times.Count, Worker.NoticeKinds().Length), Is.EqualTo((requests + 1, 0)));
    }

    [Test]
    public void A_rise_of_the_post_count_is_announced_once()
    {
        Set(new() { Refresh = true });
        Worker.Pass(Days.HourMs);
        _loom = Loom with { Videos = Loom.Videos + 1 };
        Worker.Pass(6 * Days.HourMs);
        See(_loom, Aged(PostA, 3));
        Assert.That(Titles, Is.EqualTo(new[] { "@loom.room has posted" }));
    }

    [Test]
    public void A_handle_that_someone_else_has_taken_is_not_filed()
    {
        See(Loom, Aged(PostA, 5000));
        _loom = Loom with { Id = "99" };
        Set(new() { Refresh = true });
        Worker.Pass(7 * Days.HourMs);
        Assert.That((Status.Accounts.Single().LastError, Worker.Accounts().Length), Is.EqualTo(("Another account has this handle now.", 2)));
    }

    private void Answer(Func<string, WebReply> answer) => Worker.Web.Answer = url =>
    {
        _times.Add(Now);
        return answer(url);
    };

    private WebReply Page(string url)
    {
        var data = TikTokAddress.Parse(url).PostId is { } id
            ? PublicShapes.Hydration(null, "webapp.video-detail", PublicShapes.PostDetail(_loom, new(id, 777) { PostedAt = (long)Worker.Videos().Single(post => post.Id == id).PostedAt!.Value }))
            : PublicShapes.Hydration(null, "webapp.user-detail", PublicShapes.UserDetail(_loom));
        return new(200, url, PublicShapes.Page("<script>if (a < b) c()</script>" + data), null);
    }
}
