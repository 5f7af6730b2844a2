using Tracker.Metrics.Calendar;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Views;

/// <summary>The expected figures are worked out from the description of the sample data.</summary>
public sealed class DashboardFigureTests : DashboardFixture
{
    [Test]
    public async Task The_overview_opens_on_the_own_account_and_compares_with_the_period_before()
    {
        var page = await OpenWithSample("dashboard.html");
        await Expect(page.Locator("#accountPicker")).ToHaveValueAsync(Kiln.Handle);
        await ExpectFigures(page, ("periodViews", "4,050+50%"), ("periodLikes", "324+20%"), ("periodEngagement", "8.00%-2 pts"), ("periodFollowers", "1,270+135"), ("periodPosts", "12"));
        await Expect(page.Locator("#periodViews .note")).ToHaveTextAsync("27 of 28 days known");
        await Expect(page.Locator("#gainers li").First).ToHaveTextAsync(new System.Text.RegularExpressions.Regex("^Post 1 .*300/h$"));

        await page.ClickAsync("text=7 days");
        await ExpectFigures(page, ("periodViews", "9000%"));
        await Expect(await ChartColumn(page, "viewsChart", 1)).ToHaveTextAsync(["150", "150", "150", "150", "150", "150", "—"]);
        await Expect(await ChartColumn(page, "viewsChart", 2)).ToHaveTextAsync(["Post 2 #morning", "—", "Post 1 #evening", "—", "—", "—", "—"]);
        await Expect((await ChartColumn(page, "engagementChart", 1)).First).ToHaveTextAsync("8.00%");

        await page.ClickAsync("text=All time");
        await ExpectFigures(page, ("periodViews", "6,850"));
        await page.ClickAsync("text=Custom");
        await page.GetByLabel("First day").FillAsync(Days.ToIso(Sample.Today - 30));
        await page.GetByLabel("Last day").FillAsync(Days.ToIso(Sample.Today - 27));
        await ExpectFigures(page, ("periodViews", "500+25%"));
    }

    [Test]
    public async Task An_account_without_studio_data_is_charted_from_its_history_with_gaps()
    {
        var page = await OpenWithSample($"#overview?account={Loom.Handle}&days=7");
        await ExpectFigures(page, ("periodViews", "≈240"), ("periodFollowers", "690+70"));
        await Expect(await ChartColumn(page, "viewsChart", 1)).ToHaveTextAsync(["—", "—", "—", "—", "—", "≈240", "—"]);
        await Expect(await ChartColumn(page, "followersChart", 1)).ToHaveTextAsync(["—", "—", "—", "—", "—", "680", "690", "—"]);
        await Expect(page.Locator("#latest")).ToContainTextAsync("Outlier scores need 10 posts");
    }

    [Test]
    public async Task A_post_is_set_against_its_account()
    {
        var page = await OpenWithSample("#post?id=1");
        await ExpectFigures(page, ("views", "9,000"), ("outlier", "2.25×"), ("engagement", "10.01%"), ("speed", "300/h"), ("averageWatchSeconds", "7.5 sec"), ("finishedFraction", "12.5%"));
        await Expect(await ChartColumn(page, "growthChart", 1)).ToHaveTextAsync(["0", "4,500", "8,400", "9,000"]);
        await Expect((await ChartColumn(page, "growthChart", 2)).Nth(1)).ToHaveTextAsync("≈500 (29 posts)");
        await Expect(await ChartColumn(page, "retentionChart", 1)).ToHaveTextAsync(["100%", "50%", "25%"]);
        await ExpectBars(page, "trafficSources", "For You90%");
    }

