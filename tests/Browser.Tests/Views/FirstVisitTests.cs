using System.Text.RegularExpressions;
using Tracker.Harness.Demo;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Views;

/// <summary>What the views show after one profile has been opened.</summary>
public sealed class FirstVisitTests : DashboardFixture
{
    // Everything in sight that is cut off, wraps where it may not, or runs into its neighbour.
    [Test]
    public async Task Seventy_posts_fill_the_overview_and_a_post_s_view_with_no_dash_and_no_empty_card()
    {
        await OpenProfile(Loom, number => number == 7 ? 1_400_000 : 20_000 + number % 5 * 1000);
        var page = await OpenView("dashboard.html");

        await ExpectFigures(page, ("typicalViews", "22K"), ("postsPerWeek", "6.9"), ("periodFollowers", "1,200"));
        await Expect(page.Locator("#viewsByDate .dot")).ToHaveCountAsync(70);
        await Expect(page.Locator("#viewsByDate .outliers li"))
            .ToHaveTextAsync([new Regex("^Post 7.*1.4M views≈64×$")]);
        await Expect(page.Locator("#recentForm")).ToContainTextAsync("No clear change");
        await Expect(page.Locator("#best li").First).ToContainTextAsync("Post 7");
        await Expect(page.Locator("#historyHint")).ToContainTextAsync("come back to this profile");
        await ExpectNothingMissing(page);

        await page.ClickAsync("#best a");
        await ExpectFigures(page, ("views", "1.4M"), ("rank", "#1"));
        await Expect(page.Locator("#amongPosts .marked")).ToHaveCountAsync(1);
        await ExpectNothingMissing(page);

        await page.ClickAsync("text=Patterns");
        await Expect(page.Locator("#findings")).ToContainTextAsync("No day stands out in 67 posts.");
        await Expect(page.Locator("#view .better, #view .worse")).ToHaveCountAsync(0);
        await ExpectNothingMissing(page);
    }

    [TestCase("web/reply-post-list-pinned")]
    [TestCase("web/profile-grid-2026")]
    [TestCase("web/video-server-html-2026")]
    [TestCase("studio/item-list-first-page")]
    public async Task A_real_capture_of_a_few_posts_leaves_no_dash_either(string name)
    {
        var captured = Corpus.Load(name);
        Server.Page(captured.Url, captured.Text);
        await (
            captured.IsPage
                ? Browser.Open(captured.Url)
                : Fetch(await Visit("/blank"), captured.Url, captured.Text, captured.Method)
        );
        await Eventually(async () => (await Videos()).Length, captured.Expect["videos"]!.AsArray().Count);

        var page = await OpenView("dashboard.html");
        await Expect(page.Locator("#latest")).ToBeVisibleAsync();
        await ExpectNothingMissing(page);
    }

    [Test]
    public async Task Billions_long_handles_and_right_to_left_captions_fit_from_a_side_panel_up()
    {
        var giant = new MadeUpAccount("6900000000000000007", "wwwwwwwwwwww_mmmmmmmmmmm", 1_234_567_891, 98_765_432_101);
        var caption = string.Concat(Enumerable.Repeat("صناعة الفخار بالدولاب ", 9)) + "#" + new string('w', 90);
        MadeUpPost Huge(int number) =>
            new($"{number}", 12_345_678_901 + number, 1_234_567_891, 9_876_543, 123_456_789, 9_876_543)
            {
                Caption = number % 2 == 0 ? caption : "Short",
                PostedAt = (long)UnixTime.Of(DemoSite.Now - Duration.FromDays(number)).Seconds,
                Seconds = 3599,
            };

        await Browser.Ask(new WatchAccount(Loom.Handle, true));
        await OpenProfile(Loom, _ => 2_345_678_901);
        await VisitStudio(giant, [.. Enumerable.Range(1, 30).Select(Huge)]);
        await Eventually(async () => (await Videos(giant.Handle)).Length, 30);
        await Browser.Ask(new WatchAccount(giant.Handle, true));

        var page = await OpenView("popup.html");
        await page.Locator("#topVideos li").First.WaitForAsync();
        Assert.That(await page.EvaluateAsync<string[]>(Overflowing), Is.Empty, "popup");
        foreach (
            var view in new[]
            {
                "overview",
                "posts",
                "posts?layout=grid",
                "post?id=2",
                "insights",
                "compare",
                "refresh",
                "reports",
                "settings",
            }
        )
        {
            page = await OpenView($"dashboard.html#{view}");
            await page.Locator("#view .card").First.WaitForAsync();
            foreach (var width in new[] { 320, 480, 768, 920, 1280, 1920 })
                await ExpectNoOverflow(page, width, view);

            await page.CloseAsync();
        }
    }

    private static async Task ExpectNothingMissing(IPage page)
    {
        await Expect(page.Locator("#emptyState, .missing-data")).ToHaveCountAsync(0);

        // Only a dash on its own is a missing figure: captions have them too.
        await Expect(page.Locator("#view").GetByText("—", new() { Exact = true })).ToHaveCountAsync(0);
        await ExpectAccessible(page);
    }

    // A post a day, the newest 12 hours ago.
    private async Task OpenProfile(MadeUpAccount account, Func<int, long> views)
    {
        MadeUpPost Post(int number) =>
            new($"{1000 + number}", views(number), views(number) / 10)
            {
                Caption = $"Post {number}",
                PostedAt = (long)UnixTime.Of(DemoSite.Now - Duration.FromDays(number - 0.5)).Seconds,
            };

        await Fetch(
            await Visit("/@" + account.Handle),
            PublicShapes.PostListPath,
            PublicShapes.List(account, Enumerable.Range(1, 70).Select(Post))
        );
        await Eventually(async () => (await Videos()).Length, 70);
    }
}
