using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using static Tracker.Harness.Bench.Benchmarks;

namespace Tracker.Harness.Bench;

/// <summary>What an extension costs the TikTok page that it runs in.</summary>
public static class PageCost
{
    private const int Replies = 30;
    private const int Rounds = 21;

    public static async Task Measure(StandInServer server)
    {
        BusyProfile.Serve(server);
        string[] names = [Rig.Nothing, "floor", "naive", Rig.Tracker];
        var (rigs, longTasks) = (new List<Rig>(), names.Select(_ => new List<double>()).ToList());
        foreach (var name in names)
            rigs.Add(await Rig.Start(server, name));
        var samples = await Samples(
            Rounds,
            [
                .. rigs.Select(
                    (rig, index) => (Func<int, Task<double>>)(_ => MainThreadMs(rig, names[index], longTasks[index]))
                ),
            ]
        );
        var stored = (await rigs[^1].Browser.Ask(new GetAnalytics(null))).TotalVideos;
        foreach (var rig in rigs)
            await rig.DisposeAsync();
        if (stored != Replies * BusyProfile.PostsInReply)
        {
            throw new InvalidOperationException(
                $"Tracker stored {stored} posts of the busy page, so its time means nothing."
            );
        }

        // Each round is set against the bare page of the same round, since the machine's speed drifts.
        var added = samples.Select(taken => taken.Zip(samples[0], (with, without) => with - without).Median()).ToList();
        Note("Main thread of the page alone", samples[0].Median(), " ms");
        for (var index = 1; index < names.Length; index++)
            Note($"  added by {names[index]}", added[index], " ms");
        Judge("  Tracker against the floor", added[3] / added[1], 1);
        Judge("  long tasks more than without it", longTasks[3].Median() - longTasks[0].Median(), 0, "");
    }

    /// <summary>
    /// The content script shares the page's heap, so its part is what the page has more than without it.
    /// </summary>
    public static async Task MeasureHeap(StandInServer server)
    {
        BusyProfile.Serve(server);
        var (alone, with) = (await Heaps(server, Rig.Nothing), await Heaps(server, Rig.Tracker));
        Note("Content script's heap after 1,000 posts", (with.Few - alone.Few) / 1000, " KB");
        Note("  after 10,000", (with.Many - alone.Many) / 1000, " KB");
        Judge("  ratio", (with.Many - alone.Many) / (with.Few - alone.Few), 2);
    }

    // The thread's own CPU time, which other processes do not inflate.
    private static async Task<double> MainThreadMs(Rig rig, string name, List<double> longTasks)
    {
        if (name == Rig.Tracker)
            await rig.Browser.Ask(new DeleteData(null));
        var page = await rig.Browser.Open(TikTokAddress.Origin + BusyProfile.Path);
        var session = await rig.Browser.Context.NewCDPSessionAsync(page);
        await session.SendAsync("Performance.enable", new() { ["timeDomain"] = "threadTicks" });
        await page.EvaluateAsync($"browse(0, {Replies}, 100, Infinity)");
        var metrics = (await session.SendAsync("Performance.getMetrics"))!
            .Value.GetProperty("metrics")
            .EnumerateArray();
        longTasks.Add(await page.EvaluateAsync<double>("longTasks"));
        await page.CloseAsync();
        if (name == "naive")
            await (await rig.Browser.Messenger()).EvaluateAsync("chrome.storage.local.clear()");
        return metrics
                .First(metric => metric.GetProperty("name").GetString() == "TaskDuration")
                .GetProperty("value")
                .GetDouble() * 1000;
    }

    private static async Task<(double Few, double Many)> Heaps(StandInServer server, string name)
    {
        await using var rig = await Rig.Start(server, name);
        var page = await rig.Browser.Open(TikTokAddress.Origin + BusyProfile.Path);
        var session = await rig.Browser.Context.NewCDPSessionAsync(page);
        async Task<double> After(int first, int replies)
        {
            await page.EvaluateAsync($"browse({first}, {replies}, 60, 140)");
            if (name == Rig.Tracker)
                await Waiting.Until(rig.Browser.DescribeTabs, tabs => tabs[0].Waiting == 0, seconds: 120);
            return await Rig.LiveHeap(session);
        }

        return (await After(0, 29), await After(29, 257));
    }
}
