using Tracker.Background;
using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;
using Transpiler.Interop;

namespace Tracker.Tests.Contracts;

/// <summary>The real adapters, in a page of the extension.</summary>
public sealed class InChromium : ISurroundings
{
    public Platform Platform { get; } = ServiceWorker.BrowserPlatform(failure => Globals.ReportError(failure));

    public IBackground Worker { get; } = new ChromeWorker();

    public static void Start() => Probe.Offer(name => new PlatformContract(new InChromium()).Run(name));

    public Task<string> ButtonText() => Probe.ButtonText();

    // A new tab has no address for a moment.
    public async Task CloseTab(string url)
    {
        for (var tries = 0; tries < 100 && await Probe.TabAt(url) is null; tries++)
            await LetTimePass();
        await Probe.CloseTab((await Probe.TabAt(url))!.Value);
    }

    public Task LetTimePass() => Globals.Delay(Duration.FromMilliseconds(100));
}

[External]
internal static class Probe
{
    [Template("globalThis.runContract = {run}")]
    public static extern void Offer(Func<string, Task<string>> run);

    [Template("chrome.action.getBadgeText({})")]
    public static extern Task<string> ButtonText();

    [Template("chrome.tabs.query({}).then(tabs => tabs.find(tab => tab.url === {url})?.id ?? null)")]
    public static extern Task<int?> TabAt(string url);

    [Template("chrome.tabs.remove({id})")]
    public static extern Task CloseTab(int id);
}
