using System.Text;
using System.Text.RegularExpressions;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Posts;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Transfer;

public sealed class ImportPageTests : TransferFixture
{
    private const string Overview = "Date,Video Views,Profile Views,Likes,Comments,Shares\n";
    private const string Link = $"https://www.tiktok.com/@kiln.room/video/{PostA}";

    private static readonly Dictionary<string, string> Samples = new()
    {
        ["overview"] =
            "Date|Video Views|Profile Views|Likes|Comments|Shares\n1. März|12345|20|1000|-3|0\n2. März|7|1|1|1|1",
        ["viewers"] = "Date|Total Viewers|New Viewers|Returning Viewers\nMarch 1|1500|1200|300\nMarch 2|undefined|0|0",
        ["followers"] =
            "Date|Followers|Difference in followers from previous day\n"
            + "2024-02-01 21:40|1100|NaN\n2024-02-02 21:40|1250|150",
        ["activity"] =
            "Date|Hour|Active followers"
            + string.Concat(Enumerable.Range(0, 24).Select(hour => $"\nMarch 2|{hour}|{1000 + hour}")),
        ["gender"] = "Gender|Distribution\nFemale|0.56\nMale|0.44",
        ["countries"] = "Top territories|Distribution\nUS|0.462\nOthers|0.538",
        ["content"] =
            "Time|Video title|Video link|Post time|Total likes|Total comments|Total shares|Total views\n"
            + $"March 2|Café, \"fired\"; done|{Link}|September 24|1200|3|4|56789",
        ["business overview"] =
            "Date|Video views|Reached audience|Profile views|Likes|Shares|Comments\n"
            + "2025/11/01|75155|NAN|5|8|2|1\n2025/11/02|9|8|5|8|2|1",
        ["business audience"] =
            "Date|New followers|Total followers|Reached audience|Engaged audience\n"
            + "2025/11/01|10|--|75134|1801\n2025/11/02|1|--|2|3",
        ["business videos"] =
            "Video title|Video link|Post time|Video views|Likes|Comments|Shares|Add to Favorites\n"
            + $"Émail|{Link}|2023/10/02 18:19:10|172353|1774|42|413|180",
        ["scraped posts"] =
            "Video ID|Enlace|Autor|Título|Visualizações|diggCount|Posted|scraped_at\n"
            + $"{PostA}|{Link}|kiln.room|Café, olé|44800|1.2K|2023-09-23|2024-03-20 10:00",
        ["account log"] =
            "Date|Username|Followers|Likes|Videos\n2024-03-20|a|1193|10500|102\n2024-03-21|b|7|-1720410671|3",
        ["own posts"] =
            "id|account|url|caption|views|approximate|roundedTo|pinned|readAt\n"
            + $"{PostA}|kiln.room|{Link}|'=1+1|1400000|views|views=100000|true|2024-03-20T10:00:00.000Z",
    };

    private static IEnumerable<string> SampleNames => Samples.Keys;

    [TestCaseSource(nameof(SampleNames))]
    public async Task A_file_saved_again_by_a_spreadsheet_gives_the_same(string name)
    {
        string[][] rows = [.. Samples[name].Split('\n').Select(line => line.Split('|'))];
        var (page, empty) = (await OpenView("dashboard.html#import"), await Exportable());
        async Task<string> Imported(byte[] bytes)
        {
            await Browser.Ask(new DeleteData(null));
            await page.SetInputFilesAsync("#importFile", Payload("renamed", bytes));
            Assert.That(await Confirm(page, "kiln.room", "2024-03-02"), Does.StartWith("Imported"));
            return await Exportable();
        }

        var clean = await Imported(Resaved.Clean(rows));
        Assert.That(clean, Is.Not.EqualTo(empty));
        foreach (var (variant, bytes) in Resaved.Variants(rows).Append(("workbook", Zip(Resaved.WorkbookParts(rows)))))
            Assert.That(await Imported(bytes), Is.EqualTo(clean), variant);
    }

