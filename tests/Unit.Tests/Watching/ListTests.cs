using Tracker.Background.Refresh;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Watching;

/// <summary>Refresh through the page that lists an account's newest posts.</summary>
public sealed class ListTests : RefreshFixture
{
    private const string ListPath = "/embed/@loom.room";

    [Test]
    public void One_request_finds_the_posts_and_their_own_pages_follow_youngest_first()
    {
        string[] ids = [IdAged(2000), IdAged(2), IdAged(30), IdAged(200)];
        Listed = [.. ids.Select(id => new MadeUpPost(id, 122_649)), new(ids[0], 122_649)];
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromSeconds(1));
        Assert.That(
            Worker.Videos().Select(post => (post.Views, post.Likes, post.Approximate.Single())),
            Has.Exactly(4).EqualTo((122_600, (double?)null, "views"))
        );

        Worker.Pass(Duration.FromMinutes(10));
        Assert.That(
            Paths.Select(path => path.Split('/')[^1]),
            Is.EqualTo(new[] { "@loom.room", ids[1], "@loom.room", ids[2], ids[3], ids[0] })
        );
        Assert.That(Worker.Videos().Select(post => post.Likes), Is.All.EqualTo(10));

        Worker.Pass(Duration.FromDays(9));
        Assert.That(Paths.Count(path => path.EndsWith(ids[0], StringComparison.Ordinal)), Is.EqualTo(1));
    }

    [Test]
    public void A_new_post_is_found_within_the_hour_and_announced_once()
    {
        Listed = [new(IdAged(50), 900)];
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromHours(2.5));
        (Served, Listed) = (Loom with { Videos = Loom.Videos + 1 }, [new(IdAged(0), 5), .. Listed]);

        Worker.Pass(Duration.FromHours(1));
        Assert.That(Worker.Videos(), Has.Length.EqualTo(2));
        Worker.Pass(Duration.FromHours(12));
        Assert.That(Titles, Is.EqualTo(new[] { "@loom.room has posted" }));
    }

    [Test]
    public void An_account_that_is_newly_watched_takes_the_next_slot()
    {
        Listed = [.. Enumerable.Range(1, 10).Select(hours => new MadeUpPost(IdAged(hours), 5))];
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromMinutes(1));
        Worker.Get(new WatchAccount("second", true));
        Worker.Pass(Duration.FromSeconds(40));
        Assert.That(Paths[^1], Is.EqualTo("/embed/@second"));
    }

    [Test]
    public void A_busy_list_is_soon_asked_for_again_and_is_no_obstacle()
    {
        Listed = [new(IdAged(50), 900)];
        Answer(url => Times.Count == 1 ? new(503, url, "overload-protect triggered", null) : Page(url));
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromSeconds(45));
        Assert.That((Paths.Count(path => path == ListPath), Worker.Videos().Length), Is.EqualTo((2, 1)));
    }

    [Test]
    public void A_list_that_is_always_busy_is_asked_for_ever_less_and_holds_up_nothing_else()
    {
        See(Loom, Aged(PostA, 1));
        Answer(url => url.Contains("/embed/") ? new(503, url, "", null) : Page(url));
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromHours(20));
        Assert.That(Paths.Count(path => path == ListPath), Is.InRange(20, 28));
        Assert.That(Paths.Count(path => path.Contains(PostA)), Is.GreaterThan(16));
        Assert.That((Status.StoppedBy, Worker.NoticeKinds().Length), Is.EqualTo(((string?)null, 0)));
        Assert.That(Gaps, Is.All.AtLeast(Duration.FromSeconds(30)));
    }

    [Test]
    public void A_missing_list_changes_no_post()
    {
        See(Loom, Aged(PostA, 5000, 40));
        (Listed, Served) = (null, Loom with { Followers = 4321 });
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromSeconds(1));
        Assert.That(
            Worker.Videos().Select(post => (post.Views, post.State)),
            Is.EqualTo(new[] { (40, (string?)null) })
        );
        Assert.That(
            Worker.Accounts().Single(account => account.Watched),
            Has.Property("Followers").EqualTo(4321).And.Property("Videos").EqualTo(12)
        );
    }

    [Test]
    public void Many_accounts_share_the_cap_as_the_user_is_told()
    {
        var accounts = Enumerable
            .Range(1, 40)
            .Select(number => new MadeUpAccount($"{100 + number}", $"room{number}"))
            .ToList();
        var posts = accounts.ToDictionary(
            account => account,
            account => new MadeUpPost(IdAged(80, int.Parse(account.Id, null)), 5)
        );
        Answer(url =>
        {
            Served = accounts.Single(account => $"{url}/".Contains($"@{account.Handle}/"));
            Listed = [posts[Served]];
            return Page(url);
        });
        Worker.Get(new WatchAccount(Loom.Handle, false));
        var added = Worker.Get(
            new WatchAccounts([.. accounts.Select(account => TikTokAddress.OfProfile(account.Handle)), "two words"])
        );
        Assert.That((added.Settings.WatchList.Length, added.Refused.Single()), Is.EqualTo((40, "two words")));

        Set(new() { Refresh = true });
        Worker.Pass(Now.Day.End - Now);
        Worker.Web.Requests.Clear();
        Worker.Pass(Duration.FromHours(23.9));
        var promised = Duration.FromDays(1) / Status.Budget!.AccountEveryMs!.Value;
        Assert.That(Paths, Has.Length.InRange(220, RefreshGate.DailyCap - 1));
        Assert.That(
            accounts.Select(account => Paths.Count(path => path == EmbedShapes.PathOf(account.Handle))),
            Is.All.EqualTo(promised).Within(1)
        );
    }
}
