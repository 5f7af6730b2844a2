using System.Text.Json.Nodes;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Covers;
using Tracker.Metrics.Settings;
using Tracker.Tests.Support;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Views;

public sealed class CoverPageTests : BrowserFixture
{
    [Test]
    public async Task One_click_brings_small_copies_without_cookies_or_redirects_into_every_view()
    {
        await Browser.AllowBeforehand(CoverHosts.Origins);
        await Browser.Context.AddCookiesAsync([
            new()
            {
                Name = "id",
                Value = "secret",
                Url = MadeUpCovers.AddressOf(PostA),
            },
        ]);
        var withCookies = 0;
        Server.Route("/moved.image", context =>
        {
            withCookies += context.Request.Cookies.Count;
            context.Response.Redirect("https://other.test/elsewhere");
            return Task.CompletedTask;
        });
        Server.Reply("/broken.image", "no picture");
        MadeUpCovers.Serve(Server);
        JsonObject WithCoverAt(string path, string id)
        {
            var item = PublicShapes.Item(Loom, new(id, 5));
            item["video"]!["cover"] = MadeUpCovers.AddressOf(id).Replace(MadeUpCovers.Path, path);
            return item;
        }

        var list = PublicShapes.List(
            WithCoverAt("/moved.image", PostB),
            WithCoverAt("/broken.image", PostC),
            PublicShapes.Item(Loom, new(PostA, 900))
        );
        await Fetch(await Visit("/@loom.room"), PublicShapes.PostListPath, list);
        var page = await OpenView("dashboard.html#posts");
        await Expect(page.Locator("span.cover")).ToHaveCountAsync(3);
        Assert.That(Server.RequestedPaths, Has.None.EndsWith(".image"));

        await page.ClickAsync("#showCovers");
        await Expect(page.Locator("img.cover")).ToHaveJSPropertyAsync("naturalWidth", 192);
        await Expect(page.Locator("#coverOffer")).ToHaveCountAsync(0);
        Assert.That((withCookies, Server.RequestedPaths.Contains("/elsewhere")), Is.EqualTo((0, false)));
        Assert.That((await Browser.Ask(new GetCoverStatus())).Bytes, Is.InRange(500, 20_000));
        Assert.That((await RawDatabase.Dump(Browser)).ToJsonString(), Does.Not.Contain(MadeUpCovers.Signature));
        foreach (
            var view in new[] { "popup.html", $"dashboard.html#post?id={PostA}", "dashboard.html#posts?layout=grid" }
        )
        {
            await Expect((await OpenView(view)).Locator("img.cover")).ToHaveJSPropertyAsync("naturalHeight", 256);
        }

        var settings = await OpenView("dashboard.html#settings");
        await Expect(settings.Locator("#coverSettings")).ToContainTextAsync("1 cover");
        await settings.ClickAsync("#covers");
        await Eventually(async () => await Browser.Ask(new GetCoverStatus()) is { Covers: 0, HasAccess: false }, true);
    }

    [Test]
    public async Task An_offer_that_is_declined_stays_away()
    {
        await VisitStudio(Kiln, new MadeUpPost(PostA, 5));
        var page = await OpenView("dashboard.html");
        await page.ClickAsync("text=No thanks");
        await Expect(page.Locator("#coverOffer")).ToHaveCountAsync(0);
        Assert.That(
            (await Browser.Ask(new GetSettings())).Settings,
            Has.Property("Covers").False.And.Property("CoverOffer").False
        );
    }
}
