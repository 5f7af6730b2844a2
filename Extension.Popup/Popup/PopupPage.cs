using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using Tracker.Views.Adapters;
using Tracker.Views.Covers;
using Tracker.Views.Notices;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Popup;

/// <summary>The summary of one account, or of all.</summary>
public sealed class PopupPage(IBackground worker, ITabs tabs, Screen screen) : IPage
{
    private readonly NoticeBanners _notices = new(worker, tabs, screen);
    private readonly CoverShelf _covers = new(worker, screen);
    private UserSettings _settings = UserSettings.Default;
    private Status _status = new([], [], 0);
    private Account[] _accounts = [];
    private Account? _account;
    private Analytics? _analytics;
    private Trend? _trend;
    private TabSubject? _tab;

    // Until the user picks, the popup follows the default as accounts arrive.
    private bool _hasPicked;
    private string? _pickedKey;

    private static Period Week => Period.LastDays(WeekStrip.Days, Globals.Now.Day);

    public async Task Load()
    {
        var settings = worker.Ask(new GetSettings());
        var status = worker.Ask(new GetStatus());
        var figures = Figures();

        // Awaited together, so that none fails unheard after another has.
        await Task.WhenAll(settings, status, figures);
        var (accounts, account, analytics) = await figures;
        _settings = (await settings).Settings;
        _status = await status;
        _accounts = accounts;
        _trend = account?.Key == _account?.Key ? _trend : null;
        _account = account;
        _analytics = analytics;
        _covers.Renew(_settings);
        Screen.ApplyTheme(_settings);

        // The totals cost the same at any size and the week does not, so they do not wait for it.
        screen.Redraw();
        if (account is not null)
            _trend = await worker.Ask(new GetTrend(account.Key, Week.Previous.First));
    }

    public View Draw()
    {
        var picker = AccountPicker.Draw(_accounts, _account?.Key, offersAll: true, Pick);
        var notices = _notices.Draw(_status.Notices, _settings);
        return Div(
            "popup",
            Tag("header", "popup-bar", Tag("h1", null, Brand()), picker, WatchButton()),
            Tag("main", null, notices, _analytics is null ? null : Content(_analytics)),
            Tag("footer", "popup-bar", Updated(), AlertsLink(), PauseButton(), PanelButton(), DashboardLink())
        );
    }

    private async Task<(Account[] Accounts, Account? Shown, Analytics Analytics)> Figures()
    {
        _tab ??= await tabs.Active();
        var recent = new GetAccounts(AccountPicker.RecentAccounts, _pickedKey ?? _tab.Account);
        var accounts = (await worker.Ask(recent)).Accounts;
        var account = _hasPicked
            ? accounts.FirstOrDefault(known => known.Key == _pickedKey)
            : AccountPicker.Named(accounts, _tab.Account) ?? AccountPicker.Default(accounts);
        return (accounts, account, await worker.Ask(new GetAnalytics(account?.Key)));
    }

    // The summary stays in the page while it is hidden, because scripts read its ids.
    private View Content(Analytics analytics)
    {
        var hasPosts = analytics.TotalVideos > 0;
        var week = _account is null ? null : WeekStrip.Draw(_trend, Week);
        var summary = Summary.Draw(analytics, _account, week, _covers);
        var isHidden = _accounts.Length == 0 && !hasPosts;
        return Div(null, H("div", new() { Hidden = isHidden }, summary), hasPosts ? null : EmptyState());
    }

    private View EmptyState() =>
        H(
            "div",
            new() { Id = "emptyState", Class = "empty" },
            _account is null ? Icons.Draw(Icons.Bars) : null,
            Tag("h2", null, _account is null ? Say("No numbers yet") : Say("No posts yet")),
            Tag(
                "p",
                null,
                Say(
                    "Open TikTok Studio or any profile and browse as usual. "
                        + "Tracker collects what the page shows, and keeps it on this computer."
                )
            ),
            Button("openStudio", "button primary", screen.Doing(tabs.OpenStudio), Say("Open TikTok Studio"))
        );

    private View Updated()
    {
        static View Line(string text, string? title) =>
            H(
                "span",
                new()
                {
                    Id = "lastUpdated",
                    Class = "note",
                    Title = title,
                },
                text
            );

        return _analytics?.LastUpdated is { } at
            ? Line(Say("Updated {timeAgo}", Formats.Ago(at)), Formats.Moment(at))
            : Line(Say("Nothing collected yet"), null);
    }

    private View? WatchButton() =>
        _account is { Own: false, Handle: not null } account
            ? Icons.Button(
                Icons.Star,
                Say("Watch this account"),
                screen.Doing(() => worker.Ask(new WatchAccount(account.Key, !account.Watched))),
                account.Watched
            )
            : null;

    private View? AlertsLink()
    {
        var text = SayCounted(_status.UnreadAlerts, "{count} alert", "{count} alerts");
        return _status.UnreadAlerts == 0
            ? null
            : TabLink("openAlerts", "button small primary", Route.To("alerts"), text);
    }

    private View PauseButton() =>
        Icons.Button(
            _settings.Paused ? Icons.Views : Icons.Pause,
            _settings.Paused ? Say("Resume collecting") : Say("Pause collecting"),
            screen.Doing(() => worker.Ask(new SetSettings(new() { Paused = !_settings.Paused })))
        );

    private View? PanelButton() =>
        _tab?.WindowId is { } window
            ? Icons.Button(Icons.Panel, Say("Open the side panel"), screen.Doing(() => MoveToPanel(window)))
            : null;

    private async Task MoveToPanel(int window)
    {
        await tabs.OpenSidePanel(window);
        Globals.Window.Close();
    }

    private View DashboardLink() =>
        TabLink("openDashboard", "button small", Route.To("overview", _account?.Key), Say("Dashboard"));

    private static View TabLink(string id, string cssClass, Route route, string text) =>
        H(
            "a",
            new()
            {
                Id = id,
                Class = cssClass,
                Href = route.Link,
                Target = "_blank",
            },
            text
        );

    private void Pick(string? key)
    {
        _hasPicked = true;
        _pickedKey = key;
        screen.Reload();
    }
}
