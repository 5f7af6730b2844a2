using System.Text.Json.Nodes;
using Tracker.Harness.Browsing;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Settings;
using Tracker.Tests.Support;

namespace Tracker.Tests.Transfer;

public sealed class BackupPageTests : TransferFixture
{
    [Test]
    public async Task A_backup_brings_back_the_data_and_the_settings()
    {
        await new SampleData().Deliver(Browser);
        await Browser.Ask(new SetSettings(new() { Theme = "dark" }));
        var page = await OpenView("dashboard.html#import");
        await Expect(page.Locator("#lastBackup")).ToHaveTextAsync("No backup has been made yet.");
        var (backup, before) = (await Download(page, "#backupButton"), await RawDatabase.SettledDump(Browser));
        await ExpectAccessible(page);
        Assert.That((await Browser.Ask(new GetBackupStatus())).LastAt, Is.Null, "Nobody knows yet if it was saved.");
        await page.GetByText("Yes, I have it").ClickAsync();
        await Expect(page.Locator("#lastBackup")).ToContainTextAsync("Last backup: now");

        await Browser.Ask(new DeleteData(null));
        await Browser.Ask(new SetSettings(new() { Theme = "light" }));
        Assert.That(await Confirm(await Pick(Payload("backup", backup))), Does.StartWith("Restored"));
        Assert.That(JsonNode.DeepEquals(await RawDatabase.SettledDump(Browser), before));
    }

    [Test]
    public async Task A_damaged_backup_is_refused_before_anything_is_written()
    {
        await new SampleData().Deliver(Browser);
        var backup = await Download(await OpenView("dashboard.html#import"), "#backupButton");
        await Browser.Ask(new DeleteData(null));
        byte[] flipped = [.. backup];
        flipped[^6] ^= 1;
        foreach (var damaged in new[] { backup[..^20], flipped })
        {
            Assert.That(
                await Confirm(await Pick(Payload("backup", damaged))),
                Does.Contain("damaged").And.Contain("Nothing was changed")
            );
        }

        Assert.That(await Videos(), Is.Empty);
    }

    [Test]
    public Task With_the_permission_a_backup_counts_when_chrome_has_written_it() =>
        WithPermissions("permissions", ["downloads", "offscreen"], async () =>
        {
            await new SampleData().Deliver(Browser);
            var page = await OpenView("dashboard.html#import");
            await Download(page, "#backupButton");
            await Expect(page.Locator("#lastBackup")).ToContainTextAsync("Last backup: now");
            var made = await Browser.Ask(new GetBackupStatus());

            // Chrome reports a denied download as it does one that is cancelled in its Save dialog.
            var session = await Browser.Context.Browser!.NewBrowserCDPSessionAsync();
            await session.SendAsync("Browser.setDownloadBehavior", new() { ["behavior"] = "deny" });
            await page.ClickAsync("#backupButton");
            await Expect(page.Locator("#backup")).ToContainTextAsync("The download was cancelled");
            Assert.That(await Browser.Ask(new GetBackupStatus()), Is.EqualTo(made));
        });

    [Test]
    public async Task Weekly_backups_stay_off_without_the_permission()
    {
        var page = await OpenView("dashboard.html#import");
        await page.EvaluateAsync("() => { chrome.permissions.request = async () => false; }");
        await page.ClickAsync("#weeklyBackup");
        await Expect(page.GetByText("need the permission to save downloads")).ToBeVisibleAsync();
        await Expect(page.Locator("#weeklyBackup")).Not.ToBeCheckedAsync();
    }

    [Test]
    public async Task Turning_weekly_backups_off_gives_up_their_permissions()
    {
        await Browser.Ask(new SetSettings(new() { WeeklyBackup = true }));
        var page = await OpenView("dashboard.html#import");
        await page.EvaluateAsync(
            "() => { chrome.permissions.remove = async ({ permissions }) => (window.removed = permissions.join()); }"
        );
        await page.UncheckAsync("#weeklyBackup");
        await Eventually(() => page.EvaluateAsync<string>("window.removed ?? ''"), "downloads,offscreen");
    }

    [Test]
    public async Task The_weekly_backup_lands_in_the_downloads_folder()
    {
        await WithPermissions("permissions", ["downloads", "offscreen"], async () =>
        {
            await new SampleData().Deliver(Browser);
            var before = await Exportable();
            await (await OpenView("dashboard.html#import")).CheckAsync("#weeklyBackup");
            Assert.That(
                (
                    await Waiting.Until(
                        () => Browser.Ask(new GetBackupStatus()),
                        status => status != new BackupStatus(null, null)
                    )
                ).Failure,
                Is.Null
            );
            var saved = await (await Browser.Messenger()).EvaluateAsync<string[]>(
                """
                async () => {
                  const newest = { state: 'complete', orderBy: ['-startTime'], limit: 1 };
                  return (await chrome.downloads.search(newest)).flatMap(file => [file.filename, file.mime]);
                }
                """
            );
            Assert.That(saved[1], Is.EqualTo("application/gzip"), "Chrome picks the extension by the type.");
            await Browser.Ask(new DeleteData(null));
            await Confirm(await Pick(Payload("backup", await File.ReadAllBytesAsync(saved[0]))));
            Assert.That(await Exportable(), Is.EqualTo(before));
        });
    }
}
