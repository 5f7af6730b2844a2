using System.Text.Json.Nodes;
using Deque.AxeCore.Playwright;
using Tracker.Harness;
using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;

namespace Tracker.Tests.Support;

/// <summary>One Chromium with dist/ loaded for each test class, emptied before each test.</summary>
public abstract class BrowserFixture
{
    private readonly List<string> _problems = [];
    private DirectoryInfo _profile = null!;

    protected StandInServer Server { get; private set; } = null!;

    protected ExtensionBrowser Browser { get; private set; } = null!;

    protected virtual string Locale => "en-US";

    protected virtual string Language => "en-US";

    protected virtual string TimeZone => "UTC";

    [OneTimeSetUp]
    public async Task Launch()
    {
        SetDefaultExpectTimeout(20_000);
        _profile = Directory.CreateTempSubdirectory("tracker-test-");
        Server = await StandInServer.Start();
        await Start(null);

        // It opens a moment after the installation, and would otherwise stay open through the first test.
        await Eventually(() => Task.FromResult(Browser.Context.Pages.Any(page => page.Url.Contains("#welcome"))), true);
    }

    [OneTimeTearDown]
    public async Task Quit()
    {
        await Browser.DisposeAsync();
        await Server.DisposeAsync();
        _profile.Delete(recursive: true);
    }

    [SetUp]
    public async Task Reset()
    {
        var messenger = await Browser.Messenger();
        foreach (var page in Browser.Context.Pages.Where(page => page != messenger).ToList())
            await page.CloseAsync();
        Server.Clear();

        // The pause turns away whatever the closed tabs still had under way.
        await Browser.Ask(new SetSettings(new() { Paused = true }));
        await Browser.Ask(new DeleteData(null));
        await messenger.EvaluateAsync(
            "async () => { await chrome.storage.local.clear(); await chrome.storage.session.clear(); }"
        );
        await Browser.Ask(new SetSettings(new()));
    }

    [TearDown]
    public void ExpectQuietViews()
    {
        var problems = _problems.ToList();
        _problems.Clear();
        Assert.That(problems, Is.Empty);
    }

    /// <summary>For a test that makes a view fail on purpose.</summary>
    protected void ForgetProblems() => _problems.Clear();

    protected string ProfileFolder => _profile.FullName;

    protected async Task Restart(string? extension = null, bool isNewProfile = false)
    {
        await Browser.DisposeAsync();
        if (isNewProfile)
            _profile.Delete(recursive: true);
        await Start(extension);
    }

    /// <summary>
    /// Nobody can accept a permission prompt in a test, so a copy of dist/ asks for it at installation.
    /// </summary>
    protected Task WithPermissions(string list, string[] granted, Func<Task> test) =>
        WithManifest(manifest => Array.ForEach(granted, name => manifest[list]!.AsArray().Add(name)), test);

    protected async Task WithManifest(Action<JsonObject> change, Func<Task> test)
    {
        var copy = Repository.CopyDist();
        var manifest = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(copy, "manifest.json")))!;
        change(manifest.AsObject());
        await File.WriteAllTextAsync(Path.Combine(copy, "manifest.json"), manifest.ToJsonString());
        await Restart(copy);
        try
        {
            await test();
        }
        finally
        {
            await Restart();
            Directory.Delete(copy, recursive: true);
        }
    }

    protected Task<IPage> Visit(string path, string body = "", string language = "en")
    {
        Server.Page(path, PublicShapes.Page(body, language));
        return Browser.Open(TikTokAddress.Origin + path);
    }

    protected Task<IPage> VisitStudio(MadeUpAccount account, params MadeUpPost[] posts) =>
        Visit("/tiktokstudio/content", StudioShapes.Context(account, posts));

    protected Task<IPage> OpenView(string page) => Browser.Open(ExtensionBrowser.UrlOf(page));

    /// <summary>Has the page fetch a reply, as TikTok's own code would.</summary>
    protected async Task Fetch(IPage page, string url, string json, string method = "GET")
    {
        Server.Reply(url, json);
        await page.EvaluateAsync(
            "async ([url, method]) => { await (await fetch(url, { method })).text(); }",
            new[] { url, method }
        );
    }

    protected async Task<Video[]> Videos(string? account = null) =>
        (await Browser.Ask(new GetVideos(account, 0, 1000))).Videos;

    /// <summary>Waits for the stored posts, in order of id, to be described as given.</summary>
    protected Task ExpectPosts(Func<Video, string> describe, params string[] expected) =>
        Eventually(
            async () =>
                string.Join(" | ", (await Videos()).OrderBy(post => post.Id, StringComparer.Ordinal).Select(describe)),
            string.Join(" | ", expected)
        );

    protected Task ExpectViews(params double[] views) =>
        ExpectPosts(post => $"{post.Views}", [.. views.Select(count => $"{count}")]);

    protected async Task<string> Badge() =>
        await (await Browser.Messenger()).EvaluateAsync<string>("chrome.action.getBadgeText({})");

    /// <summary>
    /// Rings an alarm now, and waits until it has rung. The worker may put it off at that very moment.
    /// </summary>
    protected async Task Ring(string alarm) =>
        await (await Browser.Messenger()).EvaluateAsync(
            """
            name => new Promise(rang => {
              const set = () => chrome.alarms.create(name, { when: Date.now() });
              const again = setInterval(set, 2000);
              chrome.alarms.onAlarm.addListener(alarm => alarm.name === name && rang(clearInterval(again)));
              set();
            })
            """,
            alarm
        );

    /// <summary>Lets the time pass that a stored state says to wait, and rings the alarm of the same name.</summary>
    protected async Task SkipWait(string name, string field)
    {
        await (await Browser.Messenger()).EvaluateAsync(
            """
            async ([name, field]) => {
              const state = (await chrome.storage.local.get(name))[name];
              await chrome.storage.local.set({ [name]: { ...state, [field]: 0 } });
            }
            """,
            new[] { name, field }
        );
        await Ring(name);
    }

    protected static async Task Eventually<T>(Func<Task<T>> read, T expected, int seconds = 20) =>
        Assert.That(await Waiting.Until(read, value => Equals(value, expected), seconds), Is.EqualTo(expected));

    protected static async Task ExpectAccessible(IPage page)
    {
        foreach (var scheme in new[] { ColorScheme.Dark, ColorScheme.Light })
        {
            await page.EmulateMediaAsync(new() { ColorScheme = scheme });
            var violations = (await page.RunAxe()).Violations.SelectMany(violation =>
                violation.Nodes.Select(node => $"{scheme} {violation.Id}: {node.Html}")
            );
            Assert.That(violations, Is.Empty);
        }
    }

    // In every test, the extension's own pages must throw nothing and request nothing from the network.
    private async Task Start(string? extension)
    {
        static bool IsOurs(string? url) => url?.StartsWith("chrome-extension:", StringComparison.Ordinal) == true;
        Browser = await ExtensionBrowser.Launch(
            _profile.FullName,
            Server.Port,
            extension: extension,
            locale: Locale,
            timeZone: TimeZone,
            language: Language
        );
        Browser.Context.WebError += (_, error) => _problems.AddRange(IsOurs(error.Page?.Url) ? [error.Error] : []);
        Browser.Context.Page += (_, page) =>
            page.Request += (_, request) =>
                _problems.AddRange(
                    IsOurs(page.Url) && !IsOurs(request.Url) && !request.IsNavigationRequest
                        ? [$"requested {request.Url}"]
                        : []
                );
    }
}
