using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;
using Tracker.Views.Dashboard.Parts;
using Tracker.Views.Dashboard.Views;
using Tracker.Views.Drawing;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard;

/// <summary>The dashboard's frame: navigation, account and period, around the view that the address names.</summary>
public sealed class DashboardPage(Services services) : IPage
{
    private const string AllAccounts = "all";

    private readonly Notices _notices = new(services.Background, services.Tabs, services.Screen);
    private readonly Section[] _sections =
    [
        new("overview", "Overview", new OverviewView(services)) { Icon = Icons.Trend, HasAccount = true, HasPeriod = true },
        new("posts", "Posts", new PostsView(services)) { Icon = Icons.List, HasAccount = true, OffersAll = true },
        new("insights", "Insights", new InsightsView(services)) { Icon = Icons.Clock, HasAccount = true },
        new("audience", "Audience", new AudienceView(services)) { Icon = Icons.Person, HasAccount = true },
        new("compare", "Compare", new CompareView(services)) { Icon = Icons.Bars, HasPeriod = true },
        new("alerts", "Alerts", new AlertsView(services)) { Icon = Icons.Bell },
        new("refresh", "Watch list", new RefreshView(services)) { Icon = Icons.Star },
        new("import", "Import and export", new TransferView(services)) { Icon = Icons.Transfer },
        new("settings", "Accounts and settings", new SettingsView(services)) { Icon = Icons.Sliders },
        new("diagnostics", "Diagnostics", new DiagnosticsView(services)) { Icon = Icons.Pulse, NeedsNoData = true },
        new("post", "Post", new PostView(services)),
        new("welcome", "Welcome to Tracker", new WelcomeView(services)),
    ];

    private Shown? _shown;
    private Section? _focused;

    public async Task Load()
    {
        var route = Route.Current;
        var section = _sections.FirstOrDefault(known => known.Name == route.View) ?? _sections[0];
        var (settings, status) = (services.Background.Ask(new GetSettings()), services.Background.Ask(new GetStatus()));
        var accounts = section.NeedsNoData ? [] : (await services.Background.Ask(new GetAccounts(AccountPicker.RecentAccounts, route.Get("account")))).Accounts;
        var account = section.OffersAll && route.Get("account") == AllAccounts ? null : AccountPicker.Named(accounts, route.Get("account")) ?? AccountPicker.Default(accounts);
        var context = new ViewContext(route, (await settings).Settings, accounts, account);
        _shown = new(section, context, await status, await section.View.Load(context));
        Screen.ApplyTheme(context.Settings);
        Globals.Document.Title = $"{section.Title} · Tracker";
    }

    public View Draw() => Div(
        "dashboard",
        Tag("header", "sidebar", Brand(), H("nav", new() { AriaLabel = "Views" }, [.. _sections.Select(NavigationLink)])),
        Tag(
            "main",
            null,
            _shown is null ? null : Heading(_shown),
            _notices.Draw(_shown?.Status.Notices ?? [], _shown?.Context.Settings ?? Settings.Default),
            _shown is null ? null : H("div", new() { Key = _shown.Section.Name, Id = "view", Class = "view " + _shown.Section.Name }, _shown.Draw())));

    private View? NavigationLink(Section section) => section.Icon is not { } icon ? null : H(
        "a",
        new() { Href = Route.To(section.Name, _shown?.Context.Route.Get("account")).Hash, AriaCurrent = section == _shown?.Section ? "page" : null },
        Icons.Draw(icon),
        section.Title,
        section.Name == "alerts" && _shown?.Status.UnreadAlerts is > 0 and { } unread ? Span("unread-count", Formats.Number(unread), ForScreenReaders(" unread")) : null);

    private View Heading(Shown shown)
    {
        var (section, context) = (shown.Section, shown.Context);
        var hasAccounts = context.Accounts.Length > 0;
        return Div(
            "heading",
            H("h1", new() { TabIndex = -1, Ref = heading => Announce(heading, section) }, section.Title),
            section.HasAccount && hasAccounts
                ? AccountPicker.Draw(context.Accounts, context.Account?.Key, section.OffersAll, key => Route.Current.With("account", key ?? AllAccounts).With("tag", null).Go())
                : null,
            section.HasPeriod && hasAccounts ? PeriodChoice.Draw(context.Route, services.Today) : null);
    }

    // A new view starts at its top, for the keyboard and screen readers too.
    private void Announce(Element? heading, Section section)
    {
        if (heading is null || section == _focused)
            return;
        if (_focused is not null)
            heading.Focus();
        _focused = section;
        Globals.Document.QuerySelector("nav [aria-current]")?.ScrollIntoView();
        Globals.Document.DocumentElement.ScrollTop = 0;
    }

    private sealed record Shown(Section Section, ViewContext Context, Status Status, Func<View> Draw);

    private sealed class Section(string name, string title, IView view)
    {
        public string Name => name;

        public string Title => title;

        public IView View => view;

        /// <summary>Null keeps it out of the navigation.</summary>
        public string? Icon { get; init; }

        public bool HasAccount { get; init; }

        public bool OffersAll { get; init; }

        public bool HasPeriod { get; init; }

        /// <summary>It opens even when the database does not.</summary>
        public bool NeedsNoData { get; init; }
    }
}
