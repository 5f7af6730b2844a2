using System.Text;
using Microsoft.Playwright;
using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;

namespace Tracker.Harness.Demo;

/// <summary>Files as the demo's user might have kept them with other tools.</summary>
public static class DemoFiles
{
    /// <summary>
    /// Imports a script's log of an account that Tracker has never seen, so that there is one to undo.
    /// </summary>
    public static async Task ImportLog(ExtensionBrowser browser)
    {
        var rows = Enumerable
            .Range(0, 30)
            .Select(day => $"{(DemoSite.Now.Day - 60 + day).ToIso()},slip.cast,{4100 + 23 * day},{9000 + 31 * day},41");
        var page = await browser.Open(ExtensionBrowser.UrlOf("dashboard.html#import"));
        await Pick(page, "follower-log.csv", rows.Prepend("Date,Username,Followers,Likes,Videos"));
        await page.ClickAsync("#importConfirm");
        await page.Locator("#importResult").WaitForAsync();
        await page.CloseAsync();
    }

    /// <summary>Leaves the preview of a scraper's table open.</summary>
    public static Task PickScrapedPosts(IPage page, DemoAccount account)
    {
        var readAt = DemoSite.Now - Duration.FromDays(40);
        string RowOf(MadeUpPost post, int index) =>
            $"{TikTokAddress.OfPost(account.Handle, post.Id, isPhoto: false)},\"{post.Caption}\","
            + $"{post.PublishedAt.Day.ToIso()},{readAt.Day.ToIso()},{post.Views},{post.Likes},"
            + $"{(index == 3 ? "Share" : post.Shares)},{post.SoundTitle},DE";

        var rows = account.PostsAt(readAt).Take(24).Select(RowOf);
        return Pick(
            page,
            "scraped.csv",
            rows.Prepend("webVideoUrl,text,Date,Crawl_Date,playCount,diggCount,shareCount,Music,Region")
        );
    }

    private static async Task Pick(IPage page, string name, IEnumerable<string> lines)
    {
        var file = new FilePayload
        {
            Name = name,
            MimeType = "text/csv",
            Buffer = Encoding.UTF8.GetBytes(string.Join('\n', lines)),
        };
        await page.SetInputFilesAsync("#importFile", file);
        await page.Locator("#importConfirm").WaitForAsync();
    }
}
