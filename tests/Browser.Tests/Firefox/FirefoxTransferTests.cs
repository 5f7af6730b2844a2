using Tracker.Harness.Browsing;
using Tracker.Harness.Firefox;
using Tracker.Harness.StandIn;
using Tracker.Harness.Syncing;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Sync;
using Tracker.Tests.Support;
using Tracker.Tests.Sync;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Firefox;

public sealed class FirefoxTransferTests : FirefoxFixture
{
    [Test]
    public async Task A_table_is_imported_and_comes_back_from_its_export_as_a_workbook()
    {
        await File.WriteAllTextAsync(
            Scratch("Content.csv"),
            "Time,Video title,Video link,Post time,Total likes,Total comments,Total shares,Total views\n"
                + $"March 2,Café,https://www.tiktok.com/@kiln.room/video/{PostA},September 24,1200,3,4,56789"
        );
        var page = await Import(Scratch("Content.csv"), "Imported");
        await ExpectViews(56789);

        await page.Click("#exportFormat option[value=xlsx]");
        await page.Click("#exportButton");
        var workbook = await Downloaded("*.xlsx");
        await Browser.Ask(new DeleteData(null));
        await Import(workbook, "Imported");
        await ExpectViews(56789);
    }

    [Test]
    public async Task A_backup_from_chromium_is_restored_and_every_view_draws_it()
    {
        await using var chromium = await new Teammate(Server.Port).Start();
        await new SampleData().Deliver(chromium.Browser);
        var source = await chromium.Browser.Open(ExtensionBrowser.UrlOf("dashboard.html#import"));
        var backup = await source.RunAndWaitForDownloadAsync(() => source.ClickAsync("#backupButton"));
        await backup.SaveAsAsync(Scratch("backup.ndjson.gz"));

        var page = await Import(Scratch("backup.ndjson.gz"), "Restored");
        Assert.That(await Posts(Browser), Is.EqualTo(await Posts(chromium.Browser)).And.Contain("views"));

        var views = await page.Evaluate(
            "() => [...document.querySelectorAll('nav a')].map(link => link.hash).join(' ')"
        );
        Assert.That(views.Split(' '), Has.Length.GreaterThan(10));
        foreach (var view in views.Split(' '))
        {
            await page.Click($"nav a[href$='{view}']");
            await Eventually(() => page.Evaluate("() => document.querySelector('nav [aria-current]')?.hash"), view);
            Assert.That(await page.Text("#notices"), Does.Not.Contain("Something went wrong"), view);
        }
    }

    [Test]
    public async Task A_report_is_saved()
    {
        await VisitStudio(Kiln, new MadeUpPost(PostA, 5));
        await ExpectViews(5);
        var page = await OpenView("dashboard.html#reports");
        await page.Click("#view button.button");
        Assert.That(await File.ReadAllTextAsync(await Downloaded("*.html")), Does.Contain(Kiln.Handle));
    }

    [Test]
    public async Task The_weekly_backup_lands_in_the_downloads_folder()
    {
        await VisitStudio(Kiln, new MadeUpPost(PostA, 5));
        await ExpectViews(5);
        var page = await OpenView("dashboard.html#import");
        await page.Click("#weeklyBackup");
        var status = await Waiting.Until(
            () => Browser.Ask(new GetBackupStatus()),
            found => found != new BackupStatus(null, null),
            PatienceSeconds
        );
        Assert.That(status.Failure, Is.Null);

        // With that permission, a backup by hand counts without a question.
        await ExpectText(page, "#lastBackup", "Last backup");
        await page.Click("#backupButton");
        await Eventually(async () => (await Browser.Ask(new GetBackupStatus())).LastAt > status.LastAt, true);

        await Browser.CloseTabs();
        await Browser.Ask(new DeleteData(null));
        await Import(await Downloaded("Tracker backups/*.ndjson.gz"), "Restored");
        await ExpectViews(5);
    }

    [Test]
    public async Task Sync_shares_an_encrypted_history_with_chromium()
    {
        const string Passphrase = "a long way round the kiln";
        using var server = await WebDavServer.StartRclone();
        await using var chromium = await new Teammate(Server.Port).Start();
        await chromium.See(7);
        await chromium.Join(server.Url, Passphrase);
        await chromium.Exchange();

        await VisitStudio(Kiln, new MadeUpPost(PostA, 5));
        await ExpectViews(5);
        var page = await OpenView("dashboard.html#sync");
        await page.Type("#syncUrl", server.Url);
        await page.Type("#syncUser", WebDavServer.User);
        await page.Type("#syncPassword", WebDavServer.Password);
        await page.Type("#syncPassphrase", Passphrase);
        await page.Click("#syncSave");
        await ExpectViews(5, 7);

        await Browser.Ask(new SyncNow());
        await chromium.Exchange();
        await Eventually(chromium.Views, "5 7");
        await Browser.Ask(new SetSettings(new() { SyncUrl = "" }));
    }

    private static async Task<string> Posts(IBackground browser) =>
        JsonValue.Write((await browser.Ask(new GetVideos(null, 0, 1000))).Videos);

    private async Task<FirefoxTab> Import(string file, string result)
    {
        var page = await OpenView("dashboard.html#import");
        await page.Type("#importFile", file);
        await page.Click("#importConfirm");
        await ExpectText(page, "#importResult, #importError", result);
        return page;
    }

    // Firefox makes an empty file first, and moves the finished one over it.
    private async Task<string> Downloaded(string pattern)
    {
        FileInfo? Find() =>
            new DirectoryInfo(Browser.Downloads).GetFiles(pattern).FirstOrDefault(file => file.Length > 0);
        var found = await Waiting.Until(() => Task.FromResult(Find()), file => file is not null, PatienceSeconds);
        Assert.That(found, Is.Not.Null, pattern);
        return found!.FullName;
    }
}
