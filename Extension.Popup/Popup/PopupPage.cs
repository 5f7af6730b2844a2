using Tracker.Browser.Bindings;
using Tracker.Metrics.Analysis;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messages;
using Tracker.Views.Drawing;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Popup;

/// <summary>The summary of one account, or of all.</summary>
public sealed class PopupPage(IBackground worker, ITabs tabs, Screen screen) : IPage
{
    private readonly Notices _notices = new(worker, tabs, screen);
    private Settings _settings = Settings.Default;
    private Status _status = new([], [], 0);
    private Account[] _accounts = [];
    private Account? _account;
    private Analytics? _analytics;
    private Trend? _trend;
    private TabSubject? _tab;

    // Until the user picks, the popup follows the default as accounts arrive.
    private bool _hasPicked;
    private string? _pickedKey;

    private static Period Week => Period.LastDays(WeekStrip.Days, Days.Containing(Globals.Now));

    public async Task Load()
    {
        var (settings, status) = (worker.Ask(new GetSettings()), worker.Ask(new GetStatus()));
        _tab ??= await tabs.Active();
        var accounts = (await worker.Ask(new GetAccounts(AccountPicker.RecentAccounts, _pickedKey ?? _tab.Account))).Accounts;
        var account = _hasPicked
            ? accounts.FirstOrDefault(known => known.Key == _pickedKey)
            : AccountPicker.Named(accounts, _tab.Account) ?? AccountPicker.Default(accounts);
        var analytics = await worker.Ask(new GetAnalytics(account?.Key));
        _settings = (await settings).Settings;
        _status = await status;
        _accounts = accounts;
        _trend = account?.Key == _account?.Key ? _trend : null;
        _account = account;
        _analytics = analytics;
        Screen.ApplyTheme(_settings);

        // The totals cost the same at any size and the week does not, so they do not wait for it.
        screen.Redraw();
        if (account is not null)
            _trend = await worker.Ask(new GetTrend(account.Key, Week.Previous.First));
    }

    public View Draw() => Div(
        "popup",
        Tag("header", "popup-bar", Tag("h1", null, Brand()), AccountPicker.Draw(_accounts, _account?.Key, offersAll: true, Pick), WatchButton()),
        Tag("main", null, _notices.Draw(_status.Notices, _settings), _analytics is null ? null : Content(_analytics)),
        Tag("footer", "popup-bar", Updated(), AlertsLink(), PauseButton(), PanelButton(), DashboardLink()));

    // The summary stays in the page while it is hidden, because scripts read its ids.
    private View Content(Analytics analytics) => Div(
        null,
        H("div", new() { Hidden = _accounts.Length == 0 && analytics.TotalVideos == 0 }, Summary.Draw(analytics, _account, _account is null ? null : WeekStrip.Draw(_trend, Week))),
        analytics.TotalVideos == 0 ? EmptyState() : null);

    private View EmptyState() => H(
        "div",
        new() { Id = "emptyState", Class = "empty" },
        _account is null ? Icons.Draw(Icons.Bars) : null,
        Tag("h2", null, _account is null ? "No numbers yet" : "No posts yet"),
        Tag("p", null, "Open TikTok Studio or any profile and browse as usual. Tracker collects what the page shows, and keeps it on this computer."),
        H("button", new() { Id = "openStudio", Type = "button", Class = "button primary", OnClick = screen.Doing(tabs.OpenStudio) }, "Open TikTok Studio"));

    private View Updated() => _analytics?.LastUpdated is { } at
        ? H("span", new() { Id = "lastUpdated", Class = "note", Title = Formats.Moment(at) }, $"Updated {Formats.Ago(at)}")
        : H("span", new() { Id = "lastUpdated", Class = "note" }, "Nothing collected yet");

    private View? WatchButton() => _account is { Own: false, Handle: not null } account
        ? Icons.Button(Icons.Star, "Watch this account", screen.Doing(() => worker.Ask(new WatchAccount(account.Key, !account.Watched))), account.Watched)
        : null;

    private View? AlertsLink() => _status.UnreadAlerts == 0
        ? null
        : H("a", new() { Id = "openAlerts", Class = "button small primary", Href = Route.To("alerts").Link, Target = "_blank" }, Formats.Counted(_status.UnreadAlerts, "alert"));

    private View PauseButton() => Icons.Button(
        _settings.Paused ? Icons.Views : Icons.Pause, _settings.Paused ? "Resume collecting" : "Pause collecting", screen.Doing(() => worker.Ask(new SetSettings(new() { Paused = !_settings.Paused }))));

    private View? PanelButton() => _tab?.WindowId is { } window
        ? Icons.Button(Icons.Panel, "Open the side panel", screen.Doing(async () =>
        {
            await tabs.OpenSidePanel(window);
            Globals.Window.Close();
        }))
        : null;

    private View DashboardLink() => H("a", new() { Id = "openDashboard", Class = "button small", Href = Route.To("overview", _account?.Key).Link, Target = "_blank" }, "Dashboard");

    private void Pick(string? key)
    {
        _hasPicked = true;
        _pickedKey = key;
        screen.Reload();
    }
}
