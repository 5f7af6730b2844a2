using Tracker.Harness;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Sync;
using Tracker.Metrics.Topics;
using Tracker.Tests.Doubles;
using Tracker.Tests.Storage;

namespace Tracker.Tests.Sync;

/// <summary>
/// Each folder in Released holds the unpacked files that a release wrote, and the lines of its backup. A new format is
/// recorded by running this with TRACKER_RECORD set, and is never edited.
/// </summary>
public sealed class ReleasedFolderTests : SyncFixture
{
    private const string Unpacked = ".txt";
    private const string Lines = "backup.ndjson";

    private static readonly string Root = Path.Combine(Repository.Root, "tests", "Unit.Tests", "Sync", "Released");

    [Test]
    public void A_new_browser_reads_the_folder_of_every_released_format_whole()
    {
        var current = Path.Combine(Root, $"format-{SyncHeader.CurrentVersion}");
        if (Environment.GetEnvironmentVariable("TRACKER_RECORD") is not null && !Directory.Exists(current))
            Record(current);

        Assert.That(current, Does.Exist);
        foreach (var release in new DirectoryInfo(Root).GetDirectories())
        {
            EmptyTheFolder();
            foreach (var file in release.GetFiles("*" + Unpacked))
                Server.Files[file.Name[..^Unpacked.Length]] = (File.ReadAllText(file.FullName), "");

            // With the seed of the browser that recorded, it would draw that one's name.
            var browser = TurnOn(new TestWorker(seed: 99) { Server = Server });
            browser.Clock.Advance(Duration.FromHours(1));
            Assert.That(browser.Get(new SyncNow()).Skipped, Is.Empty);
            Assert.That(SharedLines(browser), Is.EqualTo(File.ReadAllLines(Path.Combine(release.FullName, Lines))));
        }
    }

    private void Record(string folder)
    {
        var browser = Browser();
        Exchange(browser);
        EveryKind.Store(browser);
        browser.Get(new DeleteTopic("hashtag:gone"));
        Exchange(browser);

        Directory.CreateDirectory(folder);
        File.WriteAllLines(Path.Combine(folder, Lines), SharedLines(browser));
        foreach (var (name, file) in Server.Files)
            File.WriteAllText(Path.Combine(folder, name + Unpacked), file.Text);
    }
}
