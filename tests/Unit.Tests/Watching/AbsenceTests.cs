using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Readers;
using Tracker.Tests.Reading;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Watching;

public sealed class AbsenceTests : RefreshFixture
{
    private Video Post => Worker.Get(new GetPost(PostA)).Video!;

    private Account LoomNow => Worker.Accounts().Single(account => account.Watched);

    [SetUp]
    public void SeeAPost() => See(Loom, Aged(PostA, 5, 900));

    [TestCase(10204, "item doesn't exist", "deleted")]
    [TestCase(10204, "status_deleted", "deleted")]
    [TestCase(10204, "status_self_see,status_deleted", "deleted")]
    [TestCase(10204, "status_friend_see", "private")]
    [TestCase(10204, "item_privacy_authorization&status_self_see", "private")]
    [TestCase(10204, "content_classification,status_reviewing", "inReview")]
    [TestCase(10204, "status_audit_not_pass", "restricted")]
    [TestCase(10204, "person_geo_fencing", "restricted")]
    [TestCase(10204, "", "restricted")]
    [TestCase(10204, "status_not_deleted_yet", "restricted")]
    [TestCase(10216, "", "private")]
    [TestCase(10222, "author_secret", "private")]
    [TestCase(10231, "cross_border_violation", "restricted")]
    [TestCase(10101, "status_deleted", null)]
    public void The_reasons_give_the_state_and_the_counts_stay(int code, string message, string? state)
    {
        Worker.Submit(Missing(message, Worker.Clock.Advance(), code));
        Assert.That(
            (Post.State, Post.StateSince, Post.Views),
            Is.EqualTo((state, state is null ? (Moment?)null : Now, 900))
        );
        Assert.That(LoomNow.State, Is.EqualTo(code == 10222 ? "private" : null));
    }

    [Test]
    public void The_state_dates_from_its_first_sign_in_any_order_and_ends_when_the_post_is_seen_again()
    {
        var start = Now;
        Moment OnDay(double day) => start + Duration.FromDays(day);
        Findings SeenOn(double day) =>
            Read.Reply(PublicShapes.PostListPath, PublicShapes.List(Loom, new MadeUpPost(PostA, 950)), OnDay(day));
        Findings[] story =
        [
            Missing("status_reviewing", OnDay(1)),
            SeenOn(2),
            Missing("status_self_see", OnDay(3)),
            Missing("status_self_see", OnDay(3.01)),
            Missing("status_self_see", OnDay(4)),
            Missing("", OnDay(5)),
        ];

        Worker.Clock.Advance(Duration.FromDays(7));
        var before = Worker.Database.Rows;
        foreach (var shuffled in CsCheck.Gen.Shuffle(story.Concat(story).ToArray()).Values(10))
        {
            Worker.Database.Rows = before;
            Array.ForEach(shuffled, findings => Worker.Submit(findings));
            Assert.That((Post.State, Post.StateSince), Is.EqualTo(("private", OnDay(3))));
        }

        Worker.Submit(SeenOn(6));
        Assert.That((Post.State, Post.StateSince), Is.EqualTo(((string?)null, (Moment?)null)));
    }

    [Test]
    public void One_that_was_noted_under_a_clock_that_ran_ahead_ends_too()
    {
        Worker.Submit(Missing("status_deleted", Worker.Clock.Advance(Duration.FromDays(30))));
        Worker.Clock.Advance(Duration.FromDays(-30));
        See(Loom, Aged(PostA, 5, 950));
        Worker.Clock.Advance(Duration.FromDays(31));
        Assert.That(Post.State, Is.Null);
    }

    [Test]
    public void Refresh_finds_a_deletion_alerts_once_and_then_seldom_looks()
    {
        Answer(url => url.Contains(PostA) ? new(200, url, EmbedShapes.MissingPost("status_deleted"), null) : Page(url));
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromDays(8));
        Assert.That((Post.State, Paths.Count(path => path.Contains(PostA))), Is.EqualTo(("deleted", 2)));
        Assert.That(
            Titles.Where(title => title.Contains("loom")),
            Is.EqualTo(new[] { "A post by @loom.room has been deleted" })
        );
        Assert.That((Status.StoppedBy, Status.Accounts.Single().LastError), Is.EqualTo(((string?)null, (string?)null)));
    }

    [TestCase(10221, 400, "deleted", "@loom.room has gone")]
    [TestCase(10222, 400, "private", "@loom.room is private now")]
    [TestCase(10222, 200, "private", "@loom.room is private now")]
    public void An_account_goes_and_comes_back(int code, int status, string state, string title)
    {
        Answer(url =>
            url.Contains("/embed/")
                ? new(status, url, EmbedShapes.Error(Loom.Handle, code), null)
                : new(404, url, "", null)
        );
        Worker.Clock.Advance();
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromHours(30));
        Assert.That(
            (LoomNow.State, LoomNow.StateSince, LoomNow.Followers, Titles.Single()),
            Is.EqualTo((state, Times[0], 1200, title))
        );

        Answer(Page);
        Worker.Pass(Duration.FromDays(1));
        Assert.That(LoomNow.State, Is.Null);
    }

    [Test]
    public void A_private_account_s_counts_do_not_make_it_public()
    {
        var detail = PublicShapes.UserDetail(Loom with { Followers = 1300 });
        detail["userInfo"]!["user"]!["privateAccount"] = true;
        Tab("/@loom.room")
            .Reply("/api/user/detail/", detail.ToJsonString())
            .Reply("/api/user/detail/", PublicShapes.UserDetail(Loom with { Followers = 1400 }).ToJsonString());
        Assert.That((LoomNow.State, LoomNow.Followers), Is.EqualTo(("private", 1400)));
    }

    [Test]
    public void A_reply_names_the_post_by_its_request_and_keeps_nothing_that_is_not_tracked()
    {
        foreach (var id in new[] { PostA, PostB })
            Tab().Reply($"/api/item/detail/?itemId={id}", """{"statusCode":10204,"status_code":0,"status_msg":""}""");

        Assert.That(Worker.Videos().Select(post => post.State), Is.EqualTo(new[] { "restricted" }));
    }

    private static Findings Missing(string message, Moment at, int code = 10204) =>
        ServedPage
            .Read(EmbedShapes.MissingPost(message, code), TikTokAddress.OfPost(Loom.Handle, PostA, false), at)
            .Single() with
        {
            StatedSession = null,
        };
}
