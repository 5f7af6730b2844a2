using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Readers;
using Transpiler.Interop;

namespace Tracker.Views;

/// <summary>What the active tab shows.</summary>
/// <param name="Account">A handle or an id: the account in the address or, on Studio, the one signed in.</param>
public sealed record TabSubject(string? Account, string? PostId, int? WindowId);

/// <param name="Page">The kind of page, never its address.</param>
/// <param name="State">Null when the tab does not answer.</param>
[ObjectLiteral]
public sealed record TabReport(string Page, TabState? State);

public interface ITabs
{
    Task<TabReport[]> Describe();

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
    private const double PatienceMs = 1000;

    public async Task<TabReport[]> Describe() => await Task.WhenAll((await ChromeTabs.Query(new() { Url = TikTokAddress.Origin + "/*" })).Select(async tab => new TabReport(
        TikTokAddress.Parse(tab.Url) switch { { IsStudio: true } => "Studio", { PostId: not null } => "Post", { IsProfile: true } => "Profile", { IsLogin: true } => "Login", _ => "Other" },
        (await Ask(tab.Id))?.State)));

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

    private static async Task<string?> SignedInTo(int tabId) => (await Ask(tabId))?.SignedInAs is { } account ? account.Id ?? account.Handle : null;

    // A frozen tab never answers.
    private static Task<TabDescription?> Ask(int tabId)
    {
        var answer = new Deferred<TabDescription?>();
        async Task Send()
        {
            try
            {
                answer.Resolve((await ChromeTabs.SendMessage(tabId, new DescribeTab()))?.Trusted<TabDescription>());
            }
            catch (Exception)
            {
                answer.Resolve(null);
            }
        }

        _ = Send();
        Globals.SetTimeout(() => answer.Resolve(null), PatienceMs);
        return answer.Promise;
    }
}
