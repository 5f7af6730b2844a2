using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Posts;
using Tracker.Tests.Support;
using static Tracker.Harness.StandIn.PublicShapes;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Collecting;

public sealed class RenderedPageTests : BrowserFixture
{
    private const string Profile = "/@kiln.room";

    [TestCase(
        "en",
        "1.2M=1200000~;45.5K=45500~;2B=2000000000~;1,234=1234;12,34,567=1234567;0=0;"
            + "1.1k=1100~;8.2M=8200000~;9.5万=95000~;1,7 mi=1700000~"
    )]
    [TestCase("en", "—=;N/A=;-5=;1.5=;1,23=;12 apples=;1.2.3K=;K=;1e5=;0x10=;99999999999999999999=")]
    [TestCase("fr", "1,2\u00a0M=1200000~;1\u202f234=1234;141.2K=141200~;3 k=3000~;2,1 Md=2100000000~")]
    [TestCase("de", "1.234=1234;1.234.567=1234567;1,5 Mio.=1500000~;2 Mrd.=2000000000~;12.500=12500")]
    [TestCase("ja-JP", "9.5万=95000~;1.2億=120000000~;1,234万=12340000~;511.5K=511500~;１２３=123")]
    [TestCase("zh-Hant", "9.5萬=95000~")]
    [TestCase("ko", "1.2천=1200~;3.4만=34000~")]
    [TestCase("pt-BR", "1,7 mi=1700000~;12,3 mil=12300~")]
    [TestCase("es", "12,3 mil=12300~;4 mil M=4000000000~")]
    [TestCase("ru", "3,4 тыс.=3400~;1,2 млн=1200000~")]
    [TestCase("tr", "1,2 B=1200~;3,4 Mn=3400000~;1.2B=1200000000~")]
    [TestCase("id", "1,2 rb=1200~;3 jt=3000000~;1.2M=1200000~")]
    [TestCase("ar", "١٢٣=123;١٬٢٣٤=1234;\u200f١٫٢ مليون=1200000~;٣ آلاف=3000~")]
    [TestCase("hi", "1.2 लाख=120000~")]
    [TestCase("bn", "১২৩=123")]
    [TestCase("not a language", "1,234=1234")]
    public async Task Printed_counts_are_read_in_the_pages_language(string language, string cases)
    {
        var pairs = cases.Split(';').Select(pair => pair.Split('=')).ToList();
        await Visit("/blank", string.Concat(pairs.Select((pair, index) => Row($"{100 + index}", pair[0]))), language);
        await ExpectPosts(
            post => $"{post.Views}{(post.Approximate.Contains("views") ? "~" : "")}",
            [.. pairs.Select(pair => pair[1])]
        );
    }

    [Test]
    public async Task The_generic_list_goes_to_the_linked_author_or_waits_for_the_signed_in_account()
    {
        await Visit(
            "/any/page",
            Row("1", "1.2M")
                + """<div data-e2e="video-list-item"><a href="/video/2"></a><b data-e2e="video-likes">45.5K</b>"""
                + """
                <b data-e2e="video-comments">1,234</b><b data-e2e="video-shares">7</b>
                <b data-e2e="video-upload-time">2026-03-01</b></div>
                <div data-e2e="video-list-item"><a href="https://www.tiktok.com/@loom.room/video/3?lang=en"></a>
                """
                + """
                <b data-e2e="video-views">5</b></div>
                <div data-e2e="video-list-item"><b data-e2e="video-views">9</b></div>
                """
        );
        await ExpectPosts(
            post => $"{post.Account}:{post.Views},{post.Likes},{post.Comments},{post.Shares},{post.PostedOn}",
            ":1200000,,,,",
            ":,45500,1234,7,2026-03-01",
            "loom.room:5,,,,"
        );
        await VisitStudio(Kiln);
        await ExpectPosts(post => $"{post.Account}", Kiln.Handle, Kiln.Handle, Loom.Handle);
    }

    [Test]
    public async Task The_icon_decides_between_views_and_likes()
    {
        await Visit(
            Profile,
            Tile(Kiln.Handle, "1", "10")
                + Tile(Kiln.Handle, "2", "20", "StyledHeart")
                + Tile(Kiln.Handle, "3", "30", "StyledNovelty")
                + Tile(Loom.Handle, "4", "40")
        );
        await ExpectPosts(post => $"{post.Views},{post.Likes}", "10,", ",20", ",");
    }

    [Test]
    public async Task Rows_that_appear_or_change_later_are_read()
    {
        var page = await Visit(Profile, "<main></main>");
        await page.EvaluateAsync(
            "html => document.querySelector('main').innerHTML = html",
            Tile(Kiln.Handle, PostA, "10")
        );
        await ExpectViews(10);
        await page.EvaluateAsync("document.querySelector('strong').firstChild.data = '12'");
        await ExpectViews(12);
    }

    [Test]
    public async Task A_recycled_row_never_gives_one_post_the_counts_of_another()
    {
        var page = await Visit("/tiktokstudio/content", StudioShapes.Context(Kiln) + Row("1", "100") + Row("9", "1"));
        await ExpectViews(100, 1);
        await page.EvaluateAsync(
            """
            () => {
              document.querySelector('[data-video-id]').dataset.videoId = '2';
              document.querySelectorAll('b')[1].textContent = '2';
            }
            """
        );
        await ExpectViews(100, 2);
        await page.EvaluateAsync("document.querySelector('b').textContent = '7'");
        await ExpectViews(100, 7, 2);
        Assert.That((await Browser.Ask(new GetHistory("2"))).Points, Has.Length.EqualTo(1));
    }

