using Tracker.Background.Covers;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Covers;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;
using Tracker.Tests.Collecting;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Storage;

public sealed class CoverTests : WorkerFixture
{
    private CoverStatus Status => Worker.Get(new GetCoverStatus());

    [Test]
    public void Nothing_is_fetched_until_they_are_turned_on_and_turning_them_off_deletes_them()
    {
        See(Loom, PostA);
        Assert.That(Worker.Pictures.Requests, Is.Empty);

        Switch(true);
        Assert.That(Kept(PostA, PostB), Is.EqualTo(new[] { PostA }));

        Switch(false);
        Assert.That(Worker.CoverDatabase.Rows, Is.Empty);
    }

    [Test]
    public void Each_is_fetched_once_and_only_for_a_post_that_is_kept()
    {
        Switch(true);
        See(Loom, PostA);
        See(Loom, PostA);
        Tab("/foryou").Feed(new("77", "stranger"), new MadeUpPost(PostB, 5));
        Tab().SignIn(Kiln, new MadeUpPost(PostC, 5));
        Assert.That(Worker.Pictures.Requests, Is.EqualTo(new[] { PostA, PostC }.Select(MadeUpCovers.AddressOf)));
    }

    [Test]
    public void The_signed_address_is_stored_nowhere()
    {
        Switch(true);
        See(Loom, PostA);
        Assert.That(
            string.Concat(Worker.Database.Rows.Concat(Worker.CoverDatabase.Rows)),
            Does.Contain("data:image").And.Not.Contain("tiktokcdn")
        );
    }

    [TestCase("https://p19-common-sign.tiktokcdn-us.com/a~b.jpeg?x=1", true)]
    [TestCase("https://p77-sign-sg.tiktokcdn.com/a", true)]
    [TestCase("http://p16.tiktokcdn.com/a", false)]
    [TestCase("https://p16.tiktokcdn.com.example.test/a", false)]
    [TestCase("https://p16.tiktokcdn.com@example.test/a", false)]
    [TestCase("https://example.test/.tiktokcdn.com/a", false)]
    [TestCase("https://example.test\\.tiktokcdn.com/a", false)]
    [TestCase("https://nottiktokcdn.com/a", false)]
    [TestCase("https://p16.tiktokcdn.com:8443/a", false)]
    [TestCase("https://www.tiktok.com/logout", false)]
    public void Only_the_image_hosts_are_asked(string url, bool isAsked)
    {
        Switch(true);
        var at = Worker.Clock.Now;
        Worker.Submit(
            new Findings("test", at)
            {
                Posts = [new(PostA, at, Encounter.Opened, new(Loom.Id, null), []) { CoverUrl = url }],
            }
        );
        Assert.That(Worker.Pictures.Requests, Has.Count.EqualTo(isAsked ? 1 : 0));
    }

    [Test]
    public void Without_the_permission_nothing_is_asked()
    {
        Worker.Web.IsAllowed = false;
        Switch(true);
        See(Loom, PostA);
        Assert.That((Worker.Pictures.Requests.Count, Status.HasAccess), Is.EqualTo((0, false)));
    }

    [Test]
    public void A_busy_host_is_left_alone_until_the_next_visit()
    {
        var usual = Worker.Pictures.Answer;
        Worker.Pictures.Answer = _ => new(null, IsHostBusy: true);
        Switch(true);
        See(Loom, PostA, PostB);
        Assert.That(Worker.Pictures.Requests, Has.Count.EqualTo(1));

        Worker.Pictures.Answer = usual;
        See(Loom, PostA, PostB);
        Assert.That(Status.Covers, Is.EqualTo(2));
    }

    [Test]
    public void Over_the_budget_other_people_s_oldest_go_first()
    {
        Worker.Pictures.Answer = _ => new("data:image/".PadRight((int)(CoverStore.BudgetBytes * 0.4), 'A'), false);
        Switch(true);
        Tab().SignIn(Kiln, new MadeUpPost(PostC, 5) { PostedAt = 1_600_000_000 });
        See(Loom, PostA, PostB);
        Assert.That(Kept(PostA, PostB, PostC), Is.EqualTo(new[] { PostB, PostC }));
        Assert.That(Status.Bytes, Is.EqualTo(CoverStore.BudgetBytes * 0.8));
    }

    [Test]
    public void They_go_with_their_account()
    {
        Switch(true);
        See(Loom, PostA);
        See(Kiln, PostB);
        Worker.Get(new DeleteData(Loom.Handle));
        Assert.That(Kept(PostA, PostB), Is.EqualTo(new[] { PostB }));

        Worker.Get(new DeleteData(null));
        Assert.That((Kept(PostB).Count(), Status.Covers, Status.Bytes), Is.EqualTo((0, 0, 0)));
    }

    [Test]
    public void Damage_among_them_costs_only_covers()
    {
        Switch(true);
        See(Loom, PostA);
        Worker.CoverDatabase.Rows = Worker.CoverDatabase.Rows.SetItem(
            $"covers|{PostA}",
            """{"id":"1","picture":"https://example.test/"}"""
        );
        Assert.That(Kept(PostA), Is.Empty);

        See(Loom, PostA);
        Assert.That((Status.Covers, Worker.NoticeKinds().Length), Is.EqualTo((1, 0)));
    }

    private void Switch(bool isOn) => Worker.Get(new SetSettings(new() { Covers = isOn }));

    private void See(MadeUpAccount account, params string[] ids) =>
        Tab("/@" + account.Handle).ProfileList(account, [.. ids.Select(id => new MadeUpPost(id, 5))]);

    private IEnumerable<string> Kept(params string[] ids) =>
        Worker.Get(new GetCovers(ids)).Covers.Select(cover => cover.Id);
}
