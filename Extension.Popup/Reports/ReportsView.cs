using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Campaigns;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Reports;

/// <summary>Makes the files to send to a client: reports on accounts and campaigns, and media kits.</summary>
public sealed class ReportsView(ViewServices services) : IView
{
    private readonly HashSet<string> _ticked = [];
    private readonly Pager _pager = new(services.Screen, 12);
    private bool _includesMoney;

    private static string Purpose =>
        Say("Each is one HTML file with its charts and covers inside. It opens in any browser, and prints to a PDF.");

    public ViewOutline Outline { get; } = new("reports", Say("Reports"), Icons.Page) { HasPeriod = true };

    public async Task<Func<View>> Load(ViewContext context)
    {
        var accounts = AccountPicker.InOrder(await services.AllAccounts()).ToArray();
        var campaigns = (await services.Background.Ask(new GetCampaigns())).Campaigns;
        if (accounts.Length == 0 && campaigns.Length == 0)
            return EmptyStates.NothingTracked(services);

        var period = PeriodChoice.Of(context.Route, services.Today);
        return () => Stack(Options(), Accounts(accounts, period), Campaigns(campaigns, period));
    }

    private View Options() =>
        Card(
            "reportOptions",
            Say("A file to send"),
            null,
            Tag("p", null, Purpose),
            Choices.Check(
                "reportMoney",
                Say("Include money"),
                Say("An account's earnings, and a campaign's terms and cost. Otherwise a report has none of them."),
                _includesMoney,
                isOn => _includesMoney = isOn
            )
        );

    private View? Accounts(Account[] accounts, Period? period)
    {
        View Row(Account account)
        {
            var name = Formats.Name(account);
            var tick = Choices.Check(
                $"tick-{account.Key}",
                name,
                Formats.Posts(account.PostsTracked),
                _ticked.Contains(account.Key),
                isOn => Tick(account, isOn)
            );
            return Tag(
                "li",
                null,
                tick,
                Maker(Say("Report"), Say("Report on {name}", name), () =>
                    AccountPaper.Make(services, [account], period, _includesMoney)
                ),
                Maker(Say("Media kit"), Say("Media kit of {account}", name), () => MediaKit.Make(services, account))
            );
        }

        var ticked = accounts.Where(account => _ticked.Contains(account.Key)).ToArray();
        var label = Say("One report on these {number}", Formats.Number(ticked.Length));
        var together =
            ticked.Length < 2
                ? Note(Say("Tick several accounts for one report with them side by side."))
                : Div(null, Maker(label, label, () => AccountPaper.Make(services, ticked, period, _includesMoney)));
        var rows = Tag("ul", "post-list report-list", [.. _pager.Shown(accounts).Select(Row)]);
        return accounts.Length == 0
            ? null
            : Card("accountReports", Say("Accounts"), null, rows, _pager.More(accounts.Length), together);
    }

    private View? Campaigns(CampaignSummary[] campaigns, Period? period)
    {
        View Row(CampaignSummary campaign) =>
            Tag(
                "li",
                null,
                Span(null, UserText("caption", campaign.Name), Span("note caption", Formats.Posts(campaign.Links))),
                Maker(Say("Report"), Say("Report on {name}", campaign.Name), () => OfCampaign(campaign.Id, period))
            );

        return campaigns.Length == 0
            ? null
            : Card(
                "campaignReports",
                Say("Campaigns"),
                null,
                Tag("ul", "post-list report-list", [.. campaigns.Select(Row)])
            );
    }

    private async Task<Paper> OfCampaign(string id, Period? period)
    {
        var worker = services.Background;
        var (report, trend) = (await worker.Ask(new GetCampaign(id)), await worker.Ask(new GetCampaignTrend(id)));
        var upToNow = period is null ? null : PeriodChoice.UpToNow(period, services.Today);
        return await new CampaignPaper(report, trend.Days, _includesMoney).Make(worker, upToNow);
    }

    private View Maker(string text, string label, Func<Task<Paper>> make)
    {
        var save = services.Screen.Doing(async () => await PaperFile.Save(await make(), services.Clock.Now));
        return H(
            "button",
            new()
            {
                Type = "button",
                Class = "button small",
                AriaLabel = label,
                OnClick = save,
            },
            text
        );
    }

    private void Tick(Account account, bool isOn)
    {
        if (isOn)
            _ticked.Add(account.Key);
        else
            _ticked.Remove(account.Key);
        services.Screen.Redraw();
    }
}
