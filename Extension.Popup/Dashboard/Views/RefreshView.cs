using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;
using Tracker.Views.Dashboard.Parts;
using Tracker.Views.Dashboard.Watching;
using Tracker.Views.Drawing;
using static Tracker.Views.Dashboard.Parts.Cards;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Views;

/// <summary>The watch list, and the refresh that keeps it up to date.</summary>
public sealed class RefreshView(Services services) : IView
{
    private readonly WatchList _watchList = new(services);

    public async Task<Func<View>> Load(ViewContext context)
    {
        var status = await services.Background.Ask(new GetRefreshStatus());
        return () => Stack(Columns(_watchList.Draw(context.Settings), Switch(context.Settings, status)), Schedule(status));
    }

    private static View Schedule(RefreshStatus status) => Card(
        "schedule",
        "Schedule",
        "Profiles every 6 hours. Their ten latest known posts from the last 30 days follow: hourly on the first day, then less often. A profile page does not list posts, so new ones are picked up when you open it.",
        status.Accounts.Length == 0
            ? Missing("Watch a TikTok account, and its last and next refresh appear here.")
            : Table("Refresh of watched accounts", ["Account", "Last refresh", "Next refresh", "Last error"], status.Accounts.Select(account => (View?[])
            [
                Link("account", Route.To("overview", account.Handle), "@" + account.Handle),
                account.LastAt is { } last ? Formats.Ago(last) : Formats.Unknown,
                account.NextAt is { } next ? Formats.Moment(next) : Formats.Unknown,
                account.LastError is { } error ? Span("problem", error) : Formats.Unknown,
            ])));

    private View Switch(Settings settings, RefreshStatus status) => Card(
        "refreshing",
        "Refresh",
        "It loads ordinary public pages without your cookies, at least 30 seconds apart, and stops at a captcha, firewall or login page.",
        Controls.Check(
            "refresh",
            "Refresh watched accounts in the background",
            "TikTok's terms may restrict automated requests. Turn this on only if you accept that risk.",
            settings.Refresh,
            isOn => services.Save(new() { Refresh = isOn })),
        !settings.Refresh ? null : Preact.H("p", new() { Id = "refreshState" }, LiveSwitch.Hindrance(status) ?? $"{Formats.Number(status.RequestsToday)} of at most {status.DailyCap} requests today."),
        settings.Refresh && status.StoppedBy is not null ? Div(null, Button("button", services.Screen.Doing(() => services.Background.Ask(new ResumeRefresh())), "Resume")) : null);
}
