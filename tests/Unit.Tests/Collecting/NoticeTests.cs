using Tracker.Harness.StandIn;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Posts;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Collecting;

public sealed class NoticeTests : WorkerFixture
{
    [Test]
    public void An_expired_session_changes_no_count_and_clears_at_sign_in()
    {
        Tab().SignIn(Kiln, new MadeUpPost(PostA, 100)).Reply(StudioShapes.PostListPath, StudioShapes.LoginExpired);
        Assert.That(
            (Worker.NoticeKinds(), Worker.Button.Text, Worker.Videos().Single().Views),
            Is.EqualTo((new[] { Notice.SessionExpired }, "!", 100))
        );
        Tab().SignIn(Kiln);
        Assert.That((Worker.NoticeKinds().Length, Worker.Button.Text), Is.EqualTo((0, "")));
    }

    [Test]
    public void A_changed_source_is_named_until_that_source_works_again()
    {
        var tab = Tab()
            .Reply(PublicShapes.PostListPath, """{"posts":[{"key":1}]}""")
            .StudioList(new MadeUpPost(PostA, 1));
        Assert.That(
            Worker.Get(new GetStatus()).Notices.Select(notice => (notice.Kind, notice.Source)),
            Is.EqualTo(new[] { (Notice.Changed, "Profile post list") })
        );
        tab.ProfileList(Kiln, new MadeUpPost(PostA, 1));
        Assert.That(Worker.NoticeKinds(), Is.Empty);
    }

    [Test]
    public void A_refused_list_of_likes_is_counted_but_raises_nothing()
    {
        Tab().Reply("/api/favorite/item_list/", "");
        Assert.That(
            (Worker.NoticeKinds().Length, Worker.Get(new GetStatus()).Sources.Single().Failures),
            Is.EqualTo((0, 1))
        );
    }

    [Test]
    public void A_failed_write_leaves_old_data_tells_the_user_and_is_retried()
    {
        var tab = Tab().SignIn(Kiln, new MadeUpPost(PostA, 100));
        Worker.Database.FailsToCommit = true;
        tab.StudioList(new(PostA, 150), new(PostB, 1));
        Assert.That(
            (Worker.NoticeKinds(), Worker.Videos().Single().Views),
            Is.EqualTo((new[] { Notice.NotSaved }, 100))
        );

        Worker.Database.FailsToCommit = false;
        Worker.Clock.Advance();
        Assert.That((Worker.NoticeKinds().Length, Worker.Get(new GetAnalytics(null)).TotalViews), Is.EqualTo((0, 151)));
    }

    [Test]
    public void A_tab_stops_retrying_once_its_extension_is_gone()
    {
        Worker.Database.FailsToCommit = true;
        Tab().StudioList(new MadeUpPost(PostA, 1));
        Worker.IsGone = true;
        Worker.Clock.Advance();
        Assert.That(Worker.Logged, Has.Count.EqualTo(1));
    }
}
