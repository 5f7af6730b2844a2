using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.History;

namespace Tracker.Background.Repairs;

/// <summary>Damaged rows, as they were found.</summary>
public sealed class SetAsideKind : IStoredKind
{
    public ITable[] Tables => [SetAsideRow.All];

    public BackupForm? Backup => null;

    public ExportSource[] Exports => [];

    public void DeletePost(StoredHistory history, string id) => DeleteRowsOf(history, HistoryTables.Posts, id);

    public Task DeleteAccount(StoredHistory history, AccountRecord account)
    {
        DeleteRowsOf(history, HistoryTables.Accounts, account.Key);
        DeleteRowsOf(history, HistoryTables.Daily, account.Key);
        return Task.CompletedTask;
    }

    public Task Move(StoredHistory history, AccountRecord source, string targetKey) => Task.CompletedTask;

    private static void DeleteRowsOf(StoredHistory history, ITable table, string subject) =>
        history.Transaction.DeleteStartingWith(SetAsideRow.All, $"{table.Name}/{subject}/");
}
