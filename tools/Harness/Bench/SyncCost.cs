using Tracker.Harness.StandIn;
using Tracker.Harness.Syncing;
using Tracker.Metrics.Json;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Sync;
using static Tracker.Harness.Bench.Benchmarks;

namespace Tracker.Harness.Bench;

/// <summary>Exchanges through rclone on loopback, with 1,000 and with 100,000 posts stored.</summary>
public static class SyncCost
{
    private const int Rounds = 7;

    private static readonly string Exchange = JsonValue.Write(new SyncNow());

    public static async Task Measure(StandInServer server)
    {
        var few = await MeasureAt(server, 1000);
        var many = await MeasureAt(server, 100_000);
        Note("Sending and receiving 35 posts, 100,000 against 1,000", many / few, "×");
    }

    private static async Task<double> MeasureAt(StandInServer server, int posts)
    {
        using var folder = await WebDavServer.StartRclone();
        await using var first = await Start(server);
        await Seeding.Fill(first.Browser, posts);
        await Point(first, folder);
        Note($"The first exchange, sending {posts:#,0} posts", await first.Time(Exchange), " ms");
        Note($"  the folder, in {folder.Files.Length} files", BytesIn(folder) / 1e6, " MB");

        await using var second = await Start(server);
        await Point(second, folder);
        Note("  a new browser, receiving them", await second.Time(Exchange), " ms");
        if ((await second.Browser.Ask(new GetAnalytics(null))).TotalVideos != posts)
            throw new InvalidOperationException("Posts are missing.");

        async Task<double> Send(int round)
        {
            await first.Time(StoreCost.Write(round));
            return await first.Time(Exchange);
        }

        var before = BytesIn(folder);
        var times = await Medians(Rounds, Send, _ => second.Time(Exchange), _ => second.Time(Exchange));
        Note("  sending 35 changed posts", times[0], " ms");
        Note("  receiving them", times[1], " ms");
        Note("  an exchange with nothing new", times[2], " ms");
        Note("  what 35 changed posts add to the folder", (BytesIn(folder) - before) / (Rounds + 1) / 1000, " KB");
        return times[0] + times[1];
    }

    private static double BytesIn(WebDavServer folder) => folder.Files.Sum(file => file.Length);

    private static async Task<Rig> Start(StandInServer server)
    {
        var rig = await Rig.Start(server, Rig.Tracker);
        await rig.Browser.Grant(WebDavServer.Origin);
        await rig.PutOffHourlyWork();
        return rig;
    }

    private static Task<SettingsReply> Point(Rig rig, WebDavServer folder)
    {
        var login = new SettingsChange
        {
            SyncUrl = folder.Url,
            SyncUser = WebDavServer.User,
            SyncPassword = WebDavServer.Password,
        };
        return rig.Browser.Ask(new SetSettings(login));
    }
}
