using System.Text.Json;
using Tracker.Harness.Demo;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Json;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Readers;
using static Tracker.Harness.Bench.Benchmarks;

namespace Tracker.Harness.Bench;

/// <summary>Writes, summaries and views with 100,000 posts and 2 million history points stored.</summary>
public static class StoreCost
{
    private const int Few = 1000;
    private const int Many = 100_000;
    private const int WriteRounds = 68;

    private static readonly string Summary = JsonValue.Write(new GetAnalytics(null));

    public static async Task Measure(StandInServer server)
    {
        await using var small = await Rig.Start(server, Rig.Tracker);
        await using var large = await Rig.Start(server, Rig.Tracker);
        await Seeding.Fill(small.Browser, Few);
        await Seeding.Fill(large.Browser, Many);

        await small.PutOffHourlyWork();
        await large.PutOffHourlyWork();

        await MeasureWrites(server, small, large);
        await MeasureDuringCheck(large);
        await ViewCost.Measure(large);
        await CampaignCost.Measure(large);
        await MeasureNaive(server);
    }

    // No post comes twice before the journal is emptied, which is the costliest case.
    private static int AccountOf(int round) => 1 + round % (Seeding.Accounts - 1);

    private static IEnumerable<MadeUpPost> Batch(int round) =>
        Enumerable
            .Range(round % 2 * BusyProfile.PostsInReply, BusyProfile.PostsInReply)
            .Select(number => Seeding.Post(AccountOf(round), number, Seeding.PointsOfPost + round));

    private static string RawWrite(IEnumerable<MadeUpPost> posts) =>
        JsonSerializer.Serialize(
            new
            {
                posts = posts.Select(post => new
                {
                    id = post.Id,
                    desc = post.Caption,
                    createTime = post.PostedAt,
                    author = "room1",
                    stats = new
                    {
                        playCount = post.Views,
                        diggCount = post.Likes,
                        commentCount = 2,
                        shareCount = 1,
                    },
                }),
            }
        );

    /// <summary>New counts of 35 posts: as text, which is how a tab sends them.</summary>
    internal static string Write(int round)
    {
        var list = PublicShapes.List(Seeding.Account(AccountOf(round)), Batch(round));
        var findings = WorkerReaders.Read(ReplySources.Find(PublicShapes.PostListPath)!, [], list, DemoSite.Now);
        return JsonValue.Write(new[] { JsonValue.Write(new Submit([findings])), null });
    }

    private static async Task MeasureWrites(StandInServer server, Rig small, Rig large)
    {
        await using var floor = await Rig.Start(server, "floor");
        foreach (var account in Enumerable.Range(0, Seeding.Accounts))
        {
            await floor.Time(
                RawWrite(
                    Enumerable.Range(0, Many / Seeding.Accounts).Select(number => Seeding.Post(account, number, 0))
                )
            );
        }
        var samples = await Samples(
            WriteRounds,
            round => small.Time(Write(round)),
            round => large.Time(Write(round)),
            round => floor.Time(RawWrite(Batch(round))),
            _ => small.Time(Summary),
            _ => large.Time(Summary)
        );

        var times = samples.Select(taken => taken.Median()).ToList();
        Note("Writing 35 posts, with 1,000 stored", times[0], " ms");
        Note("  with 100,000 stored", times[1], " ms");
        Note("  the floor, with 100,000 stored", times[2], " ms");
        Judge("  100,000 against 1,000", times[1] / times[0], 1.15);
        Judge("  against the floor", times[1] / times[2], 3);
        Judge("  the means, with emptying the journal", samples[1].Average() / samples[2].Average(), 2.5);
        Note("The summary, with 1,000 stored", times[3], " ms");
        Note("  with 100,000 stored", times[4], " ms");
        Judge("  100,000 against 1,000", times[4] / times[3], 1.15);
    }

    // A write waits for the reads before it, and the summary for that write: a long check would hold up both.
    private static async Task MeasureDuringCheck(Rig large)
    {
        var check = large.Time(JsonValue.Write(new CheckStore()));
        var (writes, summaries) = (new List<double>(), new List<double>());
        for (var round = WriteRounds + 1; !check.IsCompleted; round++)
        {
            var write = large.Time(Write(round));
            summaries.Add(await large.Time(Summary));
            writes.Add(await write);
            await Task.WhenAny(check, Task.Delay(500));
        }

        Note("The daily check of 100,000, with a write every half second", await check, " ms");
        Note("  the summary meanwhile", summaries.Median(), " ms");
        Judge("  the slowest summary", summaries.Max(), 1000, " ms");
        Judge("  the slowest write", writes.Max(), 1000, " ms");
        if ((await large.Browser.Ask(new GetStatus())).Notices is [var notice, ..])
            throw new InvalidOperationException($"The check raised the notice '{notice.Kind}' on a sound store.");
    }

    private static async Task MeasureNaive(StandInServer server)
    {
        await using var naive = await Rig.Start(server, "naive");
        await (await naive.Browser.Messenger()).EvaluateAsync(
            """
            async count => {
              const post = id =>
                ({ id, desc: 'Post from the wheel #pottery', stats: { playCount: id }, history: [[Date.now(), id]] });
              const videos = Object.fromEntries(Array.from({ length: count }, (_, id) => [id, post(id)]));
              await chrome.storage.local.set({ videos });
            }
            """,
            Many
        );
        var times = await Medians(3, round => naive.Time(RawWrite(Batch(round))), _ => naive.Time("{}"));
        Note("The naive write, with 100,000 stored and no history", times[0], " ms");
        Note("  its summary", times[1], " ms");
    }
}
