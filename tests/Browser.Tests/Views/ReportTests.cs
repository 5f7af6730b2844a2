using System.Text;
using System.Text.RegularExpressions;
using Tracker.Harness.Demo;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Earnings;
using Tracker.Metrics.Observations;
using Tracker.Tests.Support;
using Tracker.Tests.Transfer;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Views;

public sealed class ReportTests : TransferFixture
{
    private const string Hostile = """</title></style><script>document.title = "ran"</script><img src=//x.test/a>""";

    [SetUp]
    public async Task Collect()
    {
        await new SampleData().Deliver(Browser);
        var post = new MadeUpPost(PostC, 9_000_000)
        {
            Caption = Hostile,
            PostedAt = (long)UnixTime.Of(DemoSite.Now - Duration.FromDays(4)).Seconds,
        };
        var studio = await VisitStudio(Kiln, post);
        await Fetch(studio, RewardShapes.OverviewPath, new RewardShapes(DemoSite.Now).Overview((9, [12_300, 45])));
        await Eventually(async () => (await Browser.Ask(new GetEarnings(Kiln.Handle, null))).Days.Length, 2);
    }

    [Test]
    public async Task A_report_has_the_overview_s_figures_and_needs_no_script_or_request()
    {
        var views = await (await OpenView("dashboard.html#overview?days=7"))
            .Locator("#periodViews .figure-line")
            .TextContentAsync();
        var report = await Make(await OpenView("dashboard.html#reports?days=7"), "Report on @kiln.room");

        await Expect(report.Locator(".figure-line").First).ToHaveTextAsync(views!);
        await Expect(report.GetByRole(AriaRole.Img, new() { Name = "Chart: Views a day" }).Locator(".line").First)
            .ToBeAttachedAsync();
        await Expect(report.Locator(".posts .caption").First).ToHaveTextAsync(Hostile);
        await Expect(report.Locator("script, button, img:not([src^='data:'])")).ToHaveCountAsync(0);
        await Expect(report.Locator("body")).Not.ToContainTextAsync("$");
    }

    [Test]
    public async Task Several_accounts_stand_side_by_side_and_money_is_added_on_request()
    {
        var page = await OpenView("dashboard.html#reports");
        foreach (var tick in new[] { Kiln.Handle, Loom.Handle, "Include money" })
            await page.GetByRole(AriaRole.Checkbox, new() { Name = tick }).CheckAsync();
        await ExpectAccessible(page);
        var report = await Make(page, "One report on these 2");

        await Expect(report.Locator(".chapter")).ToHaveTextAsync(["@kiln.room", "@loom.room"]);
        await Expect(report.Locator("article").First).ToContainTextAsync("$123.45");
    }

    [Test]
    public async Task A_campaign_s_report_keeps_its_cost_private_unless_asked()
    {
        string[] links = [TikTokAddress.OfPost(Kiln.Handle, PostC, isPhoto: false)];
        await Browser.Ask(new SaveCampaign(new(null, Hostile, links, new("EUR", 2, 0, 300, 0, null))));
        var page = await OpenView("dashboard.html#reports");

        var report = await Make(page, "Report on </title>");
        await Expect(report).ToHaveTitleAsync($"{Hostile} · Campaign report");
        await Expect(report.Locator(".figure").First).ToContainTextAsync("9,000,000");
        await Expect(report.Locator("body")).Not.ToContainTextAsync("€");

        await page.CheckAsync("#reportMoney");
        await Expect((await Make(page, "Report on </title>")).Locator(".figures")).ToContainTextAsync("€300.00");
    }

    [Test]
    public async Task A_media_kit_prints_on_one_page_and_dates_each_figure()
    {
        var kit = await Make(await OpenView("dashboard.html#reports"), "Media kit of @kiln.room");

        await Expect(kit.Locator(".figure dt")).ToHaveTextAsync(["Followers", "Median views", "Engagement rate"]);
        Assert.That(
            await kit.Locator(".figure .note, .posts .note, .keep .card-head").AllTextContentsAsync(),
            Has.All.Match(@"20\d\d")
        );
        Assert.That(Regex.Count(Encoding.Latin1.GetString(await kit.PdfAsync()), @"/Type /Page\b"), Is.EqualTo(1));
    }

    private async Task<IPage> Make(IPage dashboard, string button)
    {
        var download = await dashboard.RunAndWaitForDownloadAsync(() => dashboard.GetByLabel(button).ClickAsync());
        var path = Path.Combine(ProfileFolder, download.SuggestedFilename);
        await download.SaveAsAsync(path);

        var (page, requests) = (await Browser.Context.NewPageAsync(), new List<string>());
        page.Request += (_, request) => requests.Add(request.Url);
        await page.GotoAsync(new Uri(path).AbsoluteUri);
        Assert.That(requests, Has.Count.EqualTo(1));
        return page;
    }
}
