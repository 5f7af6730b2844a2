using System.Text;
using System.Text.RegularExpressions;
using Tracker.Harness.Demo;
using Tracker.Harness.StandIn;
using Tracker.Tests.Transfer;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Views;

public sealed class EarningPageTests : TransferFixture
{
    [Test]
    public async Task Studio_s_rewards_show_by_period_programme_and_post_and_a_tax_year_is_exported()
    {
        var (today, dollars) = (DemoSite.Now.Day, new RewardShapes(DemoSite.Now));
        var studio = await VisitStudio(Kiln);
        await Fetch(studio, RewardShapes.OverviewPath, new RewardShapes(DemoSite.Now, "EUR").Overview((9, [1, 2, 3])));
        await Fetch(studio, RewardShapes.OverviewPath, dollars.Overview((9, [10, 20, 100_000]), (7, [0, 0, 250])));
        await Fetch(studio, RewardShapes.PostUrl(PostA), dollars.OfPost(new(PostA, 33_449), 141, rpmCents: 6));

        var page = await OpenView("dashboard.html#earnings?currency=USD");
        await Expect(page.Locator("#postEarnings tbody tr")).ToContainTextAsync(new Regex(@"\$1\.41\$0\.06"));
        await Expect(page.Locator("#earned")).ToContainTextAsync("$1,002.803 of 28 days known");
        await Expect(page.Locator("#incomeProgrammes li")).ToHaveTextAsync(["Creator Rewards$1,000.30", "LIVE$2.50"]);
        await Expect(page.Locator("#earningsHint")).ToContainTextAsync("TikTok's estimates");
        await ExpectAccessible(page);

        await page.FillAsync("#taxYearStart", (today - 2).ToIso());
        await Expect(page.Locator("#taxYearTotal strong")).ToHaveTextAsync("$1,002.70");
        var lines = Encoding.UTF8.GetString(await Download(page, "#exportButton")).Trim().Split("\r\n");
        Assert.That(
            lines.Skip(1),
            Is.EqualTo(
                new[]
                {
                    $"kiln.room,{Kiln.Id},{(today - 2).ToIso()},USD,0.2,0.2,,0,,,",
                    $"kiln.room,{Kiln.Id},{(today - 1).ToIso()},USD,1002.5,1000,,2.5,,,",
                }
            )
        );
    }
}
