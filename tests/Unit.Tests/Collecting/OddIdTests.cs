using Tracker.Harness.StandIn;
using Tracker.Metrics.Observations;
using Tracker.Tests.Reading;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Collecting;

public sealed class OddIdTests : WorkerFixture
{
    [TestCase("/@6812345678901234567", "6812345678901234567", null)]
    [TestCase("/%406812345678901234567/video/5?lang=en", "6812345678901234567", null)]
    [TestCase("/@20240101", null, "20240101")]
    [TestCase("/@007", null, "007")]
    [TestCase("/@0/video/5", null, null)]
    [TestCase("/@/video/5", null, null)]
    [TestCase("/@MS4wLjABAAAAmadeUpMadeUpMadeUpMadeUpMadeUp-_1234567890a", null, null)]
    public void An_address_names_its_account(string path, string? id, string? handle) =>
        Assert.That(TikTokAddress.Parse(path).Account, Is.EqualTo(AccountRef.Of(id, handle)));

    [TestCase("6812345678901234567", "kiln.room", "6812345678901234567")]
    [TestCase("107001", "kiln.room", "107001")]
    [TestCase("6812345678901234567", "20240101", "20240101")]
    [TestCase("6812345678901234567", "123456789012345678", "123456789012345678")]
    public void A_profile_is_opened_by_its_digits_and_its_links_make_no_second_account(
        string id,
        string handle,
        string name
    )
    {
        Tab($"/@{name}")
            .Feed(new(id, handle), new MadeUpPost(PostA, 1))
            .Feed(Loom, new MadeUpPost(PostC, 1))
            .Deliver(TileLinkedTo(name));
        Assert.That(
            Worker.Accounts().Select(account => (account.Id, account.Handle, account.PostsTracked)),
            Is.EqualTo(new[] { (id, handle, 2) })
        );
    }

    [Test]
    public void An_unseen_id_in_a_link_is_no_handle_and_gets_its_own_later()
    {
        var tab = Tab($"/@{Kiln.Id}").Deliver(TileLinkedTo(Kiln.Id));
        Assert.That(Worker.Accounts().Single().Handle, Is.Null);
        tab.ProfileList(Kiln, new MadeUpPost(PostA, 1));
        Assert.That((Worker.Accounts().Length, IdsOf(Kiln.Handle)), Is.EqualTo((1, new[] { PostA, PostB })));
    }

    [TestCase("7281986300348026145", "7281986300348026145")]
    [TestCase("91234567890123456", "91234567890123456")]
    [TestCase("107001", "107001")]
    [TestCase("0", null)]
    [TestCase("\"0\"", null)]
    [TestCase("\"000\"", null)]
    [TestCase("\"\"", null)]
    [TestCase("-1", null)]
    [TestCase("1.5", null)]
    [TestCase("7.281986300348026e18", null)]
    [TestCase("null", null)]
    public void An_id_is_read_exactly_or_not_at_all(string json, string? id)
    {
        var post = Read.Reply(
                PublicShapes.PostListPath,
                $$"""{"itemList":[{"id":"5","author":{"id":{{json}},"uniqueId":"a"},"music":{"id":{{json}} } }]}"""
            )
            .Posts.Single();
        var listed = Read.Reply(StudioShapes.PostListPath, $$"""{"item_list":[{"item_id":{{json}} }]}""");
        Assert.That(post.Author, Is.EqualTo(new AccountRef(id, "a")));
        Assert.That((post.Sound?.Id, listed.Posts.SingleOrDefault()?.Id), Is.EqualTo((id, id)));
    }

    [TestCase("""{"uid":"0","uniqueId":""}""", true)]
    [TestCase("""{"userNumber":"5"}""", false)]
    public void Only_a_blank_user_is_a_sign_out(string user, bool isSignOut)
    {
        var page = $$"""{"__DEFAULT_SCOPE__":{"webapp.app-context":{"user":{{user}} } } }""";
        var stated = Read.Script("__UNIVERSAL_DATA_FOR_REHYDRATION__", page).StatedSession;
        Assert.That(stated, Is.EqualTo(isSignOut ? new Session(null, Read.Now) : null));
    }

    private Findings TileLinkedTo(string name)
    {
        var (at, author) = (Worker.Clock.Advance(), TikTokAddress.Parse($"/@{name}/video/{PostB}").Account);
        return new("test", at) { Posts = [new(PostB, at, Encounter.Passing, author, [new(5, 1)]) { Rendered = true }] };
    }
}