    [Test]
    public async Task Insights_rank_times_tags_and_lengths()
    {
        var page = await OpenWithSample("#insights");
        await ExpectFigures(page, ("bestTime", "6 PM – 9 PM"), ("bestDay", "—"));
        await Expect(page.Locator("#bestTime .note")).ToContainTextAsync("on 15 posts");
        await Expect(page.Locator("#heatmap")).ToContainTextAsync("30 posts, in UTC");
        await Expect(page.Locator("#medianGap .value")).ToHaveTextAsync("2.0");
        await ExpectBars(page, "hashtags", "#evening15 posts1.60×", "#morning15 posts0.40×");
        await ExpectBars(page, "lengths", "15 to 30 s15 posts1.60×", "1 to 3 min14 posts0.40×");
        await Expect(page.Locator("#followerHours li").Nth(20)).ToContainTextAsync("8 PM: 500");
    }

    [Test]
    public async Task The_audience_shows_followers_or_viewers()
    {
        var page = await OpenWithSample("#audience");
        await ExpectBars(page, "followerGender", "Female75%", "Male25%");
        await ExpectBars(page, "followerAge", "18-2440%", "25-3460%");
        await ExpectBars(page, "followerCountries", "Germany30%", "Japan20%", "Others50%");
        await ExpectBars(page, "trafficSources", "For You80%", "Search20%");
        await ExpectBars(page, "searchTerms", "raku50%");
        await page.GetByRole(AriaRole.Link, new() { Name = "Viewers" }).ClickAsync();
        await ExpectBars(page, "viewerGender", "Male90%");
        await page.SelectOptionAsync("#accountPicker", Loom.Handle);
        await Expect(page.Locator("#emptyState")).ToContainTextAsync("only to an account's owner");
    }

    [Test]
    public async Task Accounts_are_compared_side_by_side()
    {
        // Kiln's latest 25: 69,000 views, 6,900 likes and 325 comments.
        var page = await OpenWithSample("#compare");
        await Expect(page.Locator("#comparison tbody tr").First.Locator("td:nth-of-type(n+2):nth-of-type(-n+4) strong")).ToHaveTextAsync(["+135", "4,000", "10.47%"]);
        await Expect(page.Locator("#comparison tbody tr").Last.Locator("strong")).ToHaveTextAsync(["690", "+80", "—", "0.27%", "—"]);
        await Expect((await ChartColumn(page, "viewsChart", 2)).Nth(26)).ToHaveTextAsync("≈240");

        await page.GetByLabel("Remove @kiln.room").ClickAsync();
        await Expect(page.Locator("#comparison tbody th")).ToHaveTextAsync(["@loom.room"]);
        await page.SelectOptionAsync("#addAccount", new SelectOptionValue { Label = "@kiln.room" });
        await Expect(page.Locator("#comparison tbody th")).ToHaveTextAsync(["@loom.room", "@kiln.room"]);
    }

    [Test]
    public async Task The_popup_shows_the_last_week_and_leads_to_the_dashboard()
    {
        var popup = await OpenWithSample("popup.html");
        await Expect(popup.Locator("#lastWeek")).ToHaveTextAsync("Views, last 7 days900 0% 6 of 7 days known");
        await Expect(popup.Locator(".sparkline path")).ToHaveAttributeAsync("d", "M3 3h0L22 3L41 3L60 3L79 3L98 3");
        var dashboard = await Browser.Context.RunAndWaitForPageAsync(() => popup.ClickAsync("#openDashboard"));
        await ExpectFigures(dashboard, ("periodViews", "4,050+50%"));
    }

    [Test]
    public async Task The_side_panel_follows_the_active_tab()
    {
        var panel = await OpenWithSample("sidepanel.html");
        await Expect(panel.Locator("#emptyState")).ToContainTextAsync("Open a profile or a post");
        var tab = await Visit("/@loom.room");
        await Expect(panel.Locator("h1")).ToHaveTextAsync("@loom.room");
        await ExpectFigures(panel, ("periodFollowers", "690+80"));
        await tab.EvaluateAsync("history.pushState({}, '', '/@kiln.room/video/1')");
        await ExpectFigures(panel, ("views", "9,000"), ("outlier", "2.25×"));
        await ExpectAccessible(panel);
    }
}
