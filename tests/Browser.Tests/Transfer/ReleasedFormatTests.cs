using System.Text.Json.Nodes;
using Tracker.Harness;
using Tracker.Metrics.Messages;
using Tracker.Tests.Support;
using static Tracker.Tests.Cast;
using JsonValue = Tracker.Metrics.Json.JsonValue;

namespace Tracker.Tests.Transfer;

/// <summary>Each folder in Released holds a database and a backup that a release wrote, and that release's answers. They are never edited.</summary>
public sealed class ReleasedFormatTests : TransferFixture
{
    private static readonly string Root = Path.Combine(Repository.Root, "tests", "Browser.Tests", "Released");

    private static IEnumerable<string> Releases => new DirectoryInfo(Root).GetDirectories().Select(folder => folder.Name);

    [TestCaseSource(nameof(Releases))]
    public async Task A_released_database_opens_whole(string release)
    {
        await RawDatabase.Load(Browser, await File.ReadAllTextAsync(Path.Combine(Root, release, "database.json")));
        await ExpectAnswers(release);
    }

    [TestCaseSource(nameof(Releases))]
    public async Task A_released_backup_restores_whole(string release)
    {
        Assert.That(await Confirm(await Pick(Payload("backup", await File.ReadAllBytesAsync(Path.Combine(Root, release, "backup.ndjson.gz"))))), Does.StartWith("Restored"));
        await ExpectAnswers(release);
    }

    [Test]
    public async Task The_current_schema_has_a_fixture()
    {
        var folder = Path.Combine(Root, $"schema-{(await RawDatabase.Dump(Browser))["version"]}");
        if (Environment.GetEnvironmentVariable("TRACKER_RECORD") is not null && !Directory.Exists(folder))
            await Record(Directory.CreateDirectory(folder).FullName);
        Assert.That(folder, Does.Exist, "Run this test with TRACKER_RECORD=1, and commit what it writes.");
    }

    // Later releases may add fields, and nothing else.
    private static void ExpectWithin(JsonNode? actual, JsonNode? expected, string path)
    {
        if (expected is JsonObject members)
        {
            foreach (var (name, member) in members)
                ExpectWithin(actual?[name], member, $"{path}.{name}");
        }
        else if (expected is JsonArray items)
        {
            Assert.That(actual?.AsArray(), Has.Count.EqualTo(items.Count), path);
            for (var index = 0; index < items.Count; index++)
                ExpectWithin(actual![index], items[index], $"{path}[{index}]");
        }
        else
        {
            Assert.That(actual?.ToJsonString(), Is.EqualTo(expected?.ToJsonString()), path);
        }
    }

    private async Task ExpectAnswers(string release)
    {
        foreach (var (request, answer) in JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(Root, release, "answers.json")))!.AsObject())
            ExpectWithin(JsonNode.Parse(await Browser.Send(JsonNode.Parse(request)!)), answer, request);
    }

    private async Task Record(string folder)
    {
        await new SampleData().Deliver(Browser);
        await Import(Csv("Gender,Distribution\nFemale,0.6\nMale,0.4"), "by.handle");
        await Browser.Ask(new SetSettings(new() { Scope = Settings.EverythingScope, Theme = "dark" }));
        await Browser.Ask(new WatchAccount(Loom.Handle, true));
        var top = (await Videos())[0].Id;
        object[] requests =
        [
            new GetAnalytics(null), new GetVideos(null, 0, 1000), new GetAccounts(null, null), new GetHistory(top), new GetDaily(Kiln.Handle, "views"),
            new GetInsights(Kiln.Handle, null), new GetInsights("by.handle", null), new GetInsights(null, top), new GetSettings(),
        ];
        var answers = new JsonObject();
        foreach (var request in requests.Select(JsonValue.Write))
            answers[request] = JsonNode.Parse(await Browser.Send(JsonNode.Parse(request)!));
        await File.WriteAllTextAsync(Path.Combine(folder, "answers.json"), answers.ToJsonString() + "\n");
        await File.WriteAllTextAsync(Path.Combine(folder, "database.json"), (await RawDatabase.Dump(Browser)).ToJsonString() + "\n");
        await File.WriteAllBytesAsync(Path.Combine(folder, "backup.ndjson.gz"), await Download(await OpenView("dashboard.html#import"), "#backupButton"));
    }
}
