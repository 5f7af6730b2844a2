using Tracker.Background.Refresh;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Refresh;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Watching;

public sealed class RefreshTests : RefreshFixture
{
    [Test]
    public void Nothing_is_requested_until_refresh_is_on_or_while_paused()
    {
        See(Loom, Aged(PostA, 1));
        Worker.Pass(Duration.FromDays(3));
        Assert.That(() => Worker.Get(new KeepLive(PostA)), Throws.Exception.Message.Contain("off"));
        Set(new() { Refresh = true, Paused = true });
        Worker.Pass(Duration.FromDays(3));
        Assert.That(Paths, Is.Empty);
    }

    [Test]
    public void Young_posts_come_first_and_old_ones_not_at_all()
    {
        See(Loom, Aged("1", 100), Aged("2", -47), Aged("3", 24 * 40));
        Worker.Pass(Duration.FromDays(2.1));
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromHours(1) / 2);
        Assert.That(
            Paths,
            Is.EqualTo(new[] { "/embed/@loom.room", "/@loom.room/video/2", "/@loom.room", "/@loom.room/video/1" })
        );
        Assert.That(Worker.Videos().Select(post => post.Views), Is.EqualTo(new double?[] { 777, 777, null }));
        Assert.That(
            Status.Accounts.Single(),
            Is.EqualTo(new WatchedRefresh(Loom.Handle, Times[^1], Times[0] + Duration.FromHours(1), null))
        );
    }

    [Test]
    public void A_photo_post_is_asked_for_as_a_video()
    {
        var photo = Aged(PostA, 2) with { Seconds = 0 };
        See(Loom, photo);
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromHours(2));
        Assert.That(Worker.Videos().Single().Views, Is.EqualTo(777));
        Assert.That(Paths, Does.Contain($"/@loom.room/video/{PostA}").And.None.Contains("photo"));
    }

    [Test]
    public void A_refreshed_page_does_not_sign_the_user_out()
    {
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromHours(1));
        Tab().StudioList(new MadeUpPost(PostA, 1));
        Assert.That((Paths.Length, IdsOf(Kiln.Handle).Length), Is.EqualTo((3, 1)));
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
            Worker.Pass(Duration.FromSeconds(10));
        }

        Assert.That(Gaps, Is.All.InRange(Duration.FromSeconds(30), Duration.FromSeconds(60)));
        Assert.That(Times, Has.Count.EqualTo(RefreshGate.DailyCap));
        Worker.Pass(Duration.FromDays(1) / 2);
        Assert.That(Times[RefreshGate.DailyCap].Day, Is.EqualTo(Times[0].Day + 1));
    }

    [TestCase(0, null, 150_000, 300_000)]
    [TestCase(502, null, 150_000, 300_000)]
    [TestCase(429, "900", 900_000, 900_000)]
    public void It_backs_off_and_recovers(int status, string? retryAfter, double first, double second)
    {
        Answer(url => Times.Count < 3 ? new(status, url, "", retryAfter) : Page(url));
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromSeconds(1));
        Assert.That(Status.Accounts.Single().LastError, Is.Not.Null);
        Worker.Pass(Duration.FromHours(1));
        Assert.That(Gaps.Take(2).Select(gap => gap.Milliseconds), Is.EqualTo(new[] { first, second }));
        Assert.That(Status.Accounts.Single().LastError, Is.Null);
    }

    [TestCase(200, "/@loom.room", "<p id=\"wci\" class=\"_wafchallengeid\"></p>", "a firewall page", 2)]
    [TestCase(403, "/@loom.room", "", "a firewall page", 2)]
    [TestCase(200, "/@loom.room", "<div id=\"captcha-verify-container-main-page\"></div>", "a captcha", 2)]
    [TestCase(200, "/login?redirect_url=x", "", "a login page", 2)]
    [TestCase(200, "/@loom.room", "<p>Something new</p>", "several pages in a row without numbers", 3)]
    public void It_stops_at_an_obstacle_and_says_so_until_it_is_resumed(
        int status,
        string path,
        string html,
        string obstacle,
        int requests
    )
    {
        Answer(_ => new(status, TikTokAddress.Origin + path, html, null));
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromDays(2));
        Worker.Restart();
        Worker.Pass(Duration.FromDays(2));
        Assert.That(
            (Times.Count, Status.StoppedBy, Worker.Button.Text, Titles.Single()),
            Is.EqualTo((requests, obstacle, "!", "Refresh has stopped"))
        );
        Answer(Page);
        Worker.Get(new ResumeRefresh());
        Worker.Pass(Duration.FromMinutes(1));
        Assert.That((Times.Count, Worker.NoticeKinds().Length), Is.EqualTo((requests + 2, 0)));
    }

    [Test]
    public void A_rise_of_the_post_count_is_announced_once()
    {
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromHours(1));
        Served = Loom with { Videos = Loom.Videos + 1 };
        Worker.Pass(Duration.FromHours(6));
        See(Served, Aged(PostA, 3));
        Assert.That(Titles, Is.EqualTo(new[] { "@loom.room has posted" }));
    }

    [Test]
    public void A_handle_that_someone_else_has_taken_is_not_filed()
    {
        See(Loom, Aged(PostA, 5000));
        Served = Loom with { Id = "99" };
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromHours(7));
        Assert.That(
            (Status.Accounts.Single().LastError, Worker.Accounts().Length),
            Is.EqualTo(("Another account has this handle now.", 2))
        );
    }
}
