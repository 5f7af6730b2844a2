using System.Text.RegularExpressions;
using Tracker.Background.Settings;
using Tracker.Harness;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Json;
using Tracker.Metrics.Settings;
using Tracker.Tests.Doubles;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Sync;

public sealed class SyncSettingTests : SyncFixture
{
    private const string Password = "the password";
    private const string Passphrase = "the passphrase";

    private static readonly AlertRule Rule = new(RuleKinds.Views, AlertRule.AllAccounts, 100, true);

    [Test]
    public void Only_shared_settings_travel()
    {
        var (first, second) = (Browser(), Browser());
        var before = SettingsOf(second);
        var change = new SettingsChange
        {
            AlertRules = [Rule],
            Theme = "dark",
            Refresh = true,
            WebhookUrl = "https://hooks.test/token",
        };
        first.Get(new SetSettings(change));
        Exchange(first, second);

        var expected = before with { AlertRules = [Rule] };
        Assert.That(JsonValue.Write(SettingsOf(second)), Is.EqualTo(JsonValue.Write(expected)));
        Assert.That(Server.AllText, Does.Not.Contain("hooks.test").And.Not.Contain("dark"));
    }

    [Test]
    public void Two_people_can_change_the_watch_list_at_once()
    {
        var (first, second) = (Browser(), Browser());
        first.Get(new WatchAccount("dropped", true));
        Exchange(first, second);
        first.Get(new WatchAccount("one", true));
        second.Get(new WatchAccount("two", true));
        second.Get(new WatchAccount("dropped", false));
        Exchange(first, second, first);

        foreach (var list in new[] { first, second }.Select(browser => SettingsOf(browser).WatchList))
            Assert.That(list.Select(entry => entry.Handle), Is.EquivalentTo(new[] { "one", "two" }));
    }

    [Test]
    public void A_browser_that_joins_takes_the_rules_of_the_folder()
    {
        var (first, second) = (Browser(), Unsynced());
        Exchange(first);
        first.Get(new SetSettings(new() { AlertRules = [Rule] }));
        second.Clock.Advance(Duration.FromDays(1));
        second.Get(new SetSettings(new() { AlertRules = [] }));
        Exchange(first, TurnOn(second), first);

        Assert.That(new[] { first, second }.Select(one => SettingsOf(one).AlertRules.Single()), Is.All.EqualTo(Rule));
    }

    [Test]
    public async Task The_password_and_the_passphrase_go_nowhere_else()
    {
        var browser = Browser(Passphrase);
        var reply = browser.Get(new SetSettings(new() { SyncPassword = Password, Debug = true }));
        See(browser, Kiln, PostA, 1);
        Exchange(browser);
        var backup = "";
        await BackupLines.Write(browser, browser.Clock.Now, piece => Task.FromResult(backup += piece));

        object?[] places =
        [
            reply,
            browser.Get(new GetDiagnostics()),
            await browser.SettingsStorage.Get("settings"),
            browser.Database.Rows.Values,
            browser.Printed,
            Server.AllText,
            backup,
        ];
        Assert.That(places.Select(JsonValue.Write), Has.None.Contains(Password).And.None.Contains(Passphrase));
        Assert.That(backup, Does.Not.Contain("sync.test"));
        Assert.That((Server.Logins[0].Password, Server.Logins[0].Passphrase), Is.EqualTo((Password, Passphrase)));
    }

    [Test]
    public void The_password_does_not_follow_the_address_to_another_server()
    {
        var browser = Browser();
        browser.Get(new SetSettings(new() { SyncPassword = Password }));
        browser.Get(new SetSettings(new() { SyncUrl = "https://other.test/Tracker/" }));

        Assert.That(browser.Send("""{"type":"SYNC_NOW"}""").Text("error"), Does.Contain("another server"));
        Assert.That(Server.Logins, Is.Empty);
    }

    [Test]
    public void A_backup_cannot_point_a_browser_at_a_folder()
    {
        var browser = Unsynced();
        var settings = UserSettings.Default with { SyncUrl = Url, Theme = "dark" };
        var header = new BackupHeader(BackupHeader.FormatName, BackupHeader.CurrentVersion, Moment.Epoch, settings);
        browser.Get(new RestoreBackup([JsonValue.Write(header)], true));

        Assert.That((SettingsOf(browser).Theme, SettingsOf(browser).SyncUrl), Is.EqualTo(("dark", "")));
    }

    [TestCase("http://sync.test/Tracker")]
    [TestCase("https://name:word@sync.test/Tracker")]
    [TestCase("https://sync.test/Tracker?token=1")]
    [TestCase("sync.test")]
    public void An_address_that_is_not_private_is_refused(string url) =>
        Assert.That(
            () => new TestWorker().Get(new SetSettings(new() { SyncUrl = url })),
            Throws.InvalidOperationException.With.Message.Contains("syncUrl")
        );

    [TestCase(Reach.Shared, "Shared")]
    [TestCase(Reach.Secret, "Secret")]
    public void The_docs_name_the_settings_of_each_reach(Reach reach, string row)
    {
        var page = File.ReadLines(Path.Combine(Repository.Root, "docs", "sync.md"));
        var cell = page.Single(line => line.StartsWith($"| {row} |", StringComparison.Ordinal)).Split('|')[2];
        var named = Regex.Matches(cell, "`(.+?)`").Select(name => name.Groups[1].Value);
        Assert.That(named, Is.EquivalentTo(SettingRules.Named(reach)));
    }
}
