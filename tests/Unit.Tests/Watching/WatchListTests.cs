using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Settings;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Watching;

public sealed class WatchListTests : RefreshFixture
{
    private static readonly string[] Names =
    [
        Loom.Id,
        $" @{Loom.Id} ",
        $"id:{Loom.Id}",
        $"https://www.tiktok.com/@{Loom.Id}?lang=en",
        $"tiktok.com/@{Loom.Id}/",
        $"handle:{Loom.Handle}",
    ];

    private WatchedAccount[] Watched => Worker.Get(new GetSettings()).Settings.WatchList;

    [SetUp]
    public void WatchNobody() => Worker.Get(new WatchAccount(Loom.Handle, false));

    [Test]
    public void An_account_is_watched_by_any_of_its_names(
        [ValueSource(nameof(Names))] string name,
        [Values] bool isSeen
    )
    {
        if (isSeen)
            See(Loom, Aged(PostA, 1));
        Worker.Get(new WatchAccount(name, true));
        Tab("/foryou").Feed(Loom, Aged(PostB, 1));
        ExpectOnly(Loom);
        Assert.That(Worker.Get(new WatchAccount(name, false)).Settings.WatchList, Is.Empty);
    }

    [TestCaseSource(nameof(Names))]
    public void Refresh_finds_an_unseen_account_in_one_request(string name)
    {
        Worker.Get(new WatchAccount(name, true));
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromHours(7));
        ExpectOnly(Loom);
        Assert.That((OwnPages.Length, OwnPages[^1]), Is.EqualTo((2, "/@loom.room")));
    }

    [TestCase("20240101")]
    [TestCase("6812345678901234567")]
    public void A_handle_of_digits_stays_a_handle(string handle)
    {
        Served = Loom with { Handle = handle };
        Worker.Get(new WatchAccount($"https://www.tiktok.com/@{handle}", true));
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromHours(1));
        ExpectOnly(Served);
    }

    [Test]
    public void An_id_that_was_stored_as_a_handle_is_mended_and_listed_once()
    {
        See(Loom, Aged(PostA, 1));
        WatchedAccount[] stored = [new(Loom.Id, null), new(Loom.Handle, Loom.Id)];
        Worker.SettingsStorage.Set("settings", UserSettings.Default with { WatchList = stored });
        Worker.Restart();
        ExpectOnly(Loom);
    }

    [TestCase("id:abc")]
    [TestCase("unknown:")]
    [TestCase("https://vm.tiktok.com/abc")]
    public void What_names_no_account_is_refused(string name) =>
        Assert.That(() => Worker.Get(new WatchAccount(name, true)), Throws.Exception.Message.Contain(name));

    private void ExpectOnly(MadeUpAccount account)
    {
        Assert.That(Watched, Is.EqualTo(new[] { new WatchedAccount(account.Handle, account.Id) }));
        Assert.That(Worker.Accounts().Single(one => one.Watched).Id, Is.EqualTo(account.Id));
    }
}
