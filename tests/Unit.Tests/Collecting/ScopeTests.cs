using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Collecting;

public sealed class ScopeTests : WorkerFixture
{
    [TestCase(UserSettings.OwnScope, "1 2 3")]
    [TestCase(UserSettings.OpenedScope, "1 2 3 4 5")]
    [TestCase(UserSettings.EverythingScope, "1 2 3 4 5 6")]
    public void Each_scope_keeps_its_share(string scope, string kept)
    {
        Worker.Get(new SetSettings(new() { Scope = scope }));
        Worker.Get(new WatchAccount("@Watched", true));
        Tab()
            .SignIn(Kiln, new MadeUpPost("1", 1))
            .Feed(Kiln, new MadeUpPost("2", 1))
            .Feed(new("7", "watched"), new MadeUpPost("3", 1))
            .ProfileList(Loom, new MadeUpPost("4", 1))
            .Feed(Loom, new MadeUpPost("5", 1))
            .Feed(new("8", "stranger"), new MadeUpPost("6", 1));
        Assert.That(string.Join(' ', IdsOf(null)), Is.EqualTo(kept));
    }

    [Test]
    public void Watching_follows_a_rename_and_not_the_old_handle()
    {
        Worker.Get(new SetSettings(new() { Scope = UserSettings.OwnScope }));
        Worker.Get(new WatchAccount("old", true));
        Tab()
            .Feed(new("1", "old"), new MadeUpPost("1", 1))
            .Feed(new("1", "new"), new MadeUpPost("2", 1))
            .Feed(new("2", "old"), new MadeUpPost("3", 1));
        Assert.That(IdsOf(null), Is.EqualTo(new[] { "1", "2" }));
        Assert.That(Worker.Get(new WatchAccount("new", false)).Settings.WatchList, Is.Empty);
    }

    [Test]
    public void Opening_a_post_from_a_feed_keeps_what_the_feed_said_of_it_and_of_no_other()
    {
        var tab = Tab("/foryou").Feed(Kiln, new MadeUpPost(PostA, 777)).Feed(Loom, new MadeUpPost(PostB, 1));
        Assert.That(IdsOf(null), Is.Empty);
        tab.Navigate($"/@{Kiln.Handle}/video/{PostA}");
        Assert.That(Worker.Videos().Select(post => (post.Id, post.Views)), Is.EqualTo(new[] { (PostA, 777) }));
    }

    [Test]
    public void A_repost_belongs_to_its_author()
    {
        Worker.Get(new SetSettings(new() { Scope = UserSettings.EverythingScope }));
        Tab($"/@{Kiln.Handle}")
            .ProfileList(Kiln, new MadeUpPost(PostA, 10))
            .Reply("/api/repost/item_list/", PublicShapes.List(Loom, new MadeUpPost(PostB, 9999)));
        Assert.That((IdsOf(Kiln.Handle), IdsOf(Loom.Handle)), Is.EqualTo((new[] { PostA }, new[] { PostB })));
    }

    [Test]
    public void An_advertisement_stays_out_of_the_account_that_it_names()
    {
        Worker.Get(new SetSettings(new() { Scope = UserSettings.EverythingScope }));
        var ad = PublicShapes.Item(Kiln with { Followers = 0, Likes = 0, Videos = 0, Following = 0 }, new(PostB, 9999));
        ad["ad_info"] = PublicShapes.ToObject(new { ad_id = "1" });
        Tab().ProfileList(Kiln, new MadeUpPost(PostA, 10)).Reply(PublicShapes.FeedPath, PublicShapes.List(ad));
        Assert.That(
            Worker.Accounts().Select(account => (account.Followers, account.PostsTracked)),
            Is.EqualTo(new[] { (1200, 1) })
        );
        Assert.That(Worker.Get(new GetAnalytics(Kiln.Handle)).TotalViews, Is.EqualTo(10));
        Assert.That(Worker.Videos().Single(post => post.Ad).Id, Is.EqualTo(PostB));
    }

    [Test]
    public void Nothing_but_who_is_signed_in_is_kept_while_paused()
    {
        Worker.Get(new SetSettings(new() { Paused = true }));
        var tab = Tab().SignIn(Kiln, new MadeUpPost(PostA, 1));
        Assert.That(Worker.Database.Rows.Keys.Single(), Does.StartWith("state").And.EndWith("session"));
        Assert.That(Worker.Button.Text, Is.EqualTo("off"));
        Worker.Get(new SetSettings(new() { Paused = false }));
        tab.StudioList(new MadeUpPost(PostB, 1));
        Assert.That((IdsOf(Kiln.Handle), Worker.Button.Text), Is.EqualTo((new[] { PostB }, "")));
    }
}
