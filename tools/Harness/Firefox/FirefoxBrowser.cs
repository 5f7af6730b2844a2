using Tracker.Harness.Browsing;
using Tracker.Harness.Packaging;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;

namespace Tracker.Harness.Firefox;

/// <summary>Firefox with the package loaded as a temporary add-on. Every host leads to a stand-in.</summary>
public sealed class FirefoxBrowser : IBackground, IAsyncDisposable
{
    private const int PatienceMilliseconds = 90_000;

    private readonly FirefoxProcess _process;
    private Marionette _marionette = null!;
    private string[] _ownTabs = [];

    private FirefoxBrowser(FirefoxProcess process) => _process = process;

    public bool IsGone => false;

    public string Downloads => _process.Downloads;

    /// <summary>A page of the extension that runs none of its views, for calling chrome.* from.</summary>
    public FirefoxTab Messenger { get; private set; } = null!;

    /// <param name="extension">The package's folder or ZIP.</param>
    public static async Task<FirefoxBrowser> Launch(string program, int standInPort, string extension)
    {
        var browser = new FirefoxBrowser(new(program, standInPort));
        try
        {
            await browser.Load(extension);
            return browser;
        }
        catch (Exception)
        {
            await browser.DisposeAsync();
            throw;
        }
    }

    public static string UrlOf(string page) => $"moz-extension://{FirefoxPreferences.ExtensionHost}/{page}";

    public async Task<FirefoxTab> Open(string url)
    {
        await Messenger.BringToFront();
        var opened = await _marionette.Send("WebDriver:NewWindow", new { type = "tab", focus = true });
        var tab = new FirefoxTab(_marionette, (string)opened!["handle"]!);
        await tab.GoTo(url);
        return tab;
    }

    /// <summary>Closes all that was opened since the launch.</summary>
    public async Task CloseTabs()
    {
        foreach (var handle in (await Handles()).Except(_ownTabs))
            await new FirefoxTab(_marionette, handle).Close();
    }

    public async Task<TReply> Ask<TReply>(IRequest<TReply> request, object? attachment = null)
        where TReply : class
    {
        const string Send = "async json => JSON.stringify(await chrome.runtime.sendMessage(JSON.parse(json)))";
        var reply = JsonValue.Parse(await Messenger.Evaluate(Send, JsonValue.Write(request)))!;
        return reply.Text("error") is { } reason
            ? throw new InvalidOperationException(reason)
            : reply.Trusted<TReply>();
    }

    /// <summary>Stops the event page, as Firefox does when it has been idle.</summary>
    public Task StopEventPage() =>
        InBrowserWindow(
            "id => WebExtensionPolicy.getByID(id).extension.terminateBackground({ disableResetIdleForTest: true })",
            FirefoxManifest.Id
        );

    /// <summary>Calls a JavaScript function in Firefox's own interface.</summary>
    public async Task<string> InBrowserWindow(string function, params object[] args)
    {
        await Messenger.BringToFront();
        await _marionette.Send("Marionette:SetContext", new { value = "chrome" });
        try
        {
            var call = new { script = FirefoxTab.Calling(function), args };
            return (string)(await _marionette.Send("WebDriver:ExecuteScript", call))!;
        }
        finally
        {
            await _marionette.Send("Marionette:SetContext", new { value = "content" });
        }
    }

    public async ValueTask DisposeAsync()
    {
        _marionette?.Dispose();
        await _process.DisposeAsync();
    }

    private async Task Load(string extension)
    {
        _marionette = await _process.Connect();
        var timeouts = new { @implicit = PatienceMilliseconds, script = PatienceMilliseconds };
        await _marionette.Send("WebDriver:NewSession", new { acceptInsecureCerts = true, timeouts });
        await _marionette.Send("WebDriver:SetWindowRect", new { width = 1280, height = 900 });
        _ownTabs = await Handles();
        await _marionette.Send("Addon:Install", new { path = extension, temporary = true });

        // The first-run page shows that the event page has started. It must not come up in the middle of a test.
        var handles = await Waiting.Until(Handles, tabs => tabs.Length > _ownTabs.Length, seconds: 90);
        if (handles.Length == _ownTabs.Length)
            throw new InvalidOperationException("Tracker did not open its first-run page in Firefox.");
        Messenger = new(_marionette, _ownTabs[0]);
        await Messenger.GoTo(UrlOf("LICENSE.txt"));
    }

    private async Task<string[]> Handles() =>
        [.. (await _marionette.Send("WebDriver:GetWindowHandles"))!.AsArray().Select(handle => (string)handle!)];
}
