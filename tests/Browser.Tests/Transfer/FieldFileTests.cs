namespace Tracker.Tests.Transfer;

/// <summary>
/// Real files from other tools. Tracker cannot read them yet, and must not take them for something else.
/// </summary>
public sealed class FieldFileTests : TransferFixture
{
    [TestCase("apify-csv-2022", "no header of a TikTok or Tracker export")]
    [TestCase("archive-without-posts-or-profile", "neither posts nor a profile")]
    [TestCase("own-post-list-ids-only", "no column “Video link”")]
    [TestCase("page-scrape-abbreviated-counts", "Its column “Crawl_Date”")]
    [TestCase("pyktok-csv", "no header of a TikTok or Tracker export")]
    [TestCase("research-coding-sheet", "no header of a TikTok or Tracker export")]
    [TestCase("script-account-log", "Its column “Username” names several accounts")]
    [TestCase("script-json-yt-dlp-fields", "It is JSON, but not")]
    [TestCase("script-table-pt", "no header of a TikTok or Tracker export")]
    [TestCase("studio-content-de-edited", "Its column “Saves”")]
    [TestCase("studio-follower-history-renamed-column", "no column “Difference in followers")]
    public async Task It_is_refused_with_the_cause(string name, string cause)
    {
        var path = Directory
            .GetFiles(Corpus.PathOf($"field-files/{name}"))
            .Single(file => Path.GetFileName(file) != "case.json");
        var page = await Pick(Payload(Path.GetFileName(path), await File.ReadAllBytesAsync(path)));
        Assert.That(await Confirm(page, "kiln.room"), Does.Contain(cause));
        Assert.That(await Videos(), Is.Empty);
    }
}
