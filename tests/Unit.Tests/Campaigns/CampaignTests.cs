using Tracker.Background.Adapters;
using Tracker.Background.Refresh;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Export;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;
using Tracker.Tests.Watching;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Campaigns;

public sealed class CampaignTests : RefreshFixture
{
    private static readonly Terms Usual = new("USD", 2, 1000, 300, 0, null);
    private static readonly MadeUpAccount Stranger = new("77", "stranger");

    private string _id = "";

    private CampaignReport Report => Worker.Get(new GetCampaign(_id));

    [SetUp]
    public void WatchNobody() => Worker.Get(new WatchAccount(Loom.Handle, false));

    [Test]
    public void Each_post_is_paid_by_the_terms_and_counts_once()
    {
        var refused = Save(
            Usual,
            Link(PostA),
            $"m.tiktok.com/v/{PostA}.html",
            $"{Link(PostB)} {Link(PostC)}",
            Link("5"),
            "nonsense",
            ""
        );
        Tab().SignIn(Kiln, new MadeUpPost(PostA, 5005), new MadeUpPost(PostB, 999), new MadeUpPost(PostC, 200_001));
        Assert.That(refused.Select(link => link.Link), Is.EqualTo(new[] { "nonsense" }));
        Assert.That(
            (Report.Views, Report.Cost, Report.CostLow, Report.CostHigh, Report.PostsRead),
            Is.EqualTo((206_005, 310.01, 310.01, 310.01, 3))
        );
        Assert.That(Report.Posts.Select(post => post.Cost), Is.EqualTo(new double?[] { 300, 10.01, 0, null }));
        Assert.That(
            (Report.CostPerThousand.Value, Report.CostPerEngagement.Value),
            Is.EqualTo((310.01 / 206.005, 310.01 / 39)).Within(1e-9)
        );
        Assert.That(
            Worker.Get(new GetExportRows("payouts", [_id])).Rows.Select(row => $"{row[4]} {row[8]}"),
            Is.EqualTo(new[] { "capped 300", "counted 10.01", "under the minimum 0", "never read " })
        );
    }

    [TestCase("USD", 1, 0, 5005, 501)]
    [TestCase("USD", 1.005, 0, 1000, 101)]
    [TestCase("USD", 0.0125, 0, 1_000_000, 1250)]
    [TestCase("USD", 0.1, 19.99, 300, 2002)]
    [TestCase("JPY", 150, 0, 1003, 150)]
    [TestCase("KWD", 0.75, 0, 1001, 751)]
    [TestCase("VND", 5_000_000, 0, 20_000_000_001, 100_000_000_005_000)]
    public void A_payment_is_rounded_once_to_the_minor_unit(
        string currency,
        double rate,
        double fee,
        double views,
        double minor
    ) => Assert.That(new Terms(currency, rate, 0, null, fee, null).PaymentFor(views), Is.EqualTo(minor));

    [TestCase(999, 0)]
    [TestCase(1000, 5200)]
    [TestCase(200_000, 30_000)]
    public void The_flat_fee_needs_the_minimum_and_is_within_the_cap(double views, double minor) =>
        Assert.That((Usual with { FlatFee = 50 }).PaymentFor(views), Is.EqualTo(minor));

    [Test]
    public void Rounded_views_give_a_range()
    {
        Save(Usual with { CapPerPost = null }, Link(PostA));
        See(Loom, new MadeUpPost(PostA, 1_412_345));
        Assert.That(
            (Report.Cost, Report.CostLow, Report.CostHigh, Report.IsApproximate),
            Is.EqualTo((2800, 2700, 2900, true))
        );
    }

    [Test]
    public void Views_after_the_end_do_not_count_but_bound_what_the_last_hours_can_have_added()
    {
        Save(Usual with { EndsOn = (Now.Day + 1).ToIso() }, Link(PostA), Link(PostB));
        foreach (var views in new[] { 2000, 3000, 4000, 9000 })
        {
            See(Loom, new MadeUpPost(PostA, views));
            Worker.Clock.Advance(Duration.FromDays(1));
        }

        See(Loom, new MadeUpPost(PostB, 5000));
        Assert.That(
            Report.Posts.Select(post => (post.Views, post.Cost, post.CostHigh)),
            Is.EqualTo(new (double?, double?, double)[] { (3000, 6, 8), (null, null, 10) })
        );
        Assert.That(
            Worker.Get(new GetCampaignTrend(_id)).Days.Select(day => (day.Views, day.Cost)),
            Is.EqualTo(new[] { (2000, 4), (3000, 6) })
        );
    }

    [Test]
    public void Its_posts_are_kept_under_every_scope_until_it_is_deleted()
    {
        Set(new() { Scope = UserSettings.OwnScope });
        Save(Usual, Link(PostA));
        Tab("/foryou").Feed(Stranger, new MadeUpPost(PostA, 5), new MadeUpPost(PostB, 5));
        Worker.Get(new DeleteCampaign(_id));
        Tab("/foryou").Feed(Stranger, new MadeUpPost(PostA, 6));
        Assert.That(Worker.Videos().Select(post => (post.Id, post.Views)), Is.EqualTo(new[] { (PostA, 5) }));
        Assert.That(Worker.Get(new GetCampaigns()).Campaigns, Is.Empty);
    }

