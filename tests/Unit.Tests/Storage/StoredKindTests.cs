using Tracker.Background;
using Tracker.Background.Alerts;
using Tracker.Background.History;
using Tracker.Background.Import;
using Tracker.Background.Refresh;
using Tracker.Background.Repairs;
using Tracker.Background.Storage;
using Tracker.Background.Sync;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Export;
using Tracker.Metrics.Json;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Sync;
using Tracker.Metrics.Topics;
using Tracker.Tests.Doubles;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Storage;

/// <summary>Runs on every kind of stored data. A new kind fails here until <see cref="Fill"/> gives it rows.</summary>
[TestFixtureSource(nameof(Kinds))]
public sealed class StoredKindTests(string name)
{
    private const string HandleOnly = "handle:loom.room";

    private readonly IStoredKind _kind = StoredKinds.All.Single(kind => kind.GetType().Name == name);
    private TestWorker _worker = null!;
    private string _campaign = "";

    private static IEnumerable<string> Kinds => StoredKinds.All.Select(kind => kind.GetType().Name);

    [SetUp]
    public void Fill()
    {
        _worker = new();
        _campaign = EveryKind.Store(_worker);
        _worker.Database.Rows = _worker
            .SettledRows()
            .SetItem($"posts|{PostC}", $$$"""{"claim":{"account":"{{{HandleOnly}}}","evidence":30,"at":5}}""");
        _worker.Get(new CheckStore());
        _worker.Get(new DismissNotices(Notice.Repaired));
        _worker.Get(new SetSettings(new() { SyncUrl = "https://sync.test/" }));
        _worker.Get(new SyncNow());
        _worker.Get(new DeleteTopic("hashtag:gone"));
        new TestTab(_worker).SignIn(Kiln, new MadeUpPost(PostA, 6));
    }

    [Test]
    public void The_sample_has_a_row_in_each_of_its_tables()
    {
        foreach (var table in _kind.Tables)
            Assert.That(RowsOf(table, _worker.Database.Rows), Is.Not.Empty, table.Name);
    }

    [Test]
    public void Its_lines_restore_it_in_any_order_and_with_repeats_unless_it_stays_in_its_browser()
    {
        var lines = new List<string>();
        for (var next = ""; next is not null; next = _worker.Get(new ReadBackup(next)).Next)
            lines.AddRange(_worker.Get(new ReadBackup(next)).Lines.Split('\n', StringSplitOptions.RemoveEmptyEntries));

        foreach (var shuffled in CsCheck.Gen.Shuffle(lines.Concat(lines).ToArray()).Values(5))
        {
            var other = new TestWorker();
            other.Clock.Advance(_worker.Clock.Now - other.Clock.Now);
            other.Get(new RestoreBackup(shuffled, false));
            var table = _kind.Backup?.Table ?? _kind.Tables[0];
            var expected = _kind.Backup is null ? [] : RowsOf(table, _worker.SettledRows());
            // The marks of when rules were last checked belong to one browser.
            Assert.That(
                RowsOf(table, other.SettledRows()),
                Is.EqualTo(expected.Where(row => !row.Key.Contains(MarkKind.Clock)))
            );
        }
    }

    [Test]
    public void A_damaged_row_is_set_aside_by_the_daily_check()
    {
        foreach (var table in _kind.Tables.Where(table => table != SetAsideRow.All))
        {
            var key = RowsOf(table, _worker.Database.Rows)[0].Key;
            _worker.Database.Rows = _worker.Database.Rows.SetItem(key, "\"garbage\"");
            _worker.Get(new CheckStore());
            Assert.That(_worker.Database.Rows.GetValueOrDefault(key), Is.Not.EqualTo("\"garbage\""));
            Assert.That(_worker.Database.Rows.Keys, Has.Some.StartsWith($"setAside|{key.Replace('|', '/')}/"));
            Fill();
        }

        Assert.That(_worker.Logged, Is.Empty);
    }

    [Test]
    public void Learning_an_account_s_id_loses_no_row()
    {
        var before = OwnRows().Where(row => !row.Key.StartsWith("journal", StringComparison.Ordinal)).ToList();
        _worker.Submit(
            new Findings("test", _worker.Clock.Now)
            {
                Accounts = [new(new(Loom.Id, Loom.Handle), _worker.Clock.Now, Encounter.Opened, [])],
            }
        );

        // A profile's attempt is filed by its address, and a damaged or displaced row stays as it was found.
        var isFiledByAccount = _kind is not (AttemptKind or SetAsideKind or ImportStepKind or SyncKind);
        var expected = before.Select(row =>
            isFiledByAccount ? row.Key.Replace($"|{HandleOnly}", $"|id:{Loom.Id}") : row.Key
        );
        var after = OwnRows().Select(row => row.Key);
        Assert.That(after, _kind is SyncKind ? Is.SupersetOf(expected) : Is.EquivalentTo(expected));
        if (isFiledByAccount)
            Assert.That(OwnRows().Select(row => row.Value), Has.None.Contains($"\"{HandleOnly}\""));
    }

    [Test]
    public void Deleting_an_account_leaves_no_trace_of_it_and_spares_the_others()
    {
        var kiln = OwnRows().Where(row => $"{row}".Contains(Kiln.Id) || $"{row}".Contains(PostA)).ToList();
        _worker.Get(new DeleteData(Loom.Handle));

        // Sync has to remember what it must not bring back.
        Assert.That(
            string.Concat(_kind is SyncKind ? [] : OwnRows()),
            Does.Not.Contain(Loom.Handle).And.Not.Contain(PostB).And.Not.Contain(PostC)
        );
        Assert.That(OwnRows(), Is.SupersetOf(kiln));
        _worker.Get(new DeleteData(null));
        Assert.That(OwnRows(), Is.Empty);
    }

    [Test]
    public void Its_exports_are_offered_and_fill_their_columns()
    {
        foreach (var table in _kind.Exports.Select(source => source.Table))
        {
            var subject = table.Subject switch
            {
                ExportSubject.Post => PostB,
                ExportSubject.Campaign => _campaign,
                ExportSubject.Topic => "hashtag:clay",
                _ => Loom.Handle,
            };
            var rows = _worker.Get(new GetExportRows(table.Name, [subject])).Rows;
            Assert.That(rows.Select(row => row.Length).Distinct(), Is.EqualTo(new[] { table.Columns.Length }));
        }

        var offered = StoredKinds.All.SelectMany(kind => kind.Exports).Select(source => source.Table);
        Assert.That(offered, Is.EquivalentTo(ExportTables.All));
    }

    private static List<KeyValuePair<string, string>> RowsOf(
        ITable table,
        IEnumerable<KeyValuePair<string, string>> all
    ) =>
        [
            .. all.Where(row =>
                row.Key.Split('|', 2) is [var store, var key]
                && store == table.Name
                && table.IsSound(key, JsonValue.Parse(row.Value)!)
            ),
        ];

    private List<KeyValuePair<string, string>> OwnRows() =>
        [.. _kind.Tables.SelectMany(table => RowsOf(table, _worker.SettledRows()))];
}
