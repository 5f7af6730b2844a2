using System.Diagnostics;
using Microsoft.Playwright;
using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using static Tracker.Harness.Bench.Benchmarks;

namespace Tracker.Harness.Bench;

/// <summary>Import, backup and restore through the real page, at the usual size and at ten times that.</summary>
public static class FileCost
{
    private const int UsualPosts = 1000;
    private const int Months = 12;
    private const int Rounds = 3;

    public static async Task Measure(StandInServer server)
    {
        var (usual, tenfold) = (await Run(server, UsualPosts), await Run(server, 10 * UsualPosts));
        foreach (var (name, index) in new[] { ("Import", 0), ("Backup", 1), ("Restore", 2) })
        {
            Note($"{name} of 1,000 posts with a year of history", usual[index], " ms");
            Judge($"  ten times that, at {tenfold[index]:0} ms", tenfold[index] / usual[index], 12);
        }

        Note("The page's highest live heap in backup and restore", usual[3] / 1e6, " MB");
        Note("  at ten times the size", tenfold[3] / 1e6, " MB");
    }

    private static async Task<double[]> Run(StandInServer server, int posts)
    {
        await using var rig = await Rig.Start(server, Rig.Tracker);
        var file = Path.GetTempFileName();
        await File.WriteAllLinesAsync(
            file,
            Enumerable
                .Range(0, posts)
                .SelectMany(number =>
                    Enumerable.Range(0, Months).Select(month => (Post: Seeding.Post(0, number, month), Month: month))
                )
                .Select(row =>
                    $"{row.Post.Id},room0,{row.Post.Caption},{row.Post.Views},{row.Post.Likes},"
                    + $"2025-{row.Month + 1:00}-15,{TikTokAddress.OfPost("room0", row.Post.Id, false)}"
                )
                .Prepend("id,account,caption,views,likes,readAt,url")
        );
        var page = await rig.Browser.Open(ExtensionBrowser.UrlOf("dashboard.html#import"));
        page.SetDefaultTimeout(600_000);
        var backup = "";
        async Task<double> Load(string path)
        {
            await rig.Browser.Ask(new DeleteData(null));
            var clock = Stopwatch.StartNew();
            await page.SetInputFilesAsync("#importFile", path);
            await page.ClickAsync("#importConfirm");
            await page.WaitForFunctionAsync("() => document.querySelector('#importResult')");
            return (await rig.Browser.Ask(new GetAnalytics(null))).TotalVideos == posts
                ? clock.Elapsed.TotalMilliseconds
                : throw new InvalidOperationException("Posts are missing.");
        }

        async Task<double> BackUp()
        {
            var clock = Stopwatch.StartNew();
            backup = await (await page.RunAndWaitForDownloadAsync(() => page.ClickAsync("#backupButton"))).PathAsync();
            return clock.Elapsed.TotalMilliseconds;
        }

        var times = await Medians(Rounds, _ => Load(file), _ => BackUp(), _ => Load(backup));
        File.Delete(file);
        var session = await rig.Browser.Context.NewCDPSessionAsync(page);
        return [.. times, Math.Max(await HighestHeap(session, BackUp()), await HighestHeap(session, Load(backup)))];
    }

    // Apart from the timed rounds, since collecting garbage slows them.
    private static async Task<double> HighestHeap(ICDPSession session, Task work)
    {
        var highest = 0.0;
        while (await Task.WhenAny(work, Task.Delay(100)) != work)
            highest = Math.Max(highest, await Rig.LiveHeap(session));
        await work;
        return highest;
    }
}