    [TestCase("18 tháng Sáu", "19 tháng Sáu", 65001)]
    [TestCase("6月18日", "6月19日", 932)]
    [TestCase("6월 18일", "6월 19일", 65001)]
    [TestCase("18 июня", "19 июня", 1251)]
    [TestCase("18 Ιουνίου", "19 ΙΟΥΝΙΟΥ", 1253)]
    [TestCase("١٨ يونيو", "١٩ يونيو", 65001)]
    [TestCase("18 มิถุนายน", "19 มิถุนายน", 874)]
    [TestCase("18. kesäkuuta", "19. kesäkuuta", 65001)]
    [TestCase("Hunyo 18", "Hunyo 19", 65001)]
    [TestCase("18 de junho", "19-jun", 65001)]
    public async Task Dates_are_read_in_the_browsers_languages_and_in_legacy_code_pages(
        string first,
        string second,
        int codePage
    )
    {
        await Import(
            Payload("a.csv", Resaved.InCodePage($"{Overview}{first},1,0,0,0,0\n{second},2,0,0,0,0", codePage)),
            lastDay: "2025-06-19"
        );
        Assert.That(await Daily(), Is.EqualTo("2025-06-18=1 2025-06-19=2"));
    }

    [Test]
    public async Task The_preview_says_what_would_happen_and_nothing_does_until_it_is_confirmed()
    {
        var zip = Zip(
            (
                "Overview.csv",
                Encoding.UTF8.GetBytes($"{Overview}December 31,5,0,0,0,0\nJanuary 1,<b>x</b>,0,0,0,0\nSum,5,0,0,0,0")
            ),
            ("notes.csv", "a,b"u8.ToArray()),
            ("__MACOSX/._x.csv", [0])
        );
        var page = await Pick(Payload("Overview_2024-12-31_1735732800_kiln.room.zip", zip));
        await Expect(page.Locator(".facts dd"))
            .ToContainTextAsync(["Daily overview", "@kiln.room", "Dec 31, 2024", "3, of which 1 will be skipped"]);
        await Expect(page.Locator(".skips").Last).ToContainTextAsync("Row 3: Video Views is “<b>x</b>”");
        await Expect(page.Locator("#importError")).ToContainTextAsync("notes.csv: It has no header");
        await Expect(page.Locator("#importLastDay")).ToHaveValueAsync("2025-01-01");
        await ExpectAccessible(page);
        Assert.That(await Daily(), Is.Empty);
        await page.ClickAsync("#importConfirm");
        await Expect(page.Locator("#importResult"))
            .ToContainTextAsync("Imported 2 rows from 1 file, and skipped 1. 1 cell could not be read.");
        Assert.That(await Daily(), Is.EqualTo("2024-12-31=5"));
    }

    [Test]
    public async Task A_dropped_file_asks_for_its_account_and_for_day_or_month_first()
    {
        var page = await OpenView("dashboard.html#import");
        var dropped = await page.EvaluateHandleAsync(
            "text => { const data = new DataTransfer(); data.items.add(new File([text], 'a.csv')); return data; }",
            $"{Overview}3/4/2025,7,0,0,0,0"
        );
        await page.DispatchEventAsync(".drop-zone", "drop", new { dataTransfer = dropped });
        Assert.That(await Confirm(page), Does.Contain("more than one way"));
        await page.SelectOptionAsync("#importDateOrder", new SelectOptionValue { Label = "4 March 2025" });
        await Expect(page.Locator("#importError")).ToHaveCountAsync(0);
        Assert.That(await Confirm(page), Does.Contain("whose"));
        await page.FillAsync("#importAccount", "@Kiln.Room");
        await page.ClickAsync("#importConfirm");
        await Eventually(() => Daily(), "2025-03-04=7");
    }

