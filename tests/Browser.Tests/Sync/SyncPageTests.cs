using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Harness.Syncing;
using Tracker.Metrics.Sync;
using Tracker.Tests.Support;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Sync;

public sealed class SyncPageTests : BrowserFixture
{
    [Test]
    public async Task Sync_is_set_up_watched_and_turned_off_in_the_dashboard()
    {
        using var server = await WebDavServer.StartRclone();
        var page = await TurnOn(server, password: "guess");
        await Expect(page.Locator("#syncError")).ToContainTextAsync("did not accept the user name and password");
        await ExpectAccessible(page);

        await page.FillAsync("#syncPassword", WebDavServer.Password);
        await page.ClickAsync("#syncSave");
        await Expect(page.Locator("#syncBrowsers tbody tr")).ToContainTextAsync("<b>Studio</b> · this one");
        await Expect(page.Locator("#syncError")).ToHaveCountAsync(0);
        await Expect(page.Locator("#syncPassword")).ToHaveValueAsync("");
        await ExpectAccessible(page);

        await page.GetByRole(AriaRole.Button, new() { Name = "Turn off" }).ClickAsync();
        await Expect(page.Locator("#syncBrowsers")).ToHaveCountAsync(0);
        Assert.That((await Browser.Ask(new GetSyncStatus())).HasPassword, Is.False);
    }

    [TestCase("Delete here only", 1)]
    [TestCase("Delete everywhere", 0)]
    public async Task Deleting_an_account_asks_how_far_it_goes(string choice, int keptOff)
    {
        using var server = await WebDavServer.StartRclone();
        await VisitStudio(Kiln, new MadeUpPost(PostA, 5));
        await ExpectViews(5);
        await (await TurnOn(server)).Locator("#syncBrowsers tbody tr").WaitForAsync();

        var page = await OpenView("dashboard.html#settings");
        await page.Locator("tbody").GetByRole(AriaRole.Button, new() { Name = "Delete" }).ClickAsync();
        await page.GetByRole(AriaRole.Button, new() { Name = choice }).ClickAsync();
        await ExpectViews();
        Assert.That((await Browser.Ask(new SyncNow())).KeptOff, Has.Length.EqualTo(keptOff));
        await ExpectViews();
    }

    [Test]
    public async Task No_storage_that_a_content_script_could_read_holds_the_password()
    {
        using var server = await WebDavServer.StartRclone();
        await (await TurnOn(server)).Locator("#syncBrowsers tbody tr").WaitForAsync();

        var stored = await Browser.InWorker("Promise.all([chrome.storage.local.get(), chrome.storage.session.get()])");
        Assert.That(stored, Does.Contain(WebDavServer.User).And.Not.Contain("du four"));
    }

    private async Task<IPage> TurnOn(WebDavServer server, string password = WebDavServer.Password)
    {
        await Browser.AllowBeforehand(WebDavServer.Origin);
        var page = await OpenView("dashboard.html#sync");
        await page.FillAsync("#syncUrl", server.Url);
        await page.FillAsync("#syncUser", WebDavServer.User);
        await page.FillAsync("#syncPassword", password);
        await page.FillAsync("#syncName", "<b>Studio</b>");
        await page.ClickAsync("#syncSave");
        return page;
    }
}
