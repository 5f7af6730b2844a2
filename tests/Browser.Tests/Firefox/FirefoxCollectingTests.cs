using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Firefox;

public sealed class FirefoxCollectingTests : FirefoxFixture
{
    [Test]
    public async Task The_popup_adds_up_what_studio_embeds_and_fetches()
    {
        await Visit(
            "/tiktokstudio/content",
            StudioShapes.Context(Kiln, new MadeUpPost(PostA, 321))
                + Fetching(StudioShapes.PostListPath, StudioShapes.PostList(new MadeUpPost(PostB, 1000)))
        );
        await ExpectViews(321, 1000);
        await Browser.StopEventPage();
        await ExpectText(await OpenView("popup.html"), "#totalViews", "1,321");
    }

    [Test]
    public async Task A_reply_to_an_xml_http_request_is_read(
        [Values("text", "json", "arraybuffer", "blob")] string type
    )
    {
        Server.Reply(PublicShapes.PostListPath, PublicShapes.List(Loom, new MadeUpPost(PostA, 77)));
        await Visit(
            "/@loom.room",
            $"""
            <script>
              const request = new XMLHttpRequest();
              request.open('GET', '{PublicShapes.PostListPath}');
              request.responseType = '{type}';
              request.send();
            </script>
            """
        );
        await ExpectViews(77);
    }

    [Test]
    public async Task A_tile_gets_its_badge_in_a_page_that_forbids_inline_styles()
    {
        var tab = await Visit(
            "/@kiln.room",
            $"""<div data-e2e="user-post-item-list">{PublicShapes.Tile(Kiln.Handle, PostA, "100")}</div>"""
                + Fetching(PublicShapes.PostListPath, PublicShapes.List(Kiln, new MadeUpPost(PostA, 100)))
                + """
                <script>
                  const policy = { httpEquiv: 'Content-Security-Policy', content: "style-src 'none'" };
                  document.head.append(Object.assign(document.createElement('meta'), policy));
                </script>
                """
        );
        const string Badge = """
            () => {
              const badge = document.querySelector('tracker-badge');
              return badge && `${badge.shadowRoot.lastChild.textContent} ${getComputedStyle(badge).position}`;
            }
            """;
        await Eventually(() => tab.Evaluate(Badge), "13.0% absolute");
    }

    // Not for a tab that is closed: Firefox delivers its last message only some of the time.
    [Test]
    public async Task What_a_page_shows_as_the_user_goes_to_the_next_is_kept()
    {
        Server.Page("/elsewhere", PublicShapes.Page(""));
        var tab = await VisitStudio(Kiln, new MadeUpPost(PostA, 1));
        await ExpectViews(1);
        await tab.Evaluate(
            "html => addEventListener('pagehide', () => document.body.insertAdjacentHTML('beforeend', html), true)",
            $"""<div data-e2e="video-list-item" data-video-id="{PostB}"><b data-e2e="video-views">2</b></div>"""
        );
        await tab.GoTo(TikTokAddress.Origin + "/elsewhere");
        await ExpectViews(1, 2);
    }

    [Test]
    public async Task A_loading_page_leaves_a_copy_in_the_locker_which_is_collected()
    {
        await Browser.Messenger.Evaluate(
            """
            () => chrome.storage.session.onChanged.addListener(changes => {
              const parcels = Object.keys(changes).filter(name => name.startsWith('left:'));
              window.wasCollected ||= parcels.some(name => changes[name].oldValue && !changes[name].newValue);
            })
            """
        );
        await VisitStudio(Kiln, new MadeUpPost(PostA, 1));
        await Eventually(() => Browser.Messenger.Evaluate("() => window.wasCollected"), "true");
        await ExpectViews(1);
    }

    [Test]
    public async Task Withheld_access_to_tiktok_is_explained_and_one_click_resumes_collecting()
    {
        await Browser.Messenger.Evaluate(
            "origin => chrome.permissions.remove({ origins: [origin] })",
            TikTokAddress.Origin + "/*"
        );
        await VisitStudio(Kiln, new MadeUpPost(PostA, 5));
        var popup = await OpenView("popup.html");
        await ExpectText(popup, "#notices", "Allow access");
        await ExpectViews();
        await popup.Click("#notices .notice-text button");
        await ExpectViews(5);
    }