    [Test]
    public void Refresh_follows_its_posts_notes_those_it_never_finds_and_stops_after_the_end()
    {
        var (young, missing) = (IdAged(3), IdAged(4));
        Answer(url =>
            url.Contains(missing) ? new(200, url, EmbedShapes.MissingPost("status_self_see"), null) : Page(url)
        );
        Set(new() { Refresh = true, Scope = UserSettings.OwnScope });
        var end = Now.Day + 8;
        Save(Usual with { EndsOn = end.ToIso() }, young, missing);
        Worker.Pass(Duration.FromDays(20));
        Assert.That(
            Report.Posts.Select(post => (post.Account, post.Views, post.State)),
            Is.EqualTo(new (string?, double?, string?)[] { (Loom.Handle, 777, null), (null, null, "private") })
        );
        Assert.That(end.End - Report.Posts[0].ReadAt, Is.LessThanOrEqualTo(Duration.FromHours(12)));
        Assert.That(Times.Count(at => at >= end.End), Is.EqualTo(2));
    }

    [Test]
    public void A_short_link_needs_refresh_and_is_never_followed()
    {
        string[] links = ["vm.tiktok.com/Good", "vt.tiktok.com/Same", "tiktok.com/t/Dead", "vm.tiktok.com/Away"];
        Assert.That(Save(Usual, links).Select(link => link.Reason), Has.Exactly(4).Contains("Turn on refresh"));

        var targets = new Dictionary<string, string>
        {
            ["Good"] = Link(PostA) + "?_r=1",
            ["Same"] = $"/@a/video/{PostA}",
            ["Dead"] = "/?_r=1",
            ["Away"] = $"https://example.test/@a/video/{PostB}",
        };
        Answer(url => url.Contains("/t/") ? new(WebReply.Redirected, targets[url.Split('/')[4]], "", null) : Page(url));
        Set(new() { Refresh = true });
        Assert.That(Save(Usual, links), Is.Empty);
        Worker.Pass(Duration.FromHours(1));
        Assert.That(Report.Posts.Select(post => (post.Id, post.Views)), Is.EqualTo(new[] { (PostA, 777) }));
        Assert.That(
            Report.ShortLinks.Select(link => (link.Code, link.IsDead)),
            Is.EqualTo(new[] { ("Dead", true), ("Away", true) })
        );
        Assert.That(
            Worker.Web.Requests.Select(request => request.Url),
            Has.Exactly(5).StartsWith(TikTokAddress.Origin).And.Exactly(5).Items
        );
    }

    [Test]
    public void A_backlog_of_links_leaves_a_watched_account_its_share_of_the_day()
    {
        Worker.Pass(Now.Day.End - Now);
        Worker.Get(new WatchAccount(Loom.Handle, true));
        Answer(url => url.Contains("/video/") ? new(404, url, "", null) : Page(url));
        Save(Usual, [.. Enumerable.Range(1, 400).Select(serial => IdAged(2000, serial))]);
        Set(new() { Refresh = true });
        Worker.Pass(Duration.FromHours(23.9));
        Assert.That(Paths.Count(path => path.Contains("embed")), Is.InRange(22, 24));
        Assert.That(Paths, Has.Length.InRange(250, RefreshGate.DailyCap));
    }

    [Test]
    public void Deleting_an_account_takes_its_posts_out()
    {
        Save(Usual, PostA, Link(PostB), $"tiktok.com/@{Stranger.Handle}/video/{PostC}");
        See(Stranger, new MadeUpPost(PostA, 5));
        Worker.Get(new DeleteData(Stranger.Handle));
        Assert.That(Report.Posts.Select(post => post.Id), Is.EqualTo(new[] { PostB }));
    }

    [TestCase("""{"name":" ","links":[],"terms":{"currency":"USD"}}""", "needs a name")]
    [TestCase("""{"name":"a","links":[],"terms":{"currency":"dollars"}}""", "'currency'")]
    [TestCase("""{"name":"a","links":[],"terms":{"currency":"USD","perThousand":-1}}""", "'perThousand'")]
    [TestCase("""{"name":"a","links":[],"terms":{"currency":"USD","endsOn":"2026-02-30"}}""", "'endsOn'")]
    [TestCase("""{"name":"a","links":[7],"terms":{"currency":"USD"}}""", "'links'")]
    [TestCase("""{"id":"x","name":"a","links":[],"terms":{"currency":"USD"}}""", "no such campaign")]
    public void A_bad_one_is_refused_with_the_cause(string campaign, string cause) =>
        Assert.That(
            Worker.Send($$"""{"type":"SAVE_CAMPAIGN","campaign":{{campaign}}}""").Text("error"),
            Does.Contain(cause)
        );

    [Test]
    public void Too_many_links_are_refused_and_the_campaign_stays_as_it_was()
    {
        Save(Usual, PostA);
        var draft = new CampaignDraft(
            _id,
            "Launch",
            [.. Enumerable.Range(1, Campaign.MostLinks + 1).Select(id => Link($"{id}"))],
            Usual
        );
        Assert.That(() => Worker.Get(new SaveCampaign(draft)), Throws.Exception.Message.Contain("at most 5000"));
        Assert.That(Report.Posts, Has.Length.EqualTo(1));
    }

    private static string Link(string id) => TikTokAddress.OfPost("linked", id, isPhoto: false);

    private RefusedLink[] Save(Terms terms, params string[] links)
    {
        (_id, var refused) = Worker.Get(new SaveCampaign(new(null, "Launch", links, terms)));
        return refused;
    }
}
