using Tracker.Background.History;
using Tracker.Background.Notices;
using Tracker.Background.Storage;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Notices;
using Transpiler.Interop;

namespace Tracker.Background.Checks;

/// <summary>
/// Keeps, outside the database, how much that held and when. Chrome replaces a damaged database with an empty one and
/// says nothing, so this is the only way to tell a loss from a new installation.
/// </summary>
public sealed class Witness(Database database, IKeyValueStore local, NoticeBoard notices)
{
    private const string Key = "witness";

    private readonly Turns _turns = new();
    private bool _isWaiting;

    // With nothing added, its time is renewed only so often.
    private static Duration RenewAfter => Duration.FromHours(1);

    /// <summary>Raises a notice if the store is emptier than it was, and notes what it holds now.</summary>
    public async Task Compare()
    {
        if (_isWaiting)
            return;
        _isWaiting = true;
        await _turns.Take(async () =>
        {
            _isWaiting = false;
            await CompareWith(await database.Read(Measure));
        });
    }

    /// <summary>
    /// Runs a deletion that the user asked for. It is no loss, even if the worker is stopped halfway.
    /// </summary>
    public Task Excuse(Func<Task> deletion) =>
        _turns.Take(async () =>
        {
            await local.Set(Key, new Holdings(0, false, Moment.Epoch));
            await deletion();
            await local.Set(Key, await database.Read(Measure));
        });

    private static async Task<Holdings> Measure(Transaction rows)
    {
        var totals = await rows.Get(HistoryTables.Overall);
        return new(totals?.Posts ?? 0, await rows.HasAny(HistoryTables.Accounts), rows.Present.Now);
    }

    private async Task CompareWith(Holdings found)
    {
        var stored = await local.Get(Key);
        var before = new Holdings(
            (int)(stored.Number("posts") ?? 0),
            stored.Flag("hasAccounts") == true,
            stored.Time("at") ?? Moment.Epoch
        );
        if (found.Posts < before.Posts)
        {
            // The running total may be what is damaged, and the repair sees to that.
            found = found with { Posts = await database.Read(rows => rows.Rows.Count(HistoryTables.Posts.Name)) };
        }

        if (found.Posts < before.Posts || (before.HasAccounts && !found.HasAccounts))
        {
            var loss = new Loss(before.Posts, before.At, found.Posts);
            await notices.Post(new Notice(Notice.DataLost, null, null, found.At) { Loss = loss });
        }
        var isRecent = found.At >= before.At && found.At - before.At < RenewAfter;
        if (!isRecent || found != before with { At = found.At })
            await local.Set(Key, found);
    }

    [ObjectLiteral]
    private sealed record Holdings(int Posts, bool HasAccounts, Moment At);
}
