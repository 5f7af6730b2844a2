using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Covers;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Settings;
using Tracker.Views.Covers;
using Tracker.Views.Frame;
using Tracker.Views.Notices;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Dashboard;

/// <summary>The dashboard's frame: navigation, account and period, around the view that the address names.</summary>
/// <param name="groups">In the order of the navigation. The first view is shown when the address names none.</param>
public sealed class DashboardPage(ViewServices services, ViewGroup[] groups) : IPage
{
    private const string AllAccounts = "all";

    private readonly NoticeBanners _notices = new(services.Background, services.Tabs, services.Screen);
    private readonly CoverControls _coverControls = new(services.Background, services.Screen);
    private Shown? _shown;
    private IView? _focused;

    public async Task Load()
    {
        var route = Route.Current;
        var views = groups.SelectMany(group => group.Views).ToList();
        var view = views.FirstOrDefault(known => known.Outline.Name == route.View) ?? views[0];
        var settings = services.Background.Ask(new GetSettings());
        var status = services.Background.Ask(new GetStatus());
        var named = route.Get("account");
        var recent = view.Outline.NeedsNoData ? Task.FromResult<Account[]>([]) : RecentAccounts(named);

        // Awaited together, so that none fails unheard after another has.
        await Task.WhenAll(settings, status, recent);
        var accounts = await recent;
        var showsAll = view.Outline.OffersAllAccounts && named == AllAccounts;
        var account = showsAll ? null : AccountPicker.Named(accounts, named) ?? AccountPicker.Default(accounts);
        var context = new ViewContext(route, (await settings).Settings, accounts, account);
        var covers =
            view.Outline.OffersCovers && context.Settings.CoverOffer && accounts.Any(known => known.PostsTracked > 0)
                ? await services.Background.Ask(new GetCoverStatus())
                : null;
        _shown = new(view, context, await status, covers, await view.Load(context));
        services.Covers.Renew(context.Settings);
        Screen.ApplyTheme(context.Settings);
        Globals.Document.Title = $"{view.Outline.Title} · Tracker";
    }

    public View Draw()
    {
        var navigation = H("nav", new() { AriaLabel = Say("Sections") }, [.. groups.Select(NavigationGroup)]);
        var heading = _shown is null ? null : Heading(_shown.View, _shown.Context);
        var notices = _notices.Draw(_shown?.Status.Notices ?? [], _shown?.Context.Settings ?? UserSettings.Default);
        var offer = _shown?.Covers is { } covers ? _coverControls.Offer(_shown.Context.Settings, covers) : null;
        var main = Tag("main", null, heading, notices, offer, _shown is null ? null : Content(_shown));
        return Div("dashboard", Tag("header", "sidebar", Brand(), navigation), main);
    }

    private static View Content(Shown shown)
    {
        var name = shown.View.Outline.Name;
        return H(
            "div",
            new()
            {
                Key = name,
                Id = "view",
                Class = $"view {name}",
            },
            shown.Draw()
        );
    }

    private static void ChooseAccount(string? key) =>
        Route.Current.With("account", key ?? AllAccounts).With("tag", null).Go();

    private async Task<Account[]> RecentAccounts(string? named) =>
        (await services.Background.Ask(new GetAccounts(AccountPicker.RecentAccounts, named))).Accounts;

    private View NavigationGroup(ViewGroup group)
    {
        var label = group.Question is null ? null : H("p", new() { AriaHidden = true }, group.Question);
        return H(
            "div",
            new() { Role = "group", AriaLabel = group.Question ?? "Tracker" },
            [label, .. group.Views.Select(NavigationLink)]
        );
    }

    private View? NavigationLink(IView view)
    {
        var outline = view.Outline;
        if (outline.Icon is not { } icon)
            return null;
        var target = Route.To(outline.Name, _shown?.Context.Route.Get("account"));
        var link = new Props { Href = target.Hash, AriaCurrent = view == _shown?.View ? "page" : null };
        return H("a", link, Icons.Draw(icon), outline.Title, outline.CountsUnreadAlerts ? UnreadCount() : null);
    }

    private View? UnreadCount() =>
        _shown?.Status.UnreadAlerts is > 0 and { } unread
            ? Span("unread-count", Formats.Number(unread), ForScreenReaders(" " + Say("unread")))
            : null;

    private View Heading(IView view, ViewContext context)
    {
        var outline = view.Outline;
        var hasAccounts = context.Accounts.Length > 0;
        var title = H("h1", new() { TabIndex = -1, Ref = heading => Announce(heading, view) }, outline.Title);
        var account =
            outline.HasAccount && hasAccounts
                ? AccountPicker.Draw(context.Accounts, context.Account?.Key, outline.OffersAllAccounts, ChooseAccount)
                : null;
        var period = outline.HasPeriod && hasAccounts ? PeriodChoice.Draw(context.Route, services.Today) : null;
        return Div("heading", title, account, period);
    }

    // A new view starts at its top, for the keyboard and screen readers too.
    private void Announce(Element? heading, IView view)
    {
        if (heading is null || view == _focused)
            return;
        if (_focused is not null)
            heading.Focus();
        _focused = view;
        Globals.Document.QuerySelector("nav [aria-current]")?.ScrollIntoView();
        Globals.Document.DocumentElement.ScrollTop = 0;
    }

    private sealed record Shown(IView View, ViewContext Context, Status Status, CoverStatus? Covers, Func<View> Draw);
}