    [Test]
    public async Task Of_a_text_archive_only_the_posts_and_the_profile_are_unpacked()
    {
        await VisitStudio(Kiln, new MadeUpPost(PostA, 900, Likes: 70) { PostedAt = 1_700_000_000 });
        await ExpectViews(900);
        var zip = Zip(
            (
                "Videos/Videos.txt",
                "Date: 2023-11-14 22:13:20\r\nVideo Link: https://media.invalid/a\r\nLike(s): 71\r\n"u8.ToArray()
            ),
            ("Profile/Profile Info.txt", "Username: kiln.room\nLike(s) Received: 99\n"u8.ToArray()),
            ("Direct Messages/Messages.txt", new byte[501_000_000])
        );
        var page = await Pick(Payload("TikTok_Data.zip", zip));
        await page.FillAsync("#importMadeOn", "2024-01-01");
        Assert.That(await Confirm(page), Does.StartWith("Imported 1 row"));
        Assert.That(
            (await Browser.Ask(new GetHistory(PostA))).Points.Select(point => point.Likes),
            Is.EqualTo(new[] { 71, 70 })
        );
        Assert.That((await Browser.Ask(new GetAccounts(null, null))).Accounts.Single().Likes, Is.EqualTo(99));
    }

    [Test]
    public async Task A_refused_file_changes_nothing_and_its_message_names_the_cause()
    {
        var good = Encoding.UTF8.GetBytes($"{Overview}2025-03-14,7,0,0,0,0");
        (byte[] Bytes, string Cause)[] files =
        [
            ([], "It is empty"),
            ([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13], "not a CSV, XLSX, ZIP or JSON file"),
            ([0xd0, 0xcf, 0x11, 0xe0], "old Excel file"),
            ([.. good, .. "\n\"2025-03-15\",\"1"u8], "row 3 is never closed"),
            (Zip(("a.csv", good))[..^30], "damaged"),
            (Zip(("photo.png", good)), "holds no CSV"),
            (Zip(("a.csv", good), ("b.csv", new byte[501_000_000])), "over 500 MB"),
            (Enumerable.Range(0, 65).Aggregate(Zip(("a.csv", good)), (inner, _) => Zip(("z.zip", inner))), "64 levels"),
        ];
        var page = await OpenView("dashboard.html#import");
        foreach (var (bytes, cause) in files)
        {
            await page.SetInputFilesAsync("#importFile", Payload("file", bytes));
            await Expect(page.Locator("#importError")).ToContainTextAsync(cause);
            await Expect(page.Locator("#importConfirm")).ToHaveCountAsync(0);
        }

        var huge = Path.GetTempFileName();
        using (var stream = File.OpenWrite(huge))
            stream.SetLength(500_000_001);
        await page.SetInputFilesAsync("#importFile", huge);
        await Expect(page.Locator("#importError")).ToContainTextAsync("It is over 500 MB");
        File.Delete(huge);
        Assert.That((await Browser.Ask(new GetAccounts(null, null))).Accounts, Is.Empty);
    }

    [Test]
    public async Task A_long_import_shows_progress_and_can_be_cancelled()
    {
        const int Posts = 30_000;
        var page = await Pick(
            Csv(
                "id,account,views,readAt\n"
                    + string.Join('\n', Enumerable.Range(1, Posts).Select(id => $"{id},kiln.room,5,2025-01-20"))
            )
        );
        await page.ClickAsync("#importConfirm");
        await Expect(page.Locator("progress")).ToHaveAttributeAsync("value", new Regex(@"^0\.[0-9]"));
        await page.GetByRole(AriaRole.Button, new() { Name = "Cancel" }).ClickAsync();
        await Expect(page.Locator("#importError")).ToContainTextAsync("Cancelled. What was imported until then stays");
        Assert.That((await Browser.Ask(new GetAnalytics(null))).TotalVideos, Is.InRange(1, Posts - 1));
    }
}
