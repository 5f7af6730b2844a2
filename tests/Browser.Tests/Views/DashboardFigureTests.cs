using Tracker.Harness.Demo;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Observations;
using Tracker.Tests.Support;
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
        await ExpectFigures(
            page,
            ("periodViews", "4,050+50%"),
            ("periodLikes", "324+20%"),
            ("periodEngagement", "8.00%-2 pts"),
            ("periodFollowers", "1,270+135"),
            ("periodPosts", "12")
        );
        await Expect(page.Locator("#periodViews .note")).ToHaveTextAsync("27 of 28 days known");
        await Expect(page.Locator("#gainers li").First)
            .ToHaveTextAsync(new System.Text.RegularExpressions.Regex("^Post 1 .*300/h$"));

        await page.ClickAsync("text=7 days");
        await ExpectFigures(page, ("periodViews", "9000%"));
        await Expect(await ChartColumn(page, "viewsChart", 1))
            .ToHaveTextAsync(["150", "150", "150", "150", "150", "150", "—"]);
        await Expect(await ChartColumn(page, "viewsChart", 2))
            .ToHaveTextAsync(["Post 2 #morning", "—", "Post 1 #evening", "—", "—", "—", "—"]);
        await Expect((await ChartColumn(page, "engagementChart", 1)).First).ToHaveTextAsync("8.00%");

        await page.ClickAsync("text=All time");
        await ExpectFigures(page, ("periodViews", "6,850"));
        await page.ClickAsync("text=Custom");
        await page.GetByLabel("First day").FillAsync((Sample.Today - 30).ToIso());
        await page.GetByLabel("Last day").FillAsync((Sample.Today - 27).ToIso());
        await ExpectFigures(page, ("periodViews", "500+25%"));
    }

    [Test]
    public async Task An_account_without_studio_data_is_charted_from_its_history_with_gaps()
    {
        var page = await OpenWithSample($"#overview?account={Loom.Handle}&days=7");
        await ExpectFigures(page, ("periodViews", "≈240"), ("periodFollowers", "690+70"));
        await Expect(await ChartColumn(page, "viewsChart", 1)).ToHaveTextAsync(["—", "—", "—", "—", "—", "≈240", "—"]);
        await Expect(await ChartColumn(page, "followersChart", 1))
            .ToHaveTextAsync(["—", "—", "—", "—", "—", "680", "690", "—"]);
        await Expect(page.Locator("#typicalViews, #latest .score")).ToHaveCountAsync(0);
    }

    [Test]
    public async Task A_post_is_set_against_its_account()
    {
        var page = await OpenWithSample("#post?id=1");
        await ExpectFigures(
            page,
            ("views", "9,000"),
            ("rank", "#1"),
            ("outlier", "2.3×"),
            ("engagement", "10.01%"),
            ("speed", "300/h"),
            ("averageWatchSeconds", "7.5 sec"),
            ("finishedFraction", "12.5%")
        );
        await Expect(await ChartColumn(page, "growthChart", 1)).ToHaveTextAsync(["0", "4,500", "8,400", "9,000"]);
        await Expect((await ChartColumn(page, "growthChart", 2)).Nth(1)).ToHaveTextAsync("≈500 (29 posts)");
        await Expect(await ChartColumn(page, "retentionChart", 1)).ToHaveTextAsync(["100%", "50%", "25%"]);
        await ExpectBars(page, "trafficSources", "For You90%");
    }

    [Test]
    public async Task No_line_is_drawn_between_distant_readings()
    {
        // Post 2 was read at one day old and at about a week, so most of its chart lies between them.
        var page = await OpenWithSample("#post?id=2");
        await Expect(await ChartColumn(page, "growthChart", 1)).ToHaveTextAsync(["0", "500", "1,000"]);
        var greenInTheMiddle = await page.Locator("#growthChart canvas")
            .EvaluateAsync<bool>(
                """
                canvas => canvas.getContext('2d').getImageData(canvas.width / 2, 0, 1, canvas.height).data
                    .some((red, at, parts) => at % 4 == 0 && parts[at + 1] > red + 80)
                """
            );
        Assert.That(greenInTheMiddle, Is.False);
    }

    [Test]
    public async Task A_forecast_is_given_with_its_range_and_drawn_as_a_band()
    {
        var published = DemoSite.Now - Duration.FromDays(3);
        Findings OnDay(int day, long views)
        {
            var post = new MadeUpPost(PostA, views) { PostedAt = (long)UnixTime.Of(published).Seconds };
            return SampleData.Read(
                PublicShapes.PostListPath,
                PublicShapes.List(Loom, post),
                post.PublishedAt + Duration.FromDays(day)
            );
        }

        await Browser.Ask(new Submit([OnDay(2, 800), OnDay(3, 1000)]));
        var page = await OpenView($"dashboard.html#post?id={PostA}");
        await ExpectFigures(page, ("forecast7", "≈1,326"), ("forecast30", "≈1,886"));
        await Expect(await ChartColumn(page, "growthChart", 3))
            .ToHaveTextAsync(["—", "—", "—", "1,130 to 1,870", "1,295 to 3,955"]);
        var violetInTheMiddle = await page.Locator("#growthChart canvas")
            .EvaluateAsync<int>(
                """
                canvas => canvas.getContext('2d').getImageData(canvas.width / 2, 0, 1, canvas.height).data
                  .filter((red, at, parts) => at % 4 == 0 && parts[at + 2] > red + 60).length
                """
            );
        Assert.That(violetInTheMiddle, Is.GreaterThan(30));
    }

    [Test]
    public async Task Patterns_name_and_colour_only_what_passed()
    {
        var page = await OpenWithSample("#insights");

        await Expect(page.Locator("#findings .better")).ToHaveCountAsync(3);
        foreach (var posts in new[] { "posts at 6 PM – 9 PM", "posts with #evening", "videos of 15 to 30 seconds" })
        {
            await Expect(page.Locator("#findings"))
                .ToContainTextAsync($"Your {posts} got 4.2× the views of your others (15 posts).");
        }
        await Expect(page.Locator("#findings .unclear").First).ToContainTextAsync("No day can be judged yet");
        await ExpectFigures(page, ("bestTime", "6 PM – 9 PM"), ("bestDay", "None yet"), ("medianGap", "2.0"));
        await Expect(page.Locator("#bestTime .note")).ToContainTextAsync("on 15 posts");
        await Expect(page.Locator("#heatmap")).ToContainTextAsync("30 posts, in UTC");
        await Expect(page.Locator("#heatmap tbody tr").Nth(6).Locator(".better")).ToHaveCountAsync(7);
        await Expect(page.Locator("#heatmap .better")).ToHaveCountAsync(7);
        await ExpectBars(page, "hashtags", "#evening15 posts4.2×", "#morning15 posts0.2×");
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
        await Expect(page.Locator("#comparison tbody tr").First.Locator("td:nth-of-type(n+2):nth-of-type(-n+4) strong"))
            .ToHaveTextAsync(["+135", "4,000", "10.47%"]);
        await Expect(page.Locator("#comparison tbody tr").Last.Locator("strong"))
            .ToHaveTextAsync(["690", "+80", "—", "0.27%", "—"]);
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
        await ExpectFigures(panel, ("views", "9,000"), ("outlier", "2.3×"));
        await ExpectAccessible(panel);
    }
}
