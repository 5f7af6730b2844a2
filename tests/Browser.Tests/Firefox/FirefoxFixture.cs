using System.IO.Compression;
using Tracker.Harness.Browsing;
using Tracker.Harness.Firefox;
using Tracker.Harness.Packaging;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;

namespace Tracker.Tests.Firefox;

/// <summary>One Firefox with its package loaded for each test class, emptied before each test.</summary>
public abstract class FirefoxFixture
{
    protected const int PatienceSeconds = 60;

    private DirectoryInfo? _scratch;

    protected StandInServer Server { get; private set; } = null!;

    protected FirefoxBrowser Browser { get; private set; } = null!;

    [OneTimeSetUp]
    public async Task Launch()
    {
        var program = await FirefoxProcess.FindOrInstall();
        if (program is null)
            Assert.Ignore("There is no Firefox on the PATH or in TRACKER_FIREFOX.");
        _scratch = Directory.CreateTempSubdirectory("tracker-test-");
        await ZipFile.ExtractToDirectoryAsync(StorePackage.WriteForFirefox(_scratch.FullName), Scratch("unpacked"));
        Server = await StandInServer.Start();
        Browser = await FirefoxBrowser.Launch(program!, Server.Port, Scratch("unpacked"));
    }

    [OneTimeTearDown]
    public async Task Quit()
    {
        if (Browser is not null)
            await Browser.DisposeAsync();
        if (Server is not null)
            await Server.DisposeAsync();
        _scratch?.Delete(recursive: true);
    }

    [SetUp]
    public async Task Reset()
    {
        await Browser.CloseTabs();
        Server.Clear();

        // The pause turns away whatever the closed tabs still had under way.
        await Browser.Ask(new SetSettings(new() { Paused = true }));
        await Browser.Ask(new DeleteData(null));
        await Browser.Messenger.Evaluate(
            "async () => { await chrome.storage.local.clear(); await chrome.storage.session.clear(); }"
        );
        await Browser.Ask(new SetSettings(new()));
    }

    [TearDown]
    public async Task ExpectNoErrors() =>
        Assert.That((await Errors()).Select(error => $"{error.Context}: {error.Message}"), Is.Empty);

    protected async Task<LoggedError[]> Errors() => (await Browser.Ask(new GetDiagnostics())).Errors;

    protected string Scratch(string name) => Path.Combine(_scratch!.FullName, name);

    protected Task<FirefoxTab> Visit(string path, string body = "")
    {
        Server.Page(path, PublicShapes.Page(body));
        return Browser.Open(TikTokAddress.Origin + path);
    }

    protected Task<FirefoxTab> VisitStudio(MadeUpAccount account, params MadeUpPost[] posts) =>
        Visit("/tiktokstudio/content", StudioShapes.Context(account, posts));

    protected Task<FirefoxTab> OpenView(string page) => Browser.Open(FirefoxBrowser.UrlOf(page));

    /// <summary>A script by which a page fetches a reply, as TikTok's own code would.</summary>
    protected string Fetching(string url, string json)
    {
        Server.Reply(url, json);
        return $"<script>window.loaded = fetch('{url}').then(reply => reply.json())</script>";
    }

    /// <summary>Waits for the stored posts, in order of id, to have these views.</summary>
    protected Task ExpectViews(params double[] views) =>
        Eventually(
            async () =>
            {
                var posts = (await Browser.Ask(new GetVideos(null, 0, 1000))).Videos;
                return string.Join(
                    " ",
                    posts.OrderBy(post => post.Id, StringComparer.Ordinal).Select(post => post.Views)
                );
            },
            string.Join(" ", views)
        );

    protected static async Task Eventually<T>(Func<Task<T>> read, T expected) =>
        Assert.That(await Waiting.Until(read, value => Equals(value, expected), PatienceSeconds), Is.EqualTo(expected));

    protected static async Task ExpectText(Func<Task<string>> read, string part) =>
        Assert.That(await Waiting.Until(read, text => text.Contains(part), PatienceSeconds), Does.Contain(part));

    protected static Task ExpectText(FirefoxTab tab, string selector, string part) =>
        ExpectText(() => tab.Text(selector), part);
}
