using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Observations;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Collecting;

public sealed class AccountTests : WorkerFixture
{
    private static readonly MadeUpPost A = new(PostA, 100);
    private static readonly MadeUpPost B = new(PostB, 200);
    private static readonly MadeUpPost C = new(PostC, 300);

    [Test]
    public void A_renamed_account_keeps_its_history_and_a_reused_handle_is_another_account()
    {
        Tab()
            .ProfileList(new("1", "old"), A)
            .ProfileList(new("1", "new"), A with { Views = 150 })
            .ProfileList(new("2", "old"), B);
        Assert.That(
            Worker.Accounts().Select(account => (account.Id, account.Handle)),
            Is.EquivalentTo(new[] { ("1", "new"), ("2", "old") })
        );
        Assert.That((IdsOf("new"), IdsOf("old")), Is.EqualTo((new[] { PostA }, new[] { PostB })));
        Assert.That(Worker.History(PostA), Has.Length.EqualTo(2));
    }

    [Test]
    public void An_account_known_by_handle_joins_its_id()
    {
        Tab().Deliver(ByHandle(Kiln.Handle, PostA)).ProfileList(Kiln, B);
        Assert.That(
            Worker.Accounts().Select(account => (account.Id, account.PostsTracked)),
            Is.EqualTo(new[] { (Kiln.Id, 2) })
        );
    }

    [Test]
    public void A_handle_seen_after_its_holder_gave_it_up_waits_for_the_new_holder()
    {
        Tab().ProfileList(new("1", "old"), A).ProfileList(new("1", "new"), A).Deliver(ByHandle("old", PostB));
        Assert.That(IdsOf("new"), Is.EqualTo(new[] { PostA }));
        Tab().ProfileList(new("2", "old"), C);
        Assert.That(IdsOf("2"), Is.EqualTo(new[] { PostB, PostC }));
    }

    [Test]
    public void An_old_link_does_not_take_a_post_from_its_author()
    {
        Tab().ProfileList(Kiln, A).Deliver(ByHandle("former.name", PostA));
        Assert.That(
            Worker.Accounts().Select(account => (account.Handle, account.PostsTracked)),
            Is.EqualTo(new[] { (Kiln.Handle, 1) })
        );
    }

    [Test]
    public void Unnamed_data_waits_in_the_unknown_account_until_one_is_learnt()
    {
        Tab().StudioList(A).DailyViews(5);
        Worker.Clock.Advance();
        Assert.That(
            Worker.Accounts().Select(account => (account.Handle, account.PostsTracked)),
            Is.EqualTo(new[] { ((string?)null, 1) })
        );
        Tab().SignIn(Kiln);
        Assert.That(
            Worker.Accounts().Select(account => (account.Handle, account.Own, account.PostsTracked)),
            Is.EqualTo(new[] { (Kiln.Handle, true, 1) })
        );
        Assert.That(DailyViewsOf(Kiln), Is.EqualTo(new[] { 5 }));
    }

    [Test]
    public void Data_that_arrives_before_its_tab_names_the_account_ends_on_that_account()
    {
        Tab().SignIn(Kiln, A).DailyViews(5);
        var tab = Tab().StudioList(B).DailyViews(70);
        tab.Deliver(
            Reading.Read.Reply(
                StudioShapes.UserPath,
                StudioShapes.User(Loom),
                Worker.Clock.Advance(Duration.FromMilliseconds(500))
            )
        );
        Worker.Clock.Advance();
        Assert.That((IdsOf(Kiln.Handle), IdsOf(Loom.Handle)), Is.EqualTo((new[] { PostA }, new[] { PostB })));
        Assert.That((DailyViewsOf(Kiln), DailyViewsOf(Loom)), Is.EqualTo((new[] { 5 }, new[] { 70 })));
    }

    [Test]
    public void An_old_tab_that_is_served_the_new_accounts_data_is_found_out()
    {
        var old = Tab().SignIn(Kiln, A).DailyViews(5, 6);
        Tab().SignIn(Loom, B);
        old.StudioList(B, C).DailyViews(70, 80);
        Assert.That((IdsOf(Kiln.Handle), IdsOf(Loom.Handle)), Is.EqualTo((new[] { PostA }, new[] { PostB, PostC })));
        Assert.That((DailyViewsOf(Kiln), DailyViewsOf(Loom)), Is.EqualTo((new[] { 5, 6 }, new[] { 70, 80 })));
    }

    [Test]
    public void After_a_sign_out_unnamed_posts_go_to_nobody()
    {
        Tab().SignIn(Kiln).Reply(StudioShapes.PostListPath, StudioShapes.LoginExpired).StudioList(A);
        Tab().SignIn(Loom);
        Assert.That(Worker.Videos().Single().Account, Is.Null);
    }

    [Test]
    public void Deleting_an_account_leaves_no_trace_of_it_and_spares_the_rest()
    {
        Tab().ProfileList(Loom, B);
        var withoutKiln = Worker.SettledRows().Where(IsData).ToList();
        Tab().SignIn(Kiln, A).DailyViews(5).ProfileList(Kiln, A);
        Worker.Get(new DeleteData(Kiln.Handle));
        Assert.That(Worker.SettledRows().Where(IsData), Is.EqualTo(withoutKiln));
        Assert.That(Worker.Database.Rows["state|session"], Does.Contain("\"account\":null"));
    }

    private static bool IsData(KeyValuePair<string, string> row) =>
        !row.Key.StartsWith("sources", StringComparison.Ordinal) && row.Key != "state|session";

    private Findings ByHandle(string handle, string id) =>
        new("test", Worker.Clock.Advance())
        {
            Posts = [new(id, Worker.Clock.Now, Encounter.Opened, new(null, handle), [new(5, 1)])],
        };

    private double[] DailyViewsOf(MadeUpAccount account) =>
        [.. Worker.Get(new GetDaily(account.Handle, "views")).Days.Select(day => day.Value)];
}
