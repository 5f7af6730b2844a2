using System.Text.Json.Nodes;
using Tracker.Harness.Demo;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Earnings;
using Tracker.Metrics.Import;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Sync;
using Tracker.Metrics.Topics;
using Tracker.Tests.Support;
using static Tracker.Tests.Cast;
using JsonValue = Tracker.Metrics.Json.JsonValue;

namespace Tracker.Tests.Transfer;

/// <summary>Has a build store a row of every kind, and saves that as the fixture of its format.</summary>
[Explicit("It writes into the checkout.")]
public sealed class FormatRecording : TransferFixture
{
    [Test]
    public async Task Record_a_fixture()
    {
        // An earlier release is recorded from its own dist/.
        if (Environment.GetEnvironmentVariable("TRACKER_RECORD") is { } build && Directory.Exists(build))
            await Restart(build, isNewProfile: true);

        await StoreEveryKind();
        var dump = await RawDatabase.Dump(Browser);
        var folder = Path.Combine(ReleasedFormatTests.Root, $"schema-{dump["version"]}");
        Assert.That(folder, Does.Not.Exist, "A fixture is never replaced.");

        Directory.CreateDirectory(folder);
        await File.WriteAllTextAsync(Path.Combine(folder, "answers.json"), (await Answers()).ToJsonString() + "\n");
        await File.WriteAllTextAsync(Path.Combine(folder, "database.json"), dump.ToJsonString() + "\n");
        var backup = await Download(await OpenView("dashboard.html#import"), "#backupButton");
        await File.WriteAllBytesAsync(Path.Combine(folder, "backup.ndjson.gz"), backup);
    }

    private async Task StoreEveryKind()
    {
        // Tracker has no permission for the webhook, so its deliveries wait.
        var settings = new SettingsChange
        {
            Scope = UserSettings.EverythingScope,
            Theme = "dark",
            WebhookUrl = "https://hooks.test/hook",
        };
        await Browser.Ask(new SetSettings(settings));
        await Browser.Ask(new WatchAccount(Loom.Handle, true));
        var sample = new SampleData();
        await sample.Deliver(Browser);
        await Import(Csv("Gender,Distribution\nFemale,0.6\nMale,0.4"), "by.handle");
        await Import(Csv($"url,plays\nhttps://www.tiktok.com/@undated/video/{PostC[..^1]}9,44800"));
        await Browser.Ask(new RememberColumns(new("a|link", "posts", [new("a", "views")], DemoSite.Now)));

        var studio = await VisitStudio(Kiln, sample.KilnPosts[0] with { Views = 11_000 });
        await Eventually(() => HasRows("deliveries"), true);
        await StoreCampaignsRewardsAndTopics(studio, sample.KilnPosts[0]);

        await Browser.Ask(new SetSettings(new() { Refresh = true }));
        await Eventually(() => HasRows("attempts"), true);
        await Browser.Ask(new SetSettings(new() { Refresh = false }));

        await RawDatabase.Run(
            Browser,
            """
            const db = await done(indexedDB.open('tracker'));
            await done(db.transaction('marks', 'readwrite').objectStore('marks').put('garbage', '1/damaged'));
            db.close();
            """
        );
        await Browser.Ask(new CheckStore());
        await StoreSyncState();
    }

    private async Task StoreCampaignsRewardsAndTopics(IPage studio, MadeUpPost post)
    {
        var rewards = new RewardShapes(DemoSite.Now);
        await Fetch(studio, RewardShapes.OverviewPath, rewards.Overview((9, [85, 36]), (7, [0, 250])));
        await Fetch(studio, RewardShapes.PostUrl(post.Id), rewards.OfPost(post with { Views = 11_000 }, 141, 6));
        await Fetch(studio, TopicShapes.HashtagPath, TopicShapes.Hashtag("pottery", 131_198_991_980_184, 12));

        string[] links =
        [
            post.Id,
            "https://www.tiktok.com/@other/video/7400000000000000999",
            "https://vm.tiktok.com/ZMabc/",
        ];
        await Browser.Ask(new SetSettings(new() { Refresh = true }));
        await Browser.Ask(new SaveCampaign(new(null, "Launch", links, new("USD", 2, 1000, 300, 5, null))));
        Server.Page(links[1], EmbedShapes.MissingPost("status_deleted"));
        await Browser.Open(links[1]);
        foreach (var store in new[] { "income", "postIncome", "topics", "unread" })
            await Eventually(async () => (store, await HasRows(store)), (store, true));
    }

    private async Task StoreSyncState()
    {
        StandInFolder.Serve(Server);
        await Browser.Grant(StandInFolder.Origin);
        await Browser.Ask(new SetSettings(new() { SyncUrl = StandInFolder.Url }));
        await Browser.Ask(new SyncNow());
        await Browser.Ask(new DeleteTopic("hashtag:gone"));
    }

    private async Task<bool> HasRows(string store) => (await Browser.Ask(new InspectStore(store, ""))).Keys.Length > 0;

    private async Task<JsonObject> Answers()
    {
        var top = (await Videos())[0].Id;
        object[] requests =
        [
            new GetAnalytics(null),
            new GetVideos(null, 0, 1000),
            new GetAccounts(null, null),
            new GetHistory(top),
            new GetDaily(Kiln.Handle, "views"),
            new GetInsights(Kiln.Handle, null),
            new GetInsights("by.handle", null),
            new GetInsights(null, top),
            new GetSettings(),
            new GetAlerts(),
            new GetCampaign((await Browser.Ask(new GetCampaigns())).Campaigns[0].Id),
            new GetEarnings(Kiln.Handle, null),
            new GetTopics(),
            new GetImports(),
        ];
        var answers = new JsonObject();
        foreach (var request in requests.Select(JsonValue.Write))
        {
            var answer = JsonNode.Parse(await Browser.Send(JsonNode.Parse(request)!))!.AsObject();
            // The state of the queue belongs to one browser at one moment.
            answer.Remove("webhook");
            // A backup does not tell of the shared folder.
            answer["settings"]?.AsObject().Remove("syncUrl");
            answers[request] = answer;
        }

        return answers;
    }
}