    [Test]
    public async Task An_old_tab_that_draws_its_numbers_again_drags_nothing_back()
    {
        var old = await Visit(Profile, $"<main>{Tile(Kiln.Handle, PostA, "100")}</main>");
        await ExpectViews(100);
        await Fetch(await Visit("/blank"), PostListPath, List(Kiln, new MadeUpPost(PostA, 250)));
        await ExpectViews(250);
        await old.EvaluateAsync(
            "html => document.querySelector('main').innerHTML += html",
            Tile(Kiln.Handle, PostB, "1")
        );
        await ExpectViews(250, 1);
    }

    [Test]
    public async Task Json_wins_over_the_text_that_came_with_it()
    {
        await Visit(
            $"{Profile}/video/{PostA}",
            Tile(Kiln.Handle, PostA, "9.5万")
                + Tile(Kiln.Handle, PostB, "9.5万")
                + Hydration(null, "webapp.video-detail", PostDetail(Kiln, new(PostA, 9876))),
            "ja"
        );
        await ExpectViews(9876, 95_000);
    }

    [Test]
    public async Task After_in_page_navigation_the_old_header_is_not_given_to_the_new_account()
    {
        var page = await Visit(Profile, Header("Kiln Room", Kiln.Handle, "1200"));
        await Eventually(Followers, "kiln.room:1200");
        await page.EvaluateAsync(
            """
            html => {
              history.pushState({}, '', '/@loom.room');
              document.querySelector('[data-e2e=followers-count]').textContent = '1201';
              document.body.insertAdjacentHTML('beforeend', html);
            }
            """,
            Tile(Loom.Handle, PostA, "1")
        );
        await Eventually(Followers, "kiln.room:1200 loom.room:");
        await page.EvaluateAsync(
            "html => document.querySelector('header').outerHTML = html",
            Header(Loom.Handle, "Loom Room", "34.5K")
        );
        await Eventually(Followers, "kiln.room:1200 loom.room:34500");
    }

    [Test]
    public async Task A_change_that_no_mutation_reported_is_found_at_the_next_look_without_a_request()
    {
        var page = await Visit(
            Profile,
            Tile(Kiln.Handle, PostA, "10") + Tile(Kiln.Handle, PostB, "20").Replace("user-post-item", "not-yet")
        );
        await ExpectViews(10);
        await page.EvaluateAsync("document.querySelector('[data-e2e=not-yet]').dataset.e2e = 'user-post-item'");

        // Virtual time lets the 45 seconds pass at once.
        await (await Browser.Context.NewCDPSessionAsync(page)).SendAsync(
            "Emulation.setVirtualTimePolicy",
            new() { ["policy"] = "advance", ["budget"] = 46_000 }
        );
        await ExpectViews(10, 20);
        Assert.That(Server.RequestedPaths.Where(path => path != "/favicon.ico"), Is.EqualTo(new[] { Profile }));
    }

    [TestCase("favorite-count")]
    [TestCase("undefined-count")]
    public async Task Saves_are_read_under_either_name_in_every_layout(string name)
    {
        string Counts(string prefix, int saves) =>
            $"""<strong data-e2e="{prefix}like-count">9</strong><strong data-e2e="{name}">{saves}</strong>""";
        await Visit(
            Profile,
            $"""
            <article data-e2e="recommend-list-item-container"><div id="xgwrapper-0-1"></div>
            <a data-e2e="video-author-avatar" href="{Profile}"></a>{Counts("", 11)}</article>
            <div><p data-e2e="browse-video-link">https://www.tiktok.com{Profile}/video/2</p>{Counts(
                "browse-",
                12
            )}</div>
            <div><div data-e2e="detail-video"><div id="xgwrapper-0-3"></div></div>
            <a href="{Profile}"><b data-e2e="browse-username"></b></a>{Counts("", 13)}</div>
            """
        );
        await ExpectPosts(post => $"{post.Saves}", "11", "12", "13");
    }

    [TestCase("6812345678901234567", "Kiln Room", "kiln.room")]
    [TestCase("6812345678901234567", "kiln", "kiln.room")]
    [TestCase("107001", "Kiln Room", "kiln.room")]
    [TestCase("20240101", "kiln", "20240101")]
    [TestCase("123456789012345678", "kiln", "123456789012345678")]
    public async Task A_profile_at_an_address_of_digits_is_kept_under_its_handle(
        string name,
        string nickname,
        string handle
    )
    {
        await Visit($"/@{name}", Header(nickname, handle, "1200") + Tile(handle, PostA, "10"));
        await ExpectPosts(post => $"{post.Account} {post.Views}", $"{handle} 10");
        await Eventually(Followers, $"{handle}:1200");
    }

    [Test]
    public async Task A_row_with_a_placeholder_for_an_id_is_no_post()
    {
        await Visit("/blank", Row("0", "1") + Row("undefined", "2") + Row("", "3") + Row("5", "4"));
        await ExpectViews(4);
    }

    private static string Row(string id, string views) =>
        $"""<div data-e2e="video-list-item" data-video-id="{id}"><b data-e2e="video-views">{views}</b></div>""";

    private async Task<string> Followers() =>
        string.Join(
            ' ',
            (await Browser.Ask(new GetAccounts(null, null)))
                .Accounts.Select(account => $"{account.Handle}:{account.Followers}")
                .Order()
        );
}
