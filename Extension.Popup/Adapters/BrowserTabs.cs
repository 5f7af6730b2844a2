using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Observations;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Adapters;

public sealed class BrowserTabs : ITabs
{
    private static Duration Patience => Duration.FromSeconds(1);

    public async Task<TabReport[]> Describe()
    {
        var tabs = await ChromeTabs.Query(new() { Url = TikTokAddress.Origin + "/*" });
        return await Task.WhenAll(tabs.Select(async tab => new TabReport(KindOf(tab.Url), (await Ask(tab.Id))?.State)));
    }

    public Task<bool> MaySeeTikTok() => ChromePermissions.Contains(new([], [TikTokAddress.Origin + "/*"]));

    public async Task<TabSubject> Active()
    {
        var tab = (await ChromeTabs.Query(new() { Active = true, CurrentWindow = true })).FirstOrDefault();
        var address = TikTokAddress.Parse(tab?.Url);
        return new(
            tab is not null && address.IsStudio ? await SignedInTo(tab.Id) : address.Name,
            address.PostId,
            tab?.WindowId
        );
    }

    public Task Open(string url) => ChromeTabs.Create(new() { Url = url });

    public async Task OpenStudio()
    {
        var open = await ChromeTabs.Query(new() { Url = TikTokAddress.Origin + "/tiktokstudio*" });
        await (open.Length > 0 ? Show(open[0].Id) : Open(TikTokAddress.Studio));
    }

    public async Task Show(int tabId) =>
        await ChromeTabs.FocusWindow((await ChromeTabs.Update(tabId, new() { Active = true })).WindowId);

    public async Task Reload(int tabId)
    {
        await ChromeTabs.Reload(tabId);
        await Show(tabId);
    }

    public Task OpenSidePanel(int windowId) =>
        BrowserKind.IsFirefox ? ChromeTabs.OpenSidebar() : ChromeTabs.OpenSidePanel(windowId);

    public async Task RequestAccess(string url)
    {
        var origin = Endpoints.OriginOf(url)
            ?? throw new InvalidOperationException(
                Say("It has to be an https address (or http on this computer), or empty.")
            );
        if (!await ChromePermissions.Request(new([], [origin])))
            throw new InvalidOperationException(Say("Without the permission Tracker cannot reach that address."));
    }

    private static string KindOf(string? url) =>
        TikTokAddress.Parse(url) switch
        {
            { IsStudio: true } => PageKinds.Studio,
            { PostId: not null } => PageKinds.Post,
            { IsProfile: true } => PageKinds.Profile,
            { IsLogin: true } => PageKinds.Login,
            _ => PageKinds.Other,
        };

    private static async Task<string?> SignedInTo(int tabId) =>
        (await Ask(tabId))?.SignedInAs is { } account ? account.Id ?? account.Handle : null;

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
        Globals.SetTimeout(() => answer.Resolve(null), Patience);
        return answer.Promise;
    }
}
