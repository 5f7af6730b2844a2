using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.History;

namespace Tracker.Background.Sync;

/// <summary>What sync keeps for itself. It belongs to one browser, so none of it is in a backup.</summary>
public sealed class SyncKind : IStoredKind
{
    public static readonly Slot<SyncState> State = new("sync", SyncState.Shape);

    public ITable[] Tables => [ChangeNotes.Unsent, ChangeNotes.Switch, State, Tombstones.Table, SharedSettings.Table];

    public BackupForm? Backup => null;

    public ExportSource[] Exports => [];

    // A note of a row that is gone gives no line.
    public void DeletePost(StoredHistory history, string id) { }

    // Its tombstone and the end of its watching have to outlast it.
    public Task DeleteAccount(StoredHistory history, AccountRecord account) => Task.CompletedTask;

    public Task Move(StoredHistory history, AccountRecord source, string targetKey) => Task.CompletedTask;
}
