using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;
using Tracker.Views.Dashboard.Parts;
using Tracker.Views.Dashboard.Views;
using Tracker.Views.Drawing;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard;

/// <summary>Shows the post or the account that the active tab shows.</summary>
public sealed class SidePanelPage(Services services) : IPage
{
    private readonly Notices _notices = new(services.Background, services.Tabs, services.Screen);
    private readonly PostView _post = new(services);
    private Shown? _shown;

    public async Task Load()
    {
        var tab = await services.Tabs.Active();
        var settings = (await services.Background.Ask(new GetSettings())).Settings;
        var accounts = (await services.Background.Ask(new GetAccounts(0, tab.Account))).Accounts;
        var account = AccountPicker.Named(accounts, tab.Account);
        var context = new ViewContext(tab.PostId is { } id ? Route.ToPost(id) : Route.To("overview", account?.Key), settings, accounts, account);
        var draw = tab.PostId is not null ? await _post.Load(context)
            : account is not null ? await new OverviewView(services).Load(context)
            : () => Empty(tab.Account);
        var title = tab.PostId is not null ? "This post" : account is null ? "This tab" : Formats.Name(account);
        _shown = new(title, context, (await services.Background.Ask(new GetStatus())).Notices, draw);
        Screen.ApplyTheme(settings);
    }

    public View Draw() => Tag(
        "main",
        "side-panel",
        Div("heading", Tag("h1", null, _shown?.Title ?? "Tracker"), Link("button small", _shown?.Context.Route ?? Route.To("overview"), "Dashboard")),
        _notices.Draw(_shown?.Notices ?? [], _shown?.Context.Settings ?? Settings.Default),
        _shown is null ? null : H("div", new() { Key = _shown.Context.Route.Hash, Id = "view", Class = "view" }, _shown.Draw()));

    private static View Empty(string? account) => account is null
        ? Cards.Empty("Open a profile or a post", "This panel follows the active tab, and shows the numbers of the TikTok account or post in it.")
        : Cards.Empty("This account is not tracked", "Its numbers appear here as the page loads, unless collecting is paused or your scope leaves it out.");

    private sealed record Shown(string Title, ViewContext Context, Notice[] Notices, Func<View> Draw);
}
