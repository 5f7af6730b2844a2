using Tracker.Background;
using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;
using Transpiler.Interop;

namespace Tracker.Tests.Contracts;

/// <summary>The real adapters, in a page of the extension.</summary>
public sealed class InChromium : ISurroundings
{
    public Platform Platform { get; } = ServiceWorker.BrowserPlatform(failure => Globals.ReportError(failure));

    public IBackground Worker { get; } = new ChromeWorker();

    public static void Start() => Probe.Offer(name => new PlatformContract(new InChromium()).Run(name));

    public Task<string> BadgeText() => Probe.BadgeText();

    public Task<string[]> NotificationIds() => Probe.NotificationIds();

    public Task CloseTab(string url) => Probe.CloseTab(url);

    public Task LetTimePass() => Globals.Delay(100);
}

[External]
internal static class Probe
{
    [Template("globalThis.runContract = {run}")]
    public static extern void Offer(Func<string, Task<string>> run);

    [Template("chrome.action.getBadgeText({})")]
    public static extern Task<string> BadgeText();

    [Template("chrome.notifications.getAll().then(Object.keys)")]
    public static extern Task<string[]> NotificationIds();

    [Template("chrome.tabs.query({}).then(tabs => chrome.tabs.remove(tabs.find(tab => (tab.pendingUrl ?? tab.url) === {url}).id))")]
    public static extern Task CloseTab(string url);
}
