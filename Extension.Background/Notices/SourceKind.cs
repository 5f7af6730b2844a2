using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.History;
using Tracker.Metrics.Notices;

namespace Tracker.Background.Notices;

/// <summary>How reading each source has gone. It names no account and no post.</summary>
public sealed class SourceKind : IStoredKind
{
    public static readonly Table<SourceHealth> Sources = new("sources", since: 1, SourceHealth.RowShape);

    public ITable[] Tables => [Sources];

    public BackupForm Backup => BackupForm.OfRows("source", Sources, Merge) with { IsOfThisBrowser = true };

    public ExportSource[] Exports => [];

    public void DeletePost(StoredHistory history, string id) { }

    public Task DeleteAccount(StoredHistory history, AccountRecord account) => Task.CompletedTask;

    public Task Move(StoredHistory history, AccountRecord source, string targetKey) => Task.CompletedTask;

    // It describes one browser, so this one's own goes first.
    private static async Task Merge(StoredHistory history, SourceHealth health)
    {
        if (await history.Transaction.Get(Sources, health.Source) is null)
            history.Transaction.Put(Sources, health.Source, health);
    }
}
