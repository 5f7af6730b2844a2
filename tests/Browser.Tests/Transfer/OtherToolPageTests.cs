using System.Text;
using Tracker.Metrics.Posts;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Transfer;

public sealed class OtherToolPageTests : TransferFixture
{
    private const string Link = $"https://www.tiktok.com/@kiln.room/video/{PostA}";

    [Test]
    public async Task An_unclear_file_waits_for_the_user_s_choice_which_is_remembered()
    {
        var page = await Pick(Csv($"Link,<b>A</b>,B\n{Link},900,80"));
        Assert.That(await Confirm(page), Does.Contain("No header says which columns"));
        await Expect(page.Locator(".mapping tr", new() { HasText = "<b>A</b>" })).ToContainTextAsync("900");
        await ExpectAccessible(page);

        await page.GetByLabel("Take “<b>A</b>” for").SelectOptionAsync("views");
        await page.GetByText("1 other column").ClickAsync();
        await page.GetByLabel("Take “B” for").SelectOptionAsync("likes");
        await page.ClickAsync("#importConfirm");
        await ExpectPosts(post => $"{post.Views} {post.Likes}", "900 80");

        var again = await Pick(Csv($"B,<b>A</b>,Link\n85,950,{Link}"));
        await Expect(again.Locator(".mapping")).ToContainTextAsync("As you chose last time");
        await again.ClickAsync("#importConfirm");
        await ExpectPosts(post => $"{post.Views} {post.Likes}", "950 85");
    }

    [Test]
    public async Task An_import_is_undone_from_the_list_and_the_others_stay()
    {
        await Import(Payload("old.csv", Encoding.UTF8.GetBytes($"url,views,scraped_at\n{Link},5,2024-01-01")));
        await Import(
            Payload(
                "wrong.csv",
                Encoding.UTF8.GetBytes($"id,views,scraped_at\n{PostA},7,2024-02-01\n{PostB},8,2024-02-01")
            )
        );
        var page = await OpenView("dashboard.html#import");
        await page.Locator("#pastImports tr", new() { HasText = "wrong.csv" }).GetByText("Undo…").ClickAsync();
        await ExpectAccessible(page);
        await page.GetByText("Undo this import").ClickAsync();

        await Expect(page.Locator("#pastImports tbody th")).ToHaveTextAsync(["old.csv"]);
        await ExpectViews(5);
        await Expect(page.Locator(".notice")).ToHaveCountAsync(0);
    }

    [TestCase("csv")]
    [TestCase("json")]
    [TestCase("ndjson")]
    public async Task No_row_is_lost_where_the_pieces_of_a_long_file_meet(string format)
    {
        const int Posts = 1500;
        var caption = string.Concat(Enumerable.Repeat("é \"x\",\r\n", 200)) + "end";
        var ids = Enumerable.Range(0, Posts).Select(number => $"{PostA[..^5]}{10_001 + 2 * number}").ToList();
        string Record(string id) =>
            $$"""{"id":{{id}},"text":{{System.Text.Json.JsonSerializer.Serialize(caption)}},"plays":3}""";
        var text = format switch
        {
            "csv" => "id,text,plays"
                + string.Concat(ids.Select(id => $"\r\n{id},\"{caption.Replace("\"", "\"\"")}\",3")),
            "json" => $"[{string.Join(',', ids.Select(Record))}]",
            _ => string.Join("\r\n", ids.Select(Record)),
        };
        await Import(Csv(text));

        var stored = (await Browser.Ask(new GetVideos(null, 0, 2 * Posts))).Videos;
        Assert.That(stored.Select(post => post.Id), Is.EquivalentTo(ids));
        Assert.That(
            stored.Select(post => post.Caption?.ReplaceLineEndings()).Distinct(),
            Is.EqualTo(new[] { caption.ReplaceLineEndings() })
        );
    }
}
