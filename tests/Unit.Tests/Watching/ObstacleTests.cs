using Tracker.Background.Adapters;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Refresh;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Watching;

public sealed class ObstacleTests : RefreshFixture
{
    private static readonly Dictionary<string, WebReply> Obstacles = new()
    {
        ["login"] = new(200, TikTokAddress.Login, "", null),
        ["forbidden"] = new(403, "", "", null),
        ["captcha"] = new(200, "", """<div id="captcha-verify-container"></div>""", null),
        ["unknown"] = new(200, "", "<p>Something new</p>", null),
    };

    [SetUp]
    public void SeeThreePosts() => See(Loom, Aged(PostA, 1), Aged(PostB, 2), Aged(PostC, 3));

    [TestCase("login")]
    [TestCase("forbidden")]
    [TestCase("captcha")]
    public void One_closed_post_is_set_aside_for_a_day_and_the_rest_go_on(string obstacle)
    {
        Block(obstacle, url => url.Contains(PostA));
        Worker.Pass(Duration.FromHours(12));
        Assert.That(
            (Status.StoppedBy, Status.Accounts.Single().SetAside, Asked(PostA)),
            Is.EqualTo(((string?)null, 1, 1))
        );
        Assert.That((Asked(PostB) > 9, Worker.NoticeKinds().Length), Is.EqualTo((true, 0)));
        Answer(Page);
        Worker.Pass(Duration.FromHours(14));
        Assert.That((Asked(PostA), Status.Accounts.Single().SetAside), Is.EqualTo((2, 0)));
    }

    [Test]
    public void An_obstacle_on_one_kind_of_page_does_not_stop_the_other(
        [Values("login", "forbidden", "captcha", "unknown")] string obstacle,
        [Values] bool isOnPosts
    )
    {
        Block(obstacle, url => url.Contains("/video/") == isOnPosts);
        Worker.Pass(Duration.FromDays(3));
        Assert.That(Status.StoppedBy, Is.Null);
        Assert.That(Now - Status.Accounts.Single().LastAt, Is.LessThan(Duration.FromHours(13)));
        Assert.That(Gaps, Is.All.AtLeast(Duration.FromSeconds(30)));
    }

    [TestCase("login", 4)]
    [TestCase("forbidden", 4)]
    [TestCase("captcha", 3)]
    [TestCase("unknown", 4)]
    public void An_obstacle_on_every_kind_of_page_stops_it_after_few_requests(string obstacle, int most)
    {
        Worker.Pass(Duration.FromHours(1));
        Block(obstacle, _ => true);
        Worker.Pass(Duration.FromDays(2));
        Assert.That(Status.StoppedBy, Is.Not.Null);
        Assert.That(Paths, Has.Length.AtMost(most).And.Some.Contains("video").And.Contain("/@loom.room"));
        Assert.That(Gaps, Is.All.AtLeast(Duration.FromSeconds(120)));

        Answer(Page);
        Worker.Get(new ResumeRefresh());
        Worker.Pass(Duration.FromHours(1) / 2);
        Assert.That(Worker.Videos().Select(post => post.Views), Is.All.EqualTo(777));
    }

    [Test]
    public void A_wall_that_goes_up_between_two_loads_of_the_profile_is_found_soon()
    {
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromHours(1.5));
        var before = Times.Count;
        Block("login", _ => true);
        Worker.Pass(Duration.FromHours(1));
        Assert.That((Status.StoppedBy, Times.Count - before), Is.EqualTo(("a login page", 4)));
    }

    [Test]
    public void Live_leaves_a_closed_post_alone_and_says_why()
    {
        Worker.Get(new WatchAccount(Loom.Handle, false));
        Block("login", _ => true);
        for (var ping = 0; ping < 100; ping++)
        {
            Assert.That(Worker.Get(new KeepLive(PostA)).Failure, Is.EqualTo("TikTok showed a login page."));
            Worker.Pass(Duration.FromSeconds(10));
        }

        Assert.That((Times.Count, Status.StoppedBy), Is.EqualTo((1, (string?)null)));
    }

    private int Asked(string id) => Paths.Count(path => path.Contains(id));

    private void Block(string obstacle, Func<string, bool> isBlocked)
    {
        Answer(url => isBlocked(url) ? Obstacles[obstacle] : Page(url));
        Set(new() { Refresh = true });
    }
}
