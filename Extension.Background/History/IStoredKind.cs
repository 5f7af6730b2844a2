using Tracker.Background.Storage;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Export;
using Tracker.Metrics.History;

namespace Tracker.Background.History;

/// <summary>
/// One kind of stored data. Upgrade, backup, restore, export, deletion, the joining of accounts, the daily check and
/// diagnostics all loop over the kinds that the composition root lists.
/// </summary>
public interface IStoredKind
{
    ITable[] Tables { get; }

    /// <summary>Null for queues and caches, which stay in their browser.</summary>
    BackupForm? Backup { get; }

    ExportSource[] Exports { get; }

    /// <summary>The ids of the posts that it needs kept, whatever the scope.</summary>
    Task<IEnumerable<string>> FollowedPosts(StoredHistory history) => Task.FromResult<IEnumerable<string>>([]);

    void DeletePost(StoredHistory history, string id);

    /// <summary>The posts' own rows go by <see cref="DeletePost"/>.</summary>
    Task DeleteAccount(StoredHistory history, AccountRecord account);

    /// <summary>For a kind that has things of its own to delete, such as campaigns.</summary>
    Task Delete(StoredHistory history, Tombstone tombstone) => Task.CompletedTask;

    /// <summary>An account that was known by less than its id has turned out to be another.</summary>
    Task Move(StoredHistory history, AccountRecord source, string targetKey);
}

/// <param name="RowsOf">Gets a post's id or an account's name, as the table has it.</param>
public sealed record ExportSource(ExportTable Table, Func<StoredHistory, string, Task<List<string?[]>>> RowsOf);
