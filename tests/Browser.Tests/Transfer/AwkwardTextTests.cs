using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Export;
using Tracker.Metrics.Import;
using Tracker.Metrics.Observations;

namespace Tracker.Tests.Transfer;

/// <summary>Users' text that JavaScript's objects or a workbook's escapes would take for their own.</summary>
public sealed class AwkwardTextTests : TransferFixture
{
    private static readonly string[] Members = ["constructor", "__proto__", "toString", "hasOwnProperty", "valueOf"];
    private static readonly string[] Escapes =
    [
        "lil_x2024_",
        "_x0041_x0042_",
        "_x005F_",
        "_x0041\ufffd",
        "a\u0001\u007f\uffffb😀",
    ];

    [TestCase("csv")]
    [TestCase("xlsx")]
    [TestCase("ndjson")]
    public async Task It_comes_back_from_every_export(string format)
    {
        await Store([.. Members, .. Escapes]);
        var before = await Exportable();
        var page = await OpenView("dashboard.html#import");
        var files = new List<FilePayload>();
        foreach (var (table, name) in ExportTables.Importable.Except([ExportTables.Daily]).Zip(Members))
            files.Add(Payload(name, await Export(page, table.Name, format)));
        await Browser.Ask(new DeleteData(null));
        Assert.That(await Confirm(await Pick([.. files])), Does.StartWith("Imported"));
        Assert.That(await Exportable(), Is.EqualTo(before));
    }

    [Test]
    public async Task A_workbook_holds_plain_words_as_they_are()
    {
        await Store(Members);
        var bytes = await Export(await OpenView("dashboard.html#import"), "posts", "xlsx");
        using var workbook = new ZipArchive(new MemoryStream(bytes));
        var texts = XDocument.Load(workbook.GetEntry("xl/sharedStrings.xml")!.Open()).Root!.Elements();
        Assert.That(texts.Select(text => text.Value), Is.SupersetOf(Members));
    }

    [Test]
    public async Task It_comes_back_from_a_backup()
    {
        await Store([.. Members, .. Escapes]);
        var before = await Exportable();
        var backup = await Download(await OpenView("dashboard.html#import"), "#backupButton");
        await Browser.Ask(new DeleteData(null));
        Assert.That(await Confirm(await Pick(Payload("__proto__", backup))), Does.StartWith("Restored"));
        Assert.That(await Exportable(), Is.EqualTo(before));
    }

    [Test]
    public async Task It_may_name_files_sheets_headers_and_groups()
    {
        string[][] rows =
        [
            ["Gender", "Distribution", .. Members],
            .. Members.Select(name => (string[])[name, "0.2", .. Members]),
        ];
        var parts = Resaved
            .WorkbookParts(rows)
            .Select(part => (part.Name, Encoding.UTF8.GetString(part.Bytes).Replace("\"Data\"", "\"__proto__\"")))
            .Select(part => (part.Name, Encoding.UTF8.GetBytes(part.Item2)));
        var countries = "Top territories,Distribution,__proto__\nconstructor,0.5,1\n__proto__,0.5,1"u8.ToArray();
        var zip = Zip(("__proto__/constructor.xlsx", Zip([.. parts])), ("toString.csv", countries), ("__proto__", [1]));
        await Import(Payload("constructor", zip), "__proto__");
        var page = await OpenView("dashboard.html#audience?account=__proto__");
        await Expect(page.Locator("#followerGender .bars li")).ToHaveCountAsync(Members.Length);
        await Expect(page.Locator("#followerCountries .bars li")).ToHaveTextAsync(["constructor50%", "__proto__50%"]);
    }

    [TestCase("dashboard.html#overview?account=__proto__", "#latest")]
    [TestCase("dashboard.html#posts?account=__proto__&search=constructor", "tbody")]
    [TestCase("dashboard.html#post?id=1", ".post-title")]
    [TestCase("dashboard.html#insights?account=__proto__", "#hashtags")]
    [TestCase("dashboard.html#insights?account=__proto__", "#sounds")]
    [TestCase("dashboard.html#compare?with=__proto__,constructor", "#followersChart .u-legend")]
    [TestCase("popup.html", "#accountPicker")]
    public async Task It_is_shown_as_text(string address, string part)
    {
        await Store(Members);
        await Expect((await OpenView(address)).Locator(part)).ToContainTextAsync("constructor");
    }

    /// <summary>Each text is a handle, and the caption, hashtag and sound of enough posts for a pattern.</summary>
    private Task Store(string[] texts)
    {
        var now = new UnixTime(DateTimeOffset.UtcNow.ToUnixTimeSeconds() - 60).ToMoment();
        var accounts = texts.Select((text, index) => AccountRef.Of($"{100 + index}", text)).ToList();
        var posts = Enumerable
            .Range(0, 8 * texts.Length)
            .Select(index => (Id: index + 1, Text: texts[index % texts.Length], Sound: index % texts.Length + 1))
            .Select(post => new PostObservation($"{post.Id}", now, Encounter.Opened, accounts[1], [new(post.Id, 1)])
            {
                Caption = post.Text,
                Hashtags = [post.Text.ToLowerInvariant()],
                Sound = new($"{post.Sound}", post.Text),
                PostedAt = UnixTime.Of(now - Duration.FromDays(4 + post.Id)),
            });
        var seen = accounts
            .Select(account => new AccountObservation(account, now, Encounter.Opened, [new(7, 1)]))
            .SelectMany(today => new[] { today with { At = now - Duration.FromDays(3), Counts = [new(6, 1)] }, today });
        return Browser.Ask(new ImportFindings(new("test", now) { Posts = [.. posts], Accounts = [.. seen] }));
    }
}
