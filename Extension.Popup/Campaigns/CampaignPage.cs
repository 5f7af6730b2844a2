using Tracker.Browser.Bindings;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Export;
using Tracker.Metrics.Refresh;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Texts;
using Tracker.Views.Charts;
using Tracker.Views.Export;
using Tracker.Views.Frame;
using Tracker.Views.Refresh;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.FigureTiles;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Campaigns;

/// <summary>One campaign.</summary>
public sealed class CampaignPage(ViewServices services, string id)
{
    private const int MostRefusedShown = 50;

    private readonly CampaignTables _tables = new(services);
    private readonly ExportControl _export = new(services, [ExportTables.Payouts], Say("Export the payout sheet"));
    private readonly DeleteButton _delete = new(
        services.Screen,
        Say("Delete the campaign"),
        Say("Its posts and their history stay.")
    );

    public string Id => id;

    /// <summary>The links that were left out when it was last saved here.</summary>
    public RefusedLink[] Refused { get; init; } = [];

    public async Task<Func<View>> Load(UserSettings settings)
    {
        var report = await services.Background.Ask(new GetCampaign(id));
        var trend = await services.Background.Ask(new GetCampaignTrend(id));
        var refresh = await services.Background.Ask(new GetRefreshStatus());
        var figures = new CampaignFigures(report);
        return () =>
            Stack(
                Title(report, figures),
                Refusals(),
                Figures([figures.Views(), .. figures.Costs(), figures.Coverage()]),
                RefreshHint(settings, refresh),
                figures.Chart(trend.Days) is { } chart ? ChartCard(chart, trend.Days[^1]) : null,
                Columns(_tables.Creators(report), _tables.Troubles(report)),
                _tables.Posts(report, _export.Draw("campaign", _ => Task.FromResult<List<string>>([id])))
            );
    }

    private static View? RefreshHint(UserSettings settings, RefreshStatus refresh)
    {
        if (!settings.Refresh)
        {
            var advice = SayWith(
                "Its posts are read only when you open them on TikTok. "
                    + "To have them read by themselves, turn on {refresh}.",
                Link(null, Route.To("refresh"), Say("refresh"))
            );
            return Hint("campaignHint", advice);
        }

        return (LiveSwitch.Hindrance(refresh) ?? Budgets.OfCampaigns(refresh.Budget)) is { } news
            ? Hint("campaignHint", news)
            : null;
    }

    private View Title(CampaignReport report, CampaignFigures figures)
    {
        var name = Div(null, Tag("h2", null, UserText(null, report.Name)), Note(figures.TermsInWords()));
        var edit = Link("button small", Route.To("campaigns").With("id", id).With("edit", "1"), Say("Edit"));
        return Div("card post-title", name, _delete.After([edit], Delete));
    }

    private View ChartCard(ChartSpec chart, CampaignDay last)
    {
        var head = new CardHead(chart.Name, Formats.Posts(last.PostsRead), CampaignFigures.HowCharted);
        return Card("campaignChart", head, services.Charts.Draw(chart));
    }

    private View? Refusals()
    {
        if (Refused.Length == 0)
            return null;

        var lines = Refused
            .Take(MostRefusedShown)
            .Select(link =>
                Tag("li", null, UserText(null, LongTexts.Shorten(link.Link, 120)), ": " + Retell(link.Reason))
            );
        var title = Tag(
            "strong",
            null,
            SayCounted(Refused.Length, "{count} line could not be used", "{count} lines could not be used")
        );
        return H(
            "div",
            new()
            {
                Id = "campaignRefused",
                Class = "notice",
                Role = "status",
            },
            Div("notice-text", title, Tag("ul", "skips", [.. lines]))
        );
    }

    private async Task Delete()
    {
        Route.To("campaigns").Go();
        await services.Background.Ask(new DeleteCampaign(id));
    }
}
