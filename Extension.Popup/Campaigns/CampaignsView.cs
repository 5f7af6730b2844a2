using Tracker.Browser.Bindings;
using Tracker.Metrics.Campaigns;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Campaigns;

/// <summary>The campaigns. With <c>id</c> in the address one of them, and with <c>edit</c> its form.</summary>
public sealed class CampaignsView(ViewServices services) : IView
{
    private CampaignPage? _page;
    private (string Address, CampaignForm Form)? _editing;

    public ViewOutline Outline { get; } = new("campaigns", Say("Campaigns"), Icons.Flag);

    public async Task<Func<View>> Load(ViewContext context)
    {
        var id = context.Route.Get("id");
        if (context.Route.Get("edit") is not null)
            return (await FormAt(context.Route, id)).Draw;

        _editing = null;
        if (id is not null)
            return await (_page?.Id == id ? _page : _page = new(services, id)).Load(context.Settings);

        _page = null;
        var campaigns = (await services.Background.Ask(new GetCampaigns())).Campaigns;
        return () => campaigns.Length == 0 ? NoneYet() : List(campaigns);
    }

    private static View NewButton() =>
        Link("button primary", Route.To("campaigns").With("edit", "1"), Say("New campaign"));

    private static View NoneYet() =>
        Empty(
            Say("No campaigns yet"),
            Say(
                "Paste the links to TikTok posts that you pay for, or just want to follow together. "
                    + "Tracker adds up their views, and works out each payment."
            ),
            NewButton()
        );

    private static View List(CampaignSummary[] campaigns)
    {
        static View?[] Row(CampaignSummary campaign) =>
            [
                Link(
                    "account",
                    Route.To("campaigns").With("id", campaign.Id),
                    Tag("strong", null, UserText(null, campaign.Name))
                ),
                Formats.PartOf(campaign.PostsRead, campaign.Links),
                Formats.Count(new(campaign.PostsRead > 0 ? campaign.Views : null, 0, campaign.IsApproximate)),
                new MoneyFormat(campaign.Terms.Currency).Amount(campaign.PostsRead > 0 ? campaign.Cost : null),
                campaign.Terms.LastDay is { } last ? DateFormats.Day(last) : Say("No end date"),
            ];

        var table = DataTable.Draw(
            Say("Campaigns"),
            [Say("Campaign"), Say("Posts read"), Say("Views"), Say("Cost"), Say("Ends")],
            campaigns.Select(Row)
        );
        return Stack(Card("campaignList", Say("All campaigns"), null, table), Div(null, NewButton()));
    }

    // It outlasts the reloads that collecting sets off, or they would wipe what is being typed.
    private async Task<CampaignForm> FormAt(Route route, string? id)
    {
        if (_editing is var (address, open) && address == route.Hash)
            return open;

        var before = id is null ? null : await services.Background.Ask(new GetCampaign(id));
        var form = new CampaignForm(services, before, Show);
        _editing = (route.Hash, form);
        return form;
    }

    private void Show(SavedCampaign saved)
    {
        _page = new(services, saved.Id) { Refused = saved.Refused };
        Route.To("campaigns").With("id", saved.Id).Go();
    }
}
