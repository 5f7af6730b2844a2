using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Tracker.Harness.Demo;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Export;
using Tracker.Metrics.Import;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers;
using Tracker.Tests.Support;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Transfer;

public sealed class ExportPageTests : TransferFixture
{
    private const string Caption = "=HYPERLINK(\"x\"), 中文😀\nsecond line";

    [Test]
    public async Task Csv_has_a_mark_plain_ids_guarded_captions_and_marked_rounding()
    {
        var bytes = await Export(await OpenWithPosts("#import"), "posts", "csv");
        Assert.That(bytes[..3], Is.EqualTo(new byte[] { 0xef, 0xbb, 0xbf }));
        Assert.That(
            Encoding.UTF8.GetString(bytes[3..]).Split("\r\n")[..2],
            Has.One.EqualTo(
                    "id,account,accountId,url,caption,postedAt,postedOn,views,likes,comments,shares,saves,"
                        + "approximate,roundedTo,hashtags,soundId,soundTitle,durationSeconds,pinned,"
                        + "photo,private,scheduled,ad,readAt,state,stateSince,onScreenText,labels"
                )
                .And.One.StartWith(
                    $"{PostA},kiln.room,{Kiln.Id},https://www.tiktok.com/@kiln.room/video/{PostA},"
                        + "\"'=HYPERLINK(\"\"x\"\"), 中文😀\nsecond line\","
                        + "2025-10-09T08:53:20.000Z,,1400000,10,2,1,3,views,views=100000,"
                )
        );
    }

    [Test]
    public async Task A_workbook_has_ids_and_captions_as_text_and_counts_and_dates_as_such()
    {
        using var workbook = new ZipArchive(
            new MemoryStream(await Export(await OpenWithPosts("#import"), "posts", "xlsx"))
        );
        IEnumerable<XElement> Elements(string part, string name) =>
            XDocument
                .Load(workbook.GetEntry($"xl/{part}.xml")!.Open())
                .Descendants()
                .Where(element => element.Name.LocalName == name);
        var texts = Elements("sharedStrings", "si").Select(text => text.Value).ToList();
        object Cell(string at) =>
            Elements("worksheets/sheet1", "c").Single(cell => (string?)cell.Attribute("r") == at) is var cell
            && (string?)cell.Attribute("t") == "s"
                ? texts[(int)cell]
                : (double)cell;
        Assert.That(
            new[] { Cell("A2"), Cell("E2"), Cell("H2") },
            Is.EqualTo(new object[] { PostA, Caption, 1_400_000 })
        );
        Assert.That(DateTime.FromOADate((double)Cell("F2")), Is.EqualTo(new DateTime(2025, 10, 9, 8, 53, 20)));
        Assert.That(Elements("worksheets/sheet1", "f"), Is.Empty);
    }

    [Test]
    public async Task The_posts_view_exports_what_its_filter_shows()
    {
        var line = JsonNode.Parse(await Export(await OpenWithPosts("#posts?search=glazing"), "posts", "ndjson"))!;
        Assert.That(
            ((string?)line["id"], (int?)line["views"], (bool?)line["photo"], line["postedOn"]),
            Is.EqualTo((PostB, 12, false, (JsonNode?)null))
        );
    }

    [TestCase("csv")]
    [TestCase("xlsx")]
    [TestCase("ndjson")]
    public async Task Exports_import_again_to_the_same_figures(string format)
    {
        await new SampleData().Deliver(Browser);
        var page = await OpenWithPosts("#import");
        var files = new List<FilePayload>();
        foreach (var table in ExportTables.Importable)
            files.Add(Payload(table.Name, await Export(page, table.Name, format)));
        var before = await Tables();
        foreach (var startsEmpty in new[] { false, true })
        {
            if (startsEmpty)
                await Browser.Ask(new DeleteData(null));
            Assert.That(await Confirm(await Pick([.. files])), Does.Contain("from 4 files."));
            Assert.That(await Tables(), Is.EqualTo(before));
        }

        async Task<string[]> Tables() => (await Exportable()).Split("\n\n")[..^1];
    }

    [Test]
    public async Task A_workbook_of_thousands_of_rows_is_written_and_read()
    {
        await Browser.Ask(
            new ImportFindings(
                new("test", new(1))
                {
                    Posts =
                    [
                        .. Enumerable
                            .Range(1, 4000)
                            .Select(id => new PostObservation(
                                $"{id}",
                                new(1.7e12 + id),
                                Encounter.Opened,
                                new("1", "a"),
                                [new(id, 1)]
                            )),
                    ],
                }
            )
        );
        var bytes = await Export(await OpenView("dashboard.html#import"), "posts", "xlsx");
        await Expect((await Pick(Payload("a.xlsx", bytes))).Locator(".facts dd").Last).ToHaveTextAsync("4,000");
    }

    private async Task<IPage> OpenWithPosts(string address)
    {
        var list = PublicShapes.List(Kiln, new MadeUpPost(PostA, 1_412_345) { Caption = Caption }, new(PostB, 12));
        await Browser.Ask(
            new Submit([WorkerReaders.Read(ReplySources.Find(PublicShapes.PostListPath)!, [], list, DemoSite.Now)])
        );
        return await OpenView("dashboard.html" + address);
    }
}
