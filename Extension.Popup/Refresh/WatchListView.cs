using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Refresh;
using Tracker.Metrics.Settings;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Refresh;

/// <summary>The watch list, and the refresh that keeps it up to date.</summary>
public sealed class WatchListView(ViewServices services) : IView
{
    private readonly WatchListCard _watchList = new(services);

    public ViewOutline Outline { get; } = new("refresh", Say("Watch list"), Icons.Star);

    public async Task<Func<View>> Load(ViewContext context)
    {
        var status = await services.Background.Ask(new GetRefreshStatus());
        return () =>
            Stack(
                Columns(_watchList.Draw(context.Settings), Switch(context.Settings, status)),
                Schedule(status, context.Accounts, context.Settings.Refresh)
            );
    }

    private static View Schedule(RefreshStatus status, Account[] tracked, bool isOn)
    {
        var how = Say(
            "One request lists an account's ten newest posts with their views: hourly, or every 3 hours after a week "
                + "without a post. Likes and the rest come from each post's own page, hourly on its first day and "
                + "then less often. When that would take more than {number} requests a day, all are slowed alike.",
            Formats.Number(status.DailyCap)
        );
        View?[] headers = [Say("Account"), Say("Last refresh"), Say("Next refresh"), Say("Last error")];
        var rows = status.Accounts.Select(account => Row(account, AccountPicker.Named(tracked, account.Handle)));
        var table =
            status.Accounts.Length == 0
                ? Missing(Say("Watch a TikTok account, and its last and next refresh appear here."))
                : DataTable.Draw(Say("Refresh of watched accounts"), headers, rows);
        var budget = H(
            "p",
            new() { Id = "refreshBudget" },
            Tag("strong", null, Budgets.OfAccounts(status.Budget)),
            " ",
            Budgets.OfCampaigns(status.Budget)
        );
        return Card(
            "schedule",
            new CardHead(Say("Schedule"), isOn ? null : Say("once refresh is on"), how),
            status.Budget is { Accounts: 0, CampaignPosts: 0 } ? null : budget,
            table
        );
    }

    private static View?[] Row(WatchedRefresh account, Account? tracked) =>
        [
            Link("account", Route.To("overview", account.Handle), "@" + account.Handle),
            account.LastAt is { } last ? Formats.Ago(last) : Formats.Unknown,
            account.NextAt is { } next ? Formats.Moment(next) : Formats.Unknown,
            StateLabels.Pill(StateLabels.OfAccount(tracked?.State), tracked?.StateSince) ?? LastError(account),
        ];

    private static View State(RefreshStatus status)
    {
        var usage = Say(
            "{used} of at most {limit} requests today.",
            Formats.Number(status.RequestsToday),
            Formats.Number(status.DailyCap)
        );
        return H("p", new() { Id = "refreshState" }, LiveSwitch.Hindrance(status) ?? usage);
    }

    private static View LastError(WatchedRefresh account)
    {
        if (account.LastError is not { } error)
            return Formats.Unknown;
        var setAside = SayCounted(
            account.SetAside,
            "{count} page set aside for a day.",
            "{count} pages set aside for a day."
        );
        return Span("problem", account.SetAside > 0 ? $"{Retell(error)} {setAside}" : Retell(error));
    }

    private View Switch(UserSettings settings, RefreshStatus status) =>
        Card(
            "refreshing",
            Say("Refresh"),
            Say(
                "It loads ordinary public pages without your cookies, at least 30 seconds apart. A page that shows a "
                    + "captcha, firewall or login is left alone for a day. If every kind of page does, refresh stops."
            ),
            Choices.Check(
                "refresh",
                Say("Refresh watched accounts and campaigns in the background"),
                Say("TikTok's terms may restrict automated requests. Turn this on only if you accept that risk."),
                settings.Refresh,
                isOn => services.Save(new() { Refresh = isOn })
            ),
            settings.Refresh ? State(status) : null,
            settings.Refresh && status.StoppedBy is not null
                ? Div(null, Button("button", services.Asking(new ResumeRefresh()), Say("Resume")))
                : null
        );
}
