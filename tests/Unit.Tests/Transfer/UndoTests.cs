using CsCheck;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Import;
using Tracker.Metrics.Import.Undoing;
using Tracker.Metrics.Json;
using Tracker.Metrics.Notices;
using Tracker.Tests.Doubles;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Transfer;

public sealed class UndoTests : ImportFixture
{
    // They overlap in posts, times, accounts and days.
    private static readonly string[][] Files =
    [
        ["url|views|title|scraped_at", $"{LinkA}|5|first|2024-01-01", $"{LinkOf(1)}|6|other|2024-01-01"],
        ["url|views|likes|title|scraped_at", $"{LinkA}|7|2|second|2024-01-01", $"{LinkA}|9|3|second|2024-02-01"],
        ["id|author|plays|author_followers", $"{PostA}|loom.room|4|50", $"{IdOf(1)}|loom.room|40|50"],
        ["Date|Username|Followers|Videos", "2024-01-01|kiln.room|10|3", "2024-01-01|loom.room|20|4"],
        ["Date|Username|Followers|Videos", "2024-01-01|kiln.room|12|3", "2024-03-01|third|30|5"],
        [Overview, "2024-05-01|10|1|0|0|0", "2024-05-02|20|1|1|0|0"],
        [Overview, "2024-05-01|11|1|0|0|0", "2024-05-02|19|2|0|0|0"],
        ["Gender|Distribution", "Female|0.6", "Male|0.4"],
    ];

    [TestCase(false)]
    [TestCase(true)]
    public void Undoing_any_import_leaves_what_the_others_alone_would_have_made(bool hasBrowsed)
    {
        foreach (var order in Gen.Shuffle(Enumerable.Range(0, Files.Length).ToArray()).Values(8))
        {
            var (kept, undone) = (
                order.Where(file => file % 3 != order[0] % 3),
                order.Where(file => file % 3 == order[0] % 3)
            );
            Start(hasBrowsed, kept);
            var expected = History();

            var ids = Start(hasBrowsed, order);
            foreach (var file in undone)
                Worker.Get(new UndoImport(ids[file]));
            Assert.That(History(), Is.EqualTo(expected).AsCollection, string.Join(" ", order));

            foreach (var file in kept)
                Worker.Get(new UndoImport(ids[file]));
            var emptied = History();
            Assert.That(Worker.Database.Rows.Keys, Has.None.StartsWith("import"));
            Start(hasBrowsed, []);
            Assert.That(emptied, Is.EqualTo(History()).AsCollection, string.Join(" ", order));
        }
    }

    [Test]
    public void What_was_collected_since_stays_even_after_the_account_s_id_is_learnt()
    {
        Import(Table(Files[0]));
        Import(Table(Files[5]));
        Tab().SignIn(Kiln, new MadeUpPost(PostA, 900));
        foreach (var import in Past())
            Worker.Get(new UndoImport(import.Id));

        Assert.That(
            Worker.Videos().Select(post => (post.Id, post.Account)),
            Is.EqualTo(new[] { (PostA, Kiln.Handle) })
        );
        Assert.That((Worker.History(PostA).Single().Views, Daily()), Is.EqualTo((900, "")));
        Worker.Get(new CheckStore());
        Assert.That(Worker.Get(new GetStatus()).Notices, Is.Empty);
    }

    [Test]
    public void The_same_file_twice_is_listed_once()
    {
        Import(Table(Files[0]));
        Worker.Clock.Advance(Duration.FromDays(1));
        Import(Table(Files[0]));
        Assert.That(Past().Select(import => (import.Files[0], import.Rows)), Is.EqualTo(new[] { ("file.csv", 2) }));
    }

    [Test]
    public void A_restored_import_can_be_undone()
    {
        Import(Table(Files[0]));
        var other = new TestWorker();
        for (var next = ""; next is not null; next = Worker.Get(new ReadBackup(next)).Next)
        {
            var lines = Worker.Get(new ReadBackup(next)).Lines.Split('\n', StringSplitOptions.RemoveEmptyEntries);
            other.Get(new RestoreBackup(lines, false));
        }

        Assert.That(other.Videos(), Has.Length.EqualTo(2));
        other.Get(new UndoImport(Past().Single().Id));
        Assert.That((other.Videos().Length, other.Accounts().Length), Is.EqualTo((0, 0)));
    }

    [Test]
    public void Undoing_an_earlier_import_does_not_bring_back_a_deleted_account()
    {
        Import(Table(Files[5]));
        Import(Table(Files[3]));
        Worker.Get(new DeleteData("loom.room"));
        Worker.Get(new UndoImport(Past()[^1].Id));
        Assert.That(Worker.Accounts().Select(account => account.Handle), Is.EqualTo(new[] { "kiln.room" }));
    }

    [Test]
    public void A_worker_that_was_stopped_while_undoing_goes_on()
    {
        Import(Table(Files[0]));
        var import = Past().Single();
        Worker.Database.Rows = Worker.Database.Rows.SetItem(
            $"imports|{import.Id}",
            JsonValue.Write(import with { IsUndone = true })
        );
        Worker.Restart();
        Assert.That((Worker.Videos().Length, Past().Length), Is.EqualTo((0, 0)));
    }

    private PastImport[] Past() => Worker.Get(new GetImports()).Imports;

    /// <summary>Returns the id of each file's import.</summary>
    private Dictionary<int, string> Start(bool hasBrowsed, IEnumerable<int> files)
    {
        StartWorker();
        if (hasBrowsed)
            Tab().SignIn(Kiln, new MadeUpPost(PostA, 900)).DailyViews(1, 2);
        return files.ToDictionary(
            file => file,
            file =>
            {
                Import(Table(Files[file]));
                return Past()[0].Id;
            }
        );
    }

    // The totals of an emptied store are a row of zeros, where a new one has none.
    private List<string> History() =>
        [
            .. Worker
                .SettledRows()
                .Where(row => !row.Key.StartsWith("import", StringComparison.Ordinal))
                .Where(row => row.Key != "state|totals" || Worker.Videos().Length > 0)
                .Select(row => $"{row}"),
        ];
}
