using Tracker.Background.Alerts;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Sync;
using Tracker.Tests.Doubles;

namespace Tracker.Tests.Sync;

/// <summary>Browsers that share a folder in memory.</summary>
public abstract class SyncFixture
{
    protected const string Url = "https://sync.test/Tracker/";

    private readonly List<TestWorker> _browsers = [];

    private protected MemorySyncServer Server { get; private set; } = new();

    [SetUp]
    public void EmptyTheFolder()
    {
        Server = new();
        _browsers.Clear();
    }

    private protected static void See(TestWorker browser, MadeUpAccount account, string post, long views) =>
        new TestTab(browser, $"/@{account.Handle}").ProfileList(account, new MadeUpPost(post, views));

    private protected static string Views(TestWorker browser) =>
        string.Join(" ", browser.Videos().OrderBy(post => post.Id).Select(post => post.Views));

    private protected static UserSettings SettingsOf(TestWorker browser) => browser.Get(new GetSettings()).Settings;

    /// <summary>The lines of a backup, but for those that describe the browser itself.</summary>
    private protected static List<string> SharedLines(TestWorker browser)
    {
        string[] own = ["{\"source\":", "{\"session\":", $"\"of\":\"{MarkKind.Clock}"];
        var lines = new List<string>();
        for (var next = ""; next is not null; next = browser.Get(new ReadBackup(next)).Next)
            lines.AddRange(browser.Get(new ReadBackup(next)).Lines.Split('\n', StringSplitOptions.RemoveEmptyEntries));
        return [.. lines.Where(line => !own.Any(line.Contains))];
    }

    /// <summary>One after the other, with their clocks set to that of the browser which is furthest on.</summary>
    private protected void Exchange(params TestWorker[] browsers)
    {
        foreach (var browser in browsers)
        {
            browser.Clock.Advance(_browsers.Max(one => one.Clock.Now) - browser.Clock.Now);
            browser.Get(new SyncNow());
        }
    }

    private protected TestWorker Unsynced()
    {
        _browsers.Add(new(seed: _browsers.Count + 1) { Server = Server });
        return _browsers[^1];
    }

    private protected TestWorker Browser(string passphrase = "") => TurnOn(Unsynced(), passphrase);

    private protected TestWorker TurnOn(TestWorker browser, string passphrase = "")
    {
        var name = $"Browser {_browsers.Count}";
        browser.Get(
            new SetSettings(
                new()
                {
                    SyncUrl = Url,
                    SyncName = name,
                    SyncPassphrase = passphrase,
                }
            )
        );
        return browser;
    }

    /// <summary>As if its profile's folder had been copied to another computer.</summary>
    private protected TestWorker CopyOf(TestWorker original)
    {
        var copy = Browser();
        copy.Database.Rows = original.Database.Rows;
        copy.Clock.Advance(original.Clock.Now - copy.Clock.Now);
        copy.Restart();
        return copy;
    }

    private protected void Change(string file, Func<string, string> change) =>
        Server.Files[file] = Server.Files[file] with { Text = change(Server.Files[file].Text) };
}
