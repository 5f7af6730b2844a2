namespace Tracker.Tests.Views;

public sealed class LocaleTests : DashboardFixture
{
    protected override string Locale => "de-DE";

    protected override string TimeZone => "Asia/Tokyo";

    [Test]
    public async Task Numbers_follow_the_locale_and_hours_the_time_zone()
    {
        var page = await OpenWithSample("#overview");
        await ExpectFigures(page, ("periodViews", "4.050+50 %"), ("periodEngagement", "8,00 %-2 pts"));
        await page.ClickAsync("text=Patterns");
        await ExpectFigures(page, ("bestTime", "03 Uhr – 06 Uhr"));
        await Expect(page.Locator("#followerHours li").Nth(5)).ToContainTextAsync("05 Uhr: 500");
    }
}
