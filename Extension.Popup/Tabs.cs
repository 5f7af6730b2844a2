using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Readers;

namespace Tracker.Views;

/// <summary>What the active tab shows.</summary>
/// <param name="Account">A handle or an id: the account in the address or, on Studio, the one signed in.</param>
public sealed record TabSubject(string? Account, string? PostId, int? WindowId);

public interface ITabs
{
    Task<TabSubject> Active();

    Task Open(string url);

    /// <summary>Switches to Studio's tab if there is one.</summary>
    Task OpenStudio();

    Task Show(int tabId);

    Task Reload(int tabId);

    Task OpenSidePanel(int windowId);
}

public sealed class BrowserTabs : ITabs
{
    public async Task<TabSubject> Active()
    {
        var tab = (await ChromeTabs.Query(new() { Active = true, CurrentWindow = true })).FirstOrDefault();
        var address = TikTokAddress.Parse(tab?.Url);
        return new(tab is not null && address.IsStudio ? await SignedInTo(tab.Id) : address.Handle, address.PostId, tab?.WindowId);
    }

    public Task Open(string url) => ChromeTabs.Create(new() { Url = url });

    public async Task OpenStudio()
    {
        var open = await ChromeTabs.Query(new() { Url = TikTokAddress.Origin + "/tiktokstudio*" });
        await (open.Length > 0 ? Show(open[0].Id) : Open(TikTokAddress.Studio));
    }

    public async Task Show(int tabId) => await ChromeTabs.FocusWindow((await ChromeTabs.Update(tabId, new() { Active = true })).WindowId);

    public async Task Reload(int tabId)
    {
        await ChromeTabs.Reload(tabId);
        await Show(tabId);
    }

    public Task OpenSidePanel(int windowId) => ChromeTabs.OpenSidePanel(windowId);

    private static async Task<string?> SignedInTo(int tabId)
    {
        try
        {
            var account = (await ChromeTabs.SendMessage(tabId, new DescribeTab()))?.Trusted<TabDescription>().SignedInAs;
            return account?.Id ?? account?.Handle;
        }
        catch (Exception)
        {
            // The tab was open before Tracker was installed, so it has no content script.
            return null;
        }
    }
}
