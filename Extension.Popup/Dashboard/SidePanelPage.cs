using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Settings;
using Tracker.Views.Adapters;
using Tracker.Views.Frame;
using Tracker.Views.Notices;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Dashboard;

/// <summary>Shows the post or the account that the active tab shows.</summary>
public sealed class SidePanelPage(ViewServices services, IView postView, IView accountView) : IPage
{
    private readonly NoticeBanners _notices = new(services.Background, services.Tabs, services.Screen);
    private Shown? _shown;

    public async Task Load()
    {
        var tab = await services.Tabs.Active();
        var settings = (await services.Background.Ask(new GetSettings())).Settings;
        var accounts = (await services.Background.Ask(new GetAccounts(0, tab.Account))).Accounts;
        var account = AccountPicker.Named(accounts, tab.Account);
        var route = tab.PostId is { } id ? Route.ToPost(id) : Route.To("overview", account?.Key);
        var context = new ViewContext(route, settings, accounts, account) { IsInSidePanel = true };
        var (title, draw) = await LoadSubject(tab, context);
        _shown = new(title, context, (await services.Background.Ask(new GetStatus())).Notices, draw);
        services.Covers.Renew(settings);
        Screen.ApplyTheme(settings);
    }

    public View Draw()
    {
        var dashboard = Link("button small", _shown?.Context.Route ?? Route.To("overview"), Say("Dashboard"));
        var heading = Div("heading", Tag("h1", null, _shown?.Title ?? "Tracker"), dashboard);
        var notices = _notices.Draw(_shown?.Notices ?? [], _shown?.Context.Settings ?? UserSettings.Default);
        return Tag("main", "side-panel", heading, notices, _shown is null ? null : Content(_shown));
    }

    private static View Content(Shown shown) =>
        H(
            "div",
            new()
            {
                Key = shown.Context.Route.Hash,
                Id = "view",
                Class = "view",
            },
            shown.Draw()
        );

    private static View Empty(string? account) =>
        account is null
            ? Cards.Empty(
                Say("Open a profile or a post"),
                Say("This panel follows the active tab, and shows the numbers of the TikTok account or post in it.")
            )
            : Cards.Empty(
                Say("This account is not tracked"),
                Say(
                    "Its numbers appear here as the page loads, "
                        + "unless collecting is paused or your scope leaves it out."
                )
            );

    private async Task<(string Title, Func<View> Draw)> LoadSubject(TabSubject tab, ViewContext context)
    {
        if (tab.PostId is not null)
            return (Say("This post"), await postView.Load(context));
        if (context.Account is { } account)
            return (Formats.Name(account), await accountView.Load(context));
        return (Say("This tab"), () => Empty(tab.Account));
    }

    private sealed record Shown(string Title, ViewContext Context, Notice[] Notices, Func<View> Draw);
}
