using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using JsonValue = Tracker.Metrics.Json.JsonValue;

namespace Tracker.Harness.Browsing;

/// <summary>
/// Chromium with dist/ loaded. TikTok's hosts and those under .test lead to a stand-in on loopback, and no other name
/// resolves.
/// </summary>
public sealed class ExtensionBrowser : IBackground, IAsyncDisposable
{
    private static readonly Lazy<Task<IPlaywright>> Driver = new(Playwright.CreateAsync);

    private static readonly string[] ImageHosts = ["tiktokcdn.com", "tiktokcdn-us.com", "tiktokcdn-eu.com"];

    private IPage? _messenger;

    private ExtensionBrowser(IBrowserContext context) => Context = context;

    public static string Key { get; } =
        (string)JsonNode.Parse(File.ReadAllText(Path.Combine(Repository.Root, "manifest.template.json")))!["key"]!;

    /// <summary>
    /// Chrome derives the id from the manifest's key: the first half of its hash, written in the letters a to p.
    /// </summary>
    public static string ExtensionId =>
        string.Concat(
            SHA256
                .HashData(Convert.FromBase64String(Key))
                .Take(16)
                .Select(part => $"{(char)('a' + (part >> 4))}{(char)('a' + (part & 15))}")
        );

    public IBrowserContext Context { get; }

    public bool IsGone => false;

