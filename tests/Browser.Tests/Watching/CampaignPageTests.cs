using System.Text;
using System.Text.RegularExpressions;
using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;
using Tracker.Tests.Transfer;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Watching;

public sealed class CampaignPageTests : TransferFixture
{
    private static readonly Terms TwoPerThousand = new("USD", 2, 1000, 300, 0, null);

    [Test]
    public async Task A_campaign_is_typed_in_priced_exported_and_deleted()
    {
        var page = await OpenView("dashboard.html#campaigns");
        await page.GetByText("New campaign").ClickAsync();
        await page.FillAsync("#campaignName", "<i>Spring</i>");
        await page.FillAsync("#campaignPerThousand", "2");
        await page.FillAsync("#campaignMinimumViews", "1000");
        await page.FillAsync("#campaignCapPerPost", "300");
        await page.FillAsync("#campaignLinks", $"{LinkTo(PostA)}\n{LinkTo(PostB)}\n{LinkTo(PostC)}\nnonsense");
        await ExpectAccessible(page);
        await page.ClickAsync("#saveCampaign");
        await Expect(page.Locator("#campaignRefused")).ToContainTextAsync("nonsense: It is not a link to TikTok.");

        MadeUpPost[] posts = [new(PostA, 5005) { Caption = "=1+1" }, new(PostB, 999), new(PostC, 200_001)];
        await VisitStudio(Kiln, posts);
        await page.BringToFrontAsync();
        await Expect(page.Locator("#campaignCost .value")).ToHaveTextAsync("$310.01");
        await Expect(page.Locator("#campaignViews .value")).ToHaveTextAsync("206,005");
        await Expect(page.Locator("h2").First).ToHaveTextAsync("<i>Spring</i>");
        await ExpectAccessible(page);

        var sheet = Encoding.UTF8.GetString(await Download(page, "#campaignPosts .table-foot button"));
        Assert.That(sheet, Does.Contain("'=1+1,counted,5005,").And.Contain(",USD,10.01,").And.Contain("capped"));

        await page.GetByLabel("Delete…").ClickAsync();
        await page.GetByText("Delete the campaign").ClickAsync();
        await Expect(page.Locator("#view")).ToContainTextAsync("No campaigns yet");
        Assert.That(await Videos(), Has.Length.EqualTo(3));
    }

    [TestCase("csv")]
    [TestCase("xlsx")]
    public async Task Links_come_from_a_column_of_a_file(string format)
    {
        await VisitStudio(Kiln, new(PostA, 2000), new(PostB, 1000));
        await ExpectViews(2000, 1000);
        var exported = await Export(await OpenView("dashboard.html#import"), "posts", format);

        var page = await OpenView("dashboard.html#campaigns?edit=1");
        await page.SetInputFilesAsync("#campaignFile", Payload($"links.{format}", exported));
        await Expect(page.Locator("#campaignLinks")).ToHaveValueAsync(new Regex($@"^\S+{PostA}\n\S+{PostB}$"));

        await page.SetInputFilesAsync("#campaignFile", Csv("name,fee\nkiln,3"));
        await Expect(page.Locator("#campaignForm")).ToContainTextAsync("No column of it holds links to TikTok posts.");
    }

    [Test]
    public async Task A_short_link_is_looked_up_and_never_followed_out_of_tiktok()
    {
        Server.Redirect("/t/ZMgood1/", $"{LinkTo(PostA)}?_r=1&_t=8abc");
        Server.Redirect("/t/ZMaway1/", $"https://hooks.test/elsewhere/video/{PostB}");
        var detail = PublicShapes.PostDetail(Loom, new(PostA, 5005));
        Server.Page(LinkTo(PostA), PublicShapes.Page(PublicShapes.Hydration(null, "webapp.video-detail", detail)));
        await Browser.Ask(new SetSettings(new() { Refresh = true }));
        string[] links = ["https://vm.tiktok.com/ZMgood1", "vt.tiktok.com/ZMaway1/"];
        var id = (await Browser.Ask(new SaveCampaign(new(null, "Short", links, TwoPerThousand)))).Id;

        var report = await Waiting.Until(
            async () =>
            {
                await SkipWait("refresh", "notBefore");
                return await Browser.Ask(new GetCampaign(id));
            },
            found => found is { Views: > 0, ShortLinks: [{ IsDead: true }] },
            seconds: 40
        );

        Assert.That((report.Views, report.Cost, report.ShortLinks.Single().IsDead), Is.EqualTo((5005, 10.01, true)));
        Assert.That(Server.RequestedPaths, Has.None.Contains("elsewhere"));
    }

    private static string LinkTo(string id) => TikTokAddress.OfPost(Loom.Handle, id, isPhoto: false);
}
