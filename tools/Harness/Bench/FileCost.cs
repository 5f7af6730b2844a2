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

        Judge("Import of 10,000 posts", tenfold[0] / 1000, 4, " s");
        Note("The page's highest live heap in backup and restore", usual[3] / 1e6, " MB");
        Note("  at ten times the size", tenfold[3] / 1e6, " MB");
    }

    /// <summary>The live heaps of the page, the file reader and the service worker together.</summary>
    public static async Task MeasureMemory(StandInServer server)
    {
        var (usual, tenfold) = (await HeapOfImport(server, 10_000), await HeapOfImport(server, 100_000));
        Note("Highest live heap while importing 10,000 posts", usual / 1e6, " MB");
        Judge($"  100,000 posts, at {tenfold / 1e6:0.0} MB", tenfold / usual, 1.5);
    }

    private static async Task<double> HeapOfImport(StandInServer server, int posts)
    {
        await using var rig = await Rig.Start(server, Rig.Tracker);
        var file = await WriteTable(posts);
        var page = await OpenImport(rig);
        var highest = await Highest(rig.Browser.LiveHeapOfExtension, Import(page, file), restMs: 300);
        File.Delete(file);
        return highest;
    }

    private static async Task<IPage> OpenImport(Rig rig)
    {
        var page = await rig.Browser.Open(ExtensionBrowser.UrlOf("dashboard.html#import"));
        page.SetDefaultTimeout(600_000);
        return page;
    }

    private static async Task Import(IPage page, string path)
    {
        await page.SetInputFilesAsync("#importFile", path);
        await page.ClickAsync("#importConfirm");
        await page.WaitForFunctionAsync("() => document.querySelector('#importResult')");
    }

    private static async Task<string> WriteTable(int posts)
    {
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
        return file;
    }

    private static async Task<double[]> Run(StandInServer server, int posts)
    {
        await using var rig = await Rig.Start(server, Rig.Tracker);
        var file = await WriteTable(posts);
        var page = await OpenImport(rig);
        var backup = "";
        async Task<double> Load(string path)
        {
            await rig.Browser.Ask(new DeleteData(null));
            var clock = Stopwatch.StartNew();
            await Import(page, path);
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
        Task<double> HighestHeap(Task work) => Highest(() => Rig.LiveHeap(session), work, restMs: 100);
        return [.. times, Math.Max(await HighestHeap(BackUp()), await HighestHeap(Load(backup)))];
    }

    // Apart from the timed rounds, since collecting garbage slows them.
    private static async Task<double> Highest(Func<Task<double>> measure, Task work, int restMs)
    {
        var highest = 0.0;
        while (await Task.WhenAny(work, Task.Delay(restMs)) != work)
            highest = Math.Max(highest, await measure());
        await work;
        return highest;
    }
}