    /// <param name="standInPort">Null for the real network, which only the canary uses.</param>
    /// <param name="extension">Empty for none.</param>
    /// <param name="locale">Of numbers and dates.</param>
    /// <param name="language">Of the browser itself, which chooses the catalogue.</param>
    public static async Task<ExtensionBrowser> Launch(
        string profile,
        int? standInPort,
        bool isVisible = false,
        string? extension = null,
        string? locale = null,
        string? timeZone = null,
        string? language = null
    ) =>
        new(
            await (await Driver.Value).Chromium.LaunchPersistentContextAsync(
                profile,
                new()
                {
                    ExecutablePath = await Chromium.FindOrInstall(),
                    Headless = !isVisible,
                    ViewportSize = isVisible ? ViewportSize.NoViewport : new() { Width = 1280, Height = 800 },
                    ColorScheme = isVisible ? ColorScheme.Null : ColorScheme.Light,
                    Locale = locale,
                    TimezoneId = timeZone,
                    Env = EnvironmentIn(language ?? "en-US"),
                    IgnoreDefaultArgs = ["--disable-extensions"],
                    Args =
                    [
                        $"--load-extension={extension ?? Repository.Dist}",
                        $"--lang={language ?? "en-US"}",
                        "--enable-unsafe-extension-debugging",
                        .. standInPort is null
                            ? Array.Empty<string>()
                            :
                            [
                                "--ignore-certificate-errors",
                                "--no-proxy-server",
                                $"--host-resolver-rules=MAP *.tiktok.com 127.0.0.1:{standInPort},"
                                    + string.Concat(
                                        ImageHosts.Select(host => $" MAP *.{host} 127.0.0.1:{standInPort},")
                                    )
                                    + $" MAP *.test 127.0.0.1:{standInPort}, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                            ],
                    ],
                }
            )
        );

    public static string UrlOf(string page) => $"chrome-extension://{ExtensionId}/{page}";

    public async Task<IPage> Open(string url)
    {
        var page = await Context.NewPageAsync();
        await page.GotoAsync(url);
        return page;
    }

    /// <summary>A page of the extension that runs none of its views, for calling chrome.* from.</summary>
    public async Task<IPage> Messenger()
    {
        // The extension loads a moment after the browser starts.
        for (var attempt = 1; _messenger is null; attempt++)
        {
            var page = await Context.NewPageAsync();
            try
            {
                await page.GotoAsync(UrlOf("manifest.json"));
                _messenger = page;
            }
            catch (PlaywrightException) when (attempt < 50)
            {
                await page.CloseAsync();
                await Task.Delay(200);
            }
        }

        return _messenger;
    }

    /// <summary>Sends any JSON as a user's script would, and returns the reply as it came.</summary>
    public Task<string> Send(object message) => SendJson(JsonSerializer.Serialize(message, JsonSerializerOptions.Web));

    public async Task<TReply> Ask<TReply>(IRequest<TReply> request, object? attachment = null)
        where TReply : class
    {
        var reply = JsonValue.Parse(await SendJson(JsonValue.Write(request)))!;
        return reply.Text("error") is { } reason
            ? throw new InvalidOperationException(reason)
            : reply.Trusted<TReply>();
    }

    /// <summary>The state of each TikTok tab whose content script answers.</summary>
    public async Task<TabState[]> DescribeTabs() =>
        JsonValue
            .Parse(
                await (await Messenger()).EvaluateAsync<string>(
                    """
                    async () => {
                      const tabs = await chrome.tabs.query({ url: 'https://www.tiktok.com/*' });
                      const describe = tab =>
                        chrome.tabs.sendMessage(tab.id, { type: 'DESCRIBE_TAB' }).catch(() => null);
                      const answers = await Promise.all(tabs.map(describe));
                      return JSON.stringify(answers.filter(Boolean).map(answer => answer.state));
                    }
                    """
                )
            )!
            .Trusted<TabState[]>();

    /// <summary>Allows hosts as the user would in Chrome's settings, so that asking for them shows no prompt.</summary>
    public async Task AllowBeforehand(params string[] origins)
    {
        var page = await Open("chrome://extensions");
        foreach (var origin in origins)
        {
            await page.EvaluateAsync(
                "([id, host]) => chrome.developerPrivate.addHostPermission(id, host)",
                new[] { ExtensionId, origin }
            );
        }

        await page.CloseAsync();
    }

    /// <summary>Gives Tracker the permission for a host, as accepting its prompt would.</summary>
    public async Task Grant(string origin)
    {
        var messenger = await Messenger();
        await AllowBeforehand(origin);
        await messenger.EvaluateAsync("origin => chrome.permissions.request({ origins: [origin] })", origin);
    }

    /// <summary>Installs dist/, or reloads it. Open tabs are left as they are.</summary>
    public async Task LoadExtension()
    {
        var session = await Context.Browser!.NewBrowserCDPSessionAsync();
        await session.SendAsync("Extensions.loadUnpacked", new() { ["path"] = Repository.Dist });
        _messenger = null;
        await Messenger();
    }

    /// <summary>Loads dist/ again, and the tabs, which closes the extension's own pages.</summary>
    public async Task Reload()
    {
        var addresses = Context.Pages.Where(page => page != _messenger).Select(page => (Page: page, page.Url)).ToList();
        await LoadExtension();
        foreach (var (page, url) in addresses)
            await (page.IsClosed ? await Context.NewPageAsync() : page).GotoAsync(url);
    }

    /// <summary>
    /// Readies the window for a person: closes the tabs that only the harness needs, and has downloads keep their
    /// names.
    /// </summary>
    public async Task HandOver()
    {
        foreach (var page in Context.Pages.Where(page => page == _messenger || page.Url == "about:blank").ToList())
            await page.CloseAsync();
        _messenger = null;
        await (await Context.Browser!.NewBrowserCDPSessionAsync()).SendAsync(
            "Browser.setDownloadBehavior",
            new() { ["behavior"] = "default" }
        );
    }

    public async ValueTask DisposeAsync() => await Context.CloseAsync();

    // On Linux, Chromium takes its language from there and not from its flag.
    private static Dictionary<string, string> EnvironmentIn(string language)
    {
        var inherited = Environment.GetEnvironmentVariables();
        var variables = inherited.Keys.Cast<string>().ToDictionary(name => name, name => $"{inherited[name]}");
        variables["LANGUAGE"] = language.Replace('-', '_');
        return variables;
    }

    private async Task<string> SendJson(string json) =>
        await (await Messenger()).EvaluateAsync<string>(
            "async json => JSON.stringify(await chrome.runtime.sendMessage(JSON.parse(json)))",
            json
        );
}
