using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Settings;
using Tracker.Tests.Support;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Resilience;

public sealed class DamageTests : BrowserFixture
{
    [Test]
    public async Task A_corrupt_record_is_set_aside_and_rebuilt_and_the_user_is_told()
    {
        await VisitStudio(Kiln, new(PostA, 100), new(PostB, 50));
        await ExpectViews(100, 50);
        await RawDatabase.Run(
            Browser,
            """
            const db = await done(indexedDB.open('tracker'));
            const change = db.transaction(['posts', 'state'], 'readwrite');
            const post = await done(change.objectStore('posts').get(argument));
            change.objectStore('posts').put({ ...post, timeline: 'garbage' }, argument);
            change.objectStore('state').put(7, 'totals');
            await done(change);
            db.close();
            """,
            PostA
        );

        var popup = await OpenView("popup.html");
        await Expect(popup.Locator("#totalViews")).ToHaveTextAsync("150");
        await Expect(popup.Locator("#notices")).ToContainTextAsync("Damaged data was repaired");
        var page = await OpenView("dashboard.html#diagnostics");
        await page.SelectOptionAsync("#inspectedStore", "setAside");
        await Expect(page.Locator("#inspector pre")).ToContainTextAsync(["\"timeline\":\"garbage\"", "\"row\":7"]);
    }

    [Test]
    public async Task A_database_whose_files_are_overwritten_is_reported_as_lost_over_restarts()
    {
        await VisitStudio(Kiln, new(PostA, 100), new(PostB, 50));
        var messenger = await Browser.Messenger();
        await Eventually(
            () => messenger.EvaluateAsync<int>("async () => (await chrome.storage.local.get()).witness?.posts ?? 0"),
            2
        );
        await Browser.DisposeAsync();
        foreach (
            var file in Directory.GetFiles(
                Path.Combine(ProfileFolder, "Default", "IndexedDB"),
                "*",
                SearchOption.AllDirectories
            )
        )
        {
            await File.WriteAllTextAsync(file, "garbage");
        }

        await Restart();
        await Eventually(Badge, "!");
        await Restart();

        var page = await OpenView("dashboard.html");
        await Expect(page.Locator("#notices")).ToContainTextAsync("Tracker held 2 posts");
        await page.GetByRole(AriaRole.Button, new() { Name = "Restore a backup" }).ClickAsync();
        await Expect(page.Locator("#importFile")).ToBeAttachedAsync();
    }

    [Test]
    public async Task A_corrupt_setting_is_set_aside_and_the_sound_ones_stay()
    {
        await (await Browser.Messenger()).EvaluateAsync(
            "chrome.storage.local.set({ settings: { scope: 42, theme: 'dark' } })"
        );
        var settings = (await Browser.Ask(new GetSettings())).Settings;
        Assert.That((settings.Scope, settings.Theme), Is.EqualTo(("opened", "dark")));
        Assert.That(
            (await Browser.Ask(new InspectStore("setAside", ""))).Rows.Single().At("row").Number("scope"),
            Is.EqualTo(42)
        );
        await Expect((await OpenView("popup.html")).Locator("#notices"))
            .ToContainTextAsync("Some settings were damaged");
    }

    [Test]
    public async Task On_a_full_disk_old_data_stands_the_user_is_told_and_the_batch_is_retried()
    {
        var tab = await VisitStudio(Kiln, new MadeUpPost(PostA, 100));
        await ExpectViews(100);
        await Browser.InWorker(
            """
            const put = IDBObjectStore.prototype.put;
            self.isFull = true;
            IDBObjectStore.prototype.put = function (...row) {
              if (isFull && this.name === 'accounts') throw new DOMException('The disk is full.', 'QuotaExceededError');
              return put.apply(this, row);
            };
            """
        );
        await Fetch(tab, StudioShapes.PostListPath, StudioShapes.PostList(new(PostA, 200), new(PostB, 5)));
        var popup = await OpenView("popup.html");
        await Expect(popup.Locator("#notices")).ToContainTextAsync("could not be saved");
        await ExpectViews(100);
        await Browser.InWorker("isFull = false");
        await ExpectViews(200, 5);
        await Expect(popup.Locator("#notices")).ToBeEmptyAsync();
    }

    [Test]
    public async Task A_database_from_a_newer_version_is_left_untouched()
    {
        const string Newer = """{"version":999,"stores":{"future":{"indexes":{},"rows":{"a":1}}},"settings":{}}""";
        await RawDatabase.Load(Browser, Newer);
        try
        {
            await VisitStudio(Kiln, new MadeUpPost(PostA, 100));
            await Expect((await OpenView("popup.html")).Locator("#notices"))
                .ToContainTextAsync("newer version of Tracker. It has been left untouched");
            await Expect((await OpenView("dashboard.html#diagnostics")).Locator("#saveBugReport")).ToBeVisibleAsync();
            Assert.That(await Browser.Send(new { type = "DELETE_DATA" }), Does.Contain("newer version"));
            Assert.That((await RawDatabase.Dump(Browser)).ToJsonString(), Is.EqualTo(Newer));
        }
        finally
        {
            await RawDatabase.Run(Browser, "await done(indexedDB.deleteDatabase('tracker'));");
        }
    }
}
