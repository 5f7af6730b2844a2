using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Observations;

namespace Tracker.Harness.Demo;

/// <summary>The demo's campaign: recent posts of the other accounts, one of which has been deleted since.</summary>
public static class DemoCampaign
{
    public const string Name = "Winter glaze launch";

    /// <summary>Returns its id.</summary>
    public static async Task<string> Start(DemoSite site, ExtensionBrowser browser, StandInServer server)
    {
        var links = site
            .Rivals.Append(site.Newcomer)
            .SelectMany(account => LinksOf(account, account == site.Newcomer ? 1 : 6))
            .ToList();
        var terms = new Terms("EUR", PerThousand: 4.5, MinimumViews: 2500, CapPerPost: 250, FlatFee: 20, EndsOn: null);
        var saved = await browser.Ask(new SaveCampaign(new(null, Name, [.. links], terms)));

        var deleted = links[9];
        server.Page(deleted, EmbedShapes.MissingPost("status_deleted"));
        var tab = await browser.Open(deleted);
        await Waiting.Until(
            () => browser.Ask(new GetCampaign(saved.Id)),
            report => report.Posts.Any(post => post.State is not null)
        );
        await tab.CloseAsync();

        // For the user to paste into it.
        server.Redirect(TikTokAddress.OfShortLink("ZMdemo"), LinksOf(site.Newcomer, 2).Last());
        return saved.Id;
    }

    private static IEnumerable<string> LinksOf(DemoAccount account, int count) =>
        account
            .PostsAt(DemoSite.Now)
            .Take(count)
            .Select(post => TikTokAddress.OfPost(account.Handle, post.Id, isPhoto: false));
}