    [Test]
    public async Task The_popup_opens_the_sidebar_which_follows_the_active_tab()
    {
        var studio = await VisitStudio(Kiln, new MadeUpPost(PostA, 321));
        await ExpectViews(321);

        // The popup then closes itself, which in a tab would cut the click short.
        var popup = await OpenView("popup.html");
        await popup.Evaluate("() => { window.close = () => {}; }");
        await popup.Click("[aria-label='Open the side panel']");
        const string Sidebar = "() => chrome.extension.getViews({ type: 'sidebar' })[0]?.document.body?.innerText";
        await ExpectText(() => Browser.Messenger.Evaluate(Sidebar), "Open a profile or a post");
        await studio.BringToFront();
        await ExpectText(() => Browser.Messenger.Evaluate(Sidebar), Kiln.Handle);
        await Browser.InBrowserWindow("() => SidebarController.hide()");
    }

    [Test]
    public async Task An_alert_reaches_a_notification_and_the_webhook()
    {
        var bodies = Server.Receive("/hook", _ => 204);
        var alerts = await OpenView("dashboard.html#alerts");
        await alerts.Type("#webhookUrl", "https://hooks.test/hook");
        await alerts.Click("#webhookUrl ~ button");
        await Eventually(async () => (await Browser.Ask(new GetSettings())).Settings.WebhookUrl != "", true);
        await Browser.Ask(
            new SetSettings(new() { AlertRules = [new(RuleKinds.Views, AlertRule.OwnAccounts, 100, true)] })
        );
        await Browser.Messenger.Evaluate(
            "() => chrome.notifications.onShown.addListener(() => (window.wasShown = true))"
        );

        var post = new MadeUpPost(PostA, 90) { PostedAt = DateTimeOffset.UtcNow.AddHours(-2).ToUnixTimeSeconds() };
        await VisitStudio(Kiln, post);
        await ExpectViews(90);
        await VisitStudio(Kiln, post with { Views = 110 });
        await Eventually(() => Browser.Messenger.Evaluate("() => chrome.action.getBadgeText({})"), "1");
        await Eventually(() => Browser.Messenger.Evaluate("() => window.wasShown"), "true");
        await ExpectText(() => Task.FromResult(string.Concat(bodies)), PostA);
    }

    [Test]
    public async Task One_click_brings_covers()
    {
        MadeUpCovers.Serve(Server);
        await Visit(
            "/@loom.room",
            Fetching(PublicShapes.PostListPath, PublicShapes.List(Loom, new MadeUpPost(PostA, 900)))
        );
        await ExpectViews(900);
        var posts = await OpenView("dashboard.html#posts");
        await posts.Click("#showCovers");
        await Eventually(() => posts.Evaluate("() => document.querySelector('img.cover')?.naturalWidth"), "192");
    }

    [Test]
    public async Task Refresh_looks_up_a_short_link_and_reads_its_post()
    {
        const string SkipWait = """
            async () => {
              const { refresh } = await chrome.storage.local.get('refresh');
              await chrome.storage.local.set({ refresh: { ...refresh, notBefore: 0 } });
              await chrome.alarms.create('refresh', { when: Date.now() });
            }
            """;
        var link = TikTokAddress.OfPost(Loom.Handle, PostA, isPhoto: false);
        var detail = PublicShapes.PostDetail(Loom, new(PostA, 5005));
        Server.Redirect("/t/ZMgood1/", link);
        Server.Page(link, PublicShapes.Page(PublicShapes.Hydration(null, "webapp.video-detail", detail)));
        await Browser.Ask(new SetSettings(new() { Refresh = true }));
        var terms = new Terms("USD", 2, 1000, 300, 0, null);
        var id = (await Browser.Ask(new SaveCampaign(new(null, "Short", ["https://vm.tiktok.com/ZMgood1"], terms)))).Id;
        await Eventually(
            async () =>
            {
                await Browser.Messenger.Evaluate(SkipWait);
                return (await Browser.Ask(new GetCampaign(id))).Views == 5005;
            },
            true
        );
    }

    [Test]
    public async Task An_error_in_a_view_is_logged_with_its_place()
    {
        var popup = await OpenView("popup.html");
        await popup.Evaluate("() => { chrome.sidebarAction.open = undefined; }");
        await popup.Click("[aria-label='Open the side panel']");
        var logged = await Waiting.Until(Errors, errors => errors.Length > 0, PatienceSeconds);
        await Browser.Ask(new ClearErrors());
        Assert.That(logged.Single().Frames, Has.Some.StartsWith("popup.js:"));
    }
}
