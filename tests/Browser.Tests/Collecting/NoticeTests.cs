using Tracker.Harness.StandIn;
using Tracker.Tests.Support;
using static Tracker.Harness.StandIn.PublicShapes;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Collecting;

public sealed class NoticeTests : BrowserFixture
{
    [Test]
    public async Task An_expired_session_is_shown_with_a_way_to_sign_in_and_clears()
    {
        await Fetch(
            await VisitStudio(Kiln, new MadeUpPost(PostA, 100)),
            StudioShapes.PostListPath,
            StudioShapes.LoginExpired,
            "POST"
        );
        var popup = await ExpectNotice("session has expired");
        await ExpectAccessible(popup);
        await ExpectViews(100);

        Server.Page("/login", Page(""));
        var login = await Browser.Context.RunAndWaitForPageAsync(() =>
            popup.GetByRole(AriaRole.Button, new() { Name = "Sign in" }).ClickAsync()
        );
        await Expect(login).ToHaveURLAsync("https://www.tiktok.com/login");
        await login.GotoAsync("https://www.tiktok.com/tiktokstudio/content");
        await ExpectNoNotice(popup);
    }

    [Test]
    public async Task A_captcha_is_shown_until_it_is_solved_and_the_page_under_it_is_read()
    {
        var page = await Visit(
            "/@kiln.room",
            Tile(Kiln.Handle, PostA, "10") + """<div id="captcha-verify-container-main-page">Drag the slider</div>"""
        );
        var popup = await ExpectNotice("captcha");
        await ExpectViews(10);
        await page.EvaluateAsync("document.getElementById('captcha-verify-container-main-page').remove()");
        await ExpectNoNotice(popup);
    }

    [Test]
    public async Task A_firewall_page_is_shown_until_a_reload_gets_through()
    {
        await Visit("/@kiln.room", """<p id="wci" class="_wafchallengeid"></p>""");
        var popup = await ExpectNotice("firewall");
        Server.Page("/@kiln.room", Page(Tile(Kiln.Handle, PostA, "10")));
        await popup.GetByRole(AriaRole.Button, new() { Name = "Reload the tab" }).ClickAsync();
        await ExpectNoNotice(popup);
        await ExpectViews(10);
    }

    [Test]
    public async Task Closing_the_tab_clears_its_notice()
    {
        var page = await Visit("/login");
        var popup = await ExpectNotice("signed out");
        await page.CloseAsync();
        await ExpectNoNotice(popup);
    }

    [Test]
    public async Task An_unknown_wrapper_raises_a_warning_that_a_known_one_clears()
    {
        var path = $"/@kiln.room/video/{PostA}";
        var item = Item(Kiln, new(PostA, 500));
        await Visit("/@nobody", Hydration(null, "webapp.user-detail", ToObject(new { statusCode = 10221 })));
        await Visit(path, Script("NEXT_YEARS_STATE", item.ToJsonString()));
        var popup = await ExpectNotice("TikTok seems to have changed");
        await Expect(popup.Locator("#notices")).ToContainTextAsync("source: Post page.");

        await Visit(path, Script("SIGI_STATE", $$$"""{"ItemModule":{"{{{PostA}}}":{{{item}}}}}"""));
        await ExpectNoNotice(popup);
        await ExpectViews(500);
    }

    private async Task<IPage> ExpectNotice(string text)
    {
        await Eventually(Badge, "!");
        var popup = await OpenView("popup.html");
        await Expect(popup.Locator("#notices")).ToContainTextAsync(text);
        return popup;
    }

    private async Task ExpectNoNotice(IPage popup)
    {
        await Eventually(Badge, "");
        await Expect(popup.Locator("#notices")).ToBeEmptyAsync();
    }
}
