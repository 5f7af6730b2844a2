using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.History;
using Tracker.Metrics.Import.Undoing;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Import;

/// <summary>The list of past imports.</summary>
public sealed class ImportKind : IStoredKind
{
    public static readonly Table<PastImport> Imports = new("imports", since: 5, PastImport.Shape)
    {
        KeyProperty = "id",
    };

    public ITable[] Tables => [Imports];

    public BackupForm Backup =>
        BackupForm.OfRows("import", Imports, Merge) with
        {
            SubjectsOf = (_, _) => Task.FromResult<string[]>([]),
        };

    public ExportSource[] Exports => [];

    /// <summary>Oldest first.</summary>
    public static async Task<PastImport[]> All(StoredHistory history) =>
        [.. (await history.Transaction.StartingWith(Imports, "")).Where(import => !import.IsGone)];

    /// <summary>An undone import's data has come again, along with one of its steps, and has to go again.</summary>
    public static async Task NoteStep(StoredHistory history, string id)
    {
        if (await history.Transaction.Get(Imports, id) is { IsGone: true } undone)
            Put(history, undone with { IsGone = false, Applied = undone.Steps });
    }

    public static void Put(StoredHistory history, PastImport import) =>
        history.Transaction.Put(Imports, import.Id, import);

    /// <summary>
    /// Takes a deleted account out of an import's entry. Studio names its downloads after the account.
    /// </summary>
    public static async Task Forget(StoredHistory history, string id, AccountRecord account, bool isEmpty)
    {
        bool Names(string text) => account.Handles.Any(use => text.ToLowerInvariant().Contains(use.Handle));

        if (isEmpty)
        {
            history.Transaction.Delete(Imports, id);
        }
        else if (await history.Transaction.Get(Imports, id) is { } import)
        {
            string[] files =
            [
                .. import.Files.Select(name => Names(name) ? Relay("A file of a deleted account") : name),
            ];
            string[] handles = [.. import.Accounts.Where(handle => account.Handles.All(use => use.Handle != handle))];
            Put(history, import with { Files = files, Accounts = handles, Digest = null });
        }
    }

    public void DeletePost(StoredHistory history, string id) { }

    // Only its steps tell whether an import had anything of the account.
    public Task DeleteAccount(StoredHistory history, AccountRecord account) => Task.CompletedTask;

    public Task Move(StoredHistory history, AccountRecord source, string targetKey) => Task.CompletedTask;

    private static async Task Merge(StoredHistory history, PastImport import)
    {
        var own = await history.Transaction.Get(Imports, import.Id);
        if (own?.IsUndone == true)
            return;
        var fuller = own is null || import.Steps > own.Steps || (import.IsComplete && !own.IsComplete) ? import : own;
        var applied =
            fuller == own ? own.Applied
            : import.IsUndone ? import.Steps
            : import.Applied;
        Put(history, fuller with { Applied = applied, IsUndone = import.IsUndone, IsGone = false });
    }
}
