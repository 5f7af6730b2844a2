using Tracker.Metrics.Campaigns;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Campaigns;

public sealed class LinkTests
{
    private const string Id = "7281986300348026145";

    [TestCase($"https://www.tiktok.com/@Kiln.Room/video/{Id}?is_from_webapp=1&sender_device=pc", "kiln.room")]
    [TestCase($"tiktok.com/@kiln.room/photo/{Id}/", "kiln.room")]
    [TestCase($" HTTP://WWW.TIKTOK.COM/@kiln.room/video/{Id}#x ", "kiln.room")]
    [TestCase($"Look at this! https://www.tiktok.com/@kiln.room/video/{Id}, so good", "kiln.room")]
    [TestCase($"=HYPERLINK(\"https://www.tiktok.com/@kiln.room/video/{Id}\")", "kiln.room")]
    [TestCase($"https://www.tiktok.com/@/video/{Id}", null)]
    [TestCase($"https://www.tiktok.com/@_/video/{Id}", null)]
    [TestCase($"https://www.tiktok.com/@i/video/{Id}", null)]
    [TestCase($"https://www.tiktok.com/@Kiln Room👊🏼/video/{Id}", null)]
    [TestCase($"https://www.tiktokv.com/share/video/{Id}/", null)]
    [TestCase($"www.tiktok.com/i18n/share/video/{Id}", null)]
    [TestCase($"https://m.tiktok.com/v/{Id}.html?_r=1", null)]
    [TestCase($"https://www.tiktok.com/embed/{Id}", null)]
    [TestCase($"https://www.tiktok.com/embed/v2/{Id}?lang=en", null)]
    [TestCase($"https://www.tiktok.com/player/v1/{Id}", null)]
    [TestCase(Id, null)]
    public void Every_spelling_gives_the_id(string text, string? handle) =>
        Assert.That(PostLinks.Parse(text), Is.EqualTo(new PostLink(Id, handle, null)));

    [TestCase("https://vm.tiktok.com/ZMabc123/")]
    [TestCase("vt.tiktok.com/ZMabc123")]
    [TestCase("https://www.tiktok.com/t/ZMabc123/?k=1")]
    public void A_short_link_gives_its_code(string text) =>
        Assert.That(PostLinks.Parse(text), Is.EqualTo(new PostLink(null, null, "ZMabc123")));

    [TestCase($"https://example.test/@a/video/{Id}", "not a link to TikTok")]
    [TestCase($"https://tiktok.com.example.test/@a/video/{Id}", "not a link to TikTok")]
    [TestCase($"https://nottiktok.com/@a/video/{Id}", "not a link to TikTok")]
    [TestCase($"https://example.test/tiktok.com/@a/video/{Id}", "not a link to TikTok")]
    [TestCase($"https://www.tiktok.com@example.test/@a/video/{Id}", "not a link to TikTok")]
    [TestCase("https://www.tiktok.com/@kiln.room", "a profile")]
    [TestCase("https://www.tiktok.com/explore", "no post's id")]
    [TestCase("https://www.tiktok.com/@a/video/12ab", "no post's id")]
    [TestCase("7.28199E+18", "spreadsheet")]
    [TestCase("7281986300348020000", "spreadsheet")]
    public void Anything_else_is_refused_with_the_reason(string text, string reason)
    {
        Assert.That(PostLinks.Parse(text), Is.Null);
        Assert.That(PostLinks.WhyNot(text), Does.Contain(reason));
    }

    [Test]
    public void A_table_gives_its_columns_of_links_and_not_its_profiles_or_account_ids()
    {
        string Link(int id) => $"tiktok.com/@a/video/{id}";
        List<string[]> rows =
        [
            ["Spring launch"],
            ["Creator", "Id", "First post", "Notes"],
            ["tiktok.com/@a", Id, Link(1), "late"],
            ["tiktok.com/@b", Id, "pending", $"also {Link(2)}"],
            ["tiktok.com/@c", Id, Link(3), "paid"],
        ];
        Assert.That(LinkColumns.CellsOf(rows), Is.EqualTo(new[] { Link(1), "pending", $"also {Link(2)}", Link(3) }));
        Assert.That(
            LinkColumns.CellsOf([
                ["User id", "Video ID"],
                [PostB, Id],
            ]),
            Is.EqualTo(new[] { Id })
        );
    }
}
