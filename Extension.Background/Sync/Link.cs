using Tracker.Background.Adapters;
using Tracker.Background.Backup;
using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Sync;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Sync;

/// <summary>One exchange's hold on the folder and the database, with the state that it carries between them.</summary>
/// <param name="stepped">Called after each file.</param>
public sealed class Link(
    ISharedFolder folder,
    HistoryDatabase database,
    BackupEntries entries,
    IClock clock,
    Func<int, string> randomHex,
    Func<Task> stepped
)
{
    private const int TagDigits = 16;

    public SyncState State { get; set; } = new("");

    /// <summary>What this browser calls itself.</summary>
    public string Name { get; init; } = "";

    /// <summary>Null without a passphrase.</summary>
    public string? Salt { get; set; }

    public HistoryDatabase Database => database;

    public BackupEntries Entries => entries;

    public IClock Clock => clock;

    public string RandomHex(int digits) => randomHex(digits);

    /// <summary>Writes what the other browsers need not hear of.</summary>
    public Task WriteQuietly(Func<StoredHistory, Task> work) =>
        database.Write(async history =>
        {
            if (!await history.Transaction.Changes.AreOn())
                throw new RefusedException(Relay("Sync was turned off."));
            history.Transaction.Changes.KeepQuiet();
            await work(history);
        });

    /// <param name="along">Is written in the same transaction.</param>
    public async Task Save(SyncState state, Action<StoredHistory>? along = null)
    {
        await WriteQuietly(history =>
        {
            history.Transaction.Put(SyncKind.State, state);
            along?.Invoke(history);
            return Task.CompletedTask;
        });
        State = state;
    }

    public async Task<Tombstone[]> SharedTombstones() =>
        [.. (await database.Read(Tombstones.All)).Where(tombstone => tombstone.IsEverywhere)];

    public async Task<SyncFile> Read(SyncFileName name)
    {
        if (name.Salt is null != Salt is null)
        {
            var reason = Salt is null
                ? Relay("It is encrypted. Enter the passphrase.")
                : Relay("It is not encrypted, as yours are.");
            throw new UnusableFileException(reason, isLocked: true);
        }

        var file = SyncFile.Parse(await folder.Read(name), line => entries.FormOf(line) is not null);
        await stepped();
        return file;
    }

    public SyncFileName NextName() =>
        new(State.Browser, State.Written + 1, State.Written + 1, randomHex(TagDigits), Salt);

    /// <summary>
    /// Until the caller saves the state that this returns, the file is doomed. So one that is cut off is deleted in the
    /// next exchange, and what it held is written again.
    /// </summary>
    public async Task<SyncState> Upload(SyncFileName name, Tombstone[] deleted, List<string> lines)
    {
        var text = SyncFile.TextOf(SyncHeader.Of(Name, clock.Now, deleted), lines);
        var spared = State.Doomed;
        await Save(State with { Doomed = [.. spared, name.Text], Written = Math.Max(State.Written, name.Last) });
        var written = new OwnFile(name.Text, await folder.Write(name, text), text.Length);
        await stepped();
        return State with
        {
            Doomed = spared,
            Own = [.. State.Own.Append(written).OrderBy(file => file.Name, StringComparer.Ordinal)],
        };
    }

    public async Task DeleteDoomed()
    {
        if (State.Doomed.Length == 0)
            return;
        foreach (var name in State.Doomed)
            await folder.Delete(name);
        await Save(State with { Doomed = [] });
    }
}
