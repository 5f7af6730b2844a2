using System.IO.Compression;
using System.Text.Json.Nodes;
using Tracker.Harness;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Notices;
using Tracker.Tests.Support;

namespace Tracker.Tests.Transfer;

/// <summary>
/// Each folder in Released holds a database and a backup that a release wrote, and that release's answers. They are
/// recorded by <see cref="FormatRecording"/>, and never edited.
/// </summary>
public sealed class ReleasedFormatTests : TransferFixture
{
    // These marks say when one browser last checked its rules.
    private const string OwnMarks = "clock:";

    public static string Root { get; } = Path.Combine(Repository.Root, "tests", "Browser.Tests", "Released");

    private static IEnumerable<string> Releases =>
        new DirectoryInfo(Root).GetDirectories().Select(folder => folder.Name);

    [TestCaseSource(nameof(Releases))]
    public async Task A_released_database_opens_whole(string release)
    {
        var dump = await File.ReadAllTextAsync(Path.Combine(Root, release, "database.json"));
        await RawDatabase.Load(Browser, dump);
        await ExpectAnswers(release);

        await Browser.Ask(new CheckStore());
        var opened = (await RawDatabase.Dump(Browser))["stores"]!;
        foreach (var (name, store) in JsonNode.Parse(dump)!["stores"]!.AsObject())
        {
            var rows = store!["rows"]!.AsObject();
            Assert.That(rows, Is.Not.Empty, $"The fixture needs a row in {name}.");
            // A delivery is given up after a week.
            foreach (
                var (key, row) in name == "deliveries"
                    ? []
                    : rows.Where(row => !row.Key.StartsWith(OwnMarks, StringComparison.Ordinal))
            )
            {
                ExpectWithin(opened[name]!["rows"]![key], row, $"{name}/{key}");
            }
        }

        var notices = (await Browser.Ask(new GetStatus())).Notices.Select(notice => notice.Kind);
        Assert.That(notices, Does.Not.Contain(Notice.Repaired));
    }

    [TestCaseSource(nameof(Releases))]
    public async Task A_released_backup_restores_whole(string release)
    {
        var backup = await File.ReadAllBytesAsync(Path.Combine(Root, release, "backup.ndjson.gz"));
        Assert.That(await Confirm(await Pick(Payload("backup", backup))), Does.StartWith("Restored"));
        await ExpectAnswers(release);

        var again = "";
        await BackupLines.Write(Browser, Moment.Epoch, piece => Task.FromResult(again += piece));
        using var released = new StreamReader(new GZipStream(new MemoryStream(backup), CompressionMode.Decompress));
        ExpectWithin(Entries(again), Entries(await released.ReadToEndAsync()), "backup");
    }

    [Test]
    public async Task The_current_schema_has_a_fixture()
    {
        var folder = Path.Combine(Root, $"schema-{(await RawDatabase.Dump(Browser))["version"]}");
        Assert.That(folder, Does.Exist, "Record it as docs/architecture.md says.");
    }

    private static JsonArray Entries(string backup) =>
        [
            .. backup
                .Split('\n')[1..^2]
                .Where(line => !line.Contains($"\"of\":\"{OwnMarks}"))
                .Select(line => JsonNode.Parse(line)),
        ];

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
        foreach (
            var (request, answer) in JsonNode
                .Parse(await File.ReadAllTextAsync(Path.Combine(Root, release, "answers.json")))!
                .AsObject()
        )
        {
            ExpectWithin(JsonNode.Parse(await Browser.Send(JsonNode.Parse(request)!)), answer, request);
        }
    }
}
