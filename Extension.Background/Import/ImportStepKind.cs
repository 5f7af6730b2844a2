using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.History;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Undoing;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Background.Import;

/// <summary>One batch of an import, with what it displaced. Both are JSON, which IndexedDB writes fastest.</summary>
/// <param name="Key">Its import's id, and its number.</param>
[ObjectLiteral]
public sealed record ImportStep(string Key, string Batch, string Displaced)
{
    public static string KeyOf(string import, int number) => $"{import}/{Digits.Pad(number, 6)}";

    public ImportBatch ReadBatch() => JsonValue.Parse(Batch)!.Trusted<ImportBatch>();

    public Displaced ReadDisplaced() => JsonValue.Parse(Displaced)!.Trusted<Displaced>();
}

/// <summary>What it takes to undo each import.</summary>
public sealed class ImportStepKind : IStoredKind
{
    public static readonly Table<ImportStep> Steps = new(
        "importSteps",
        since: 5,
        With(("key", Text), ("batch", JsonOf(ImportBatch.Shape)), ("displaced", JsonOf(Displaced.Shape)))
    )
    {
        KeyProperty = "key",
        RowsAtOnce = 2,
    };

    public ITable[] Tables => [Steps];

    public BackupForm Backup => BackupForm.OfRows("importStep", Steps, KeepOwn) with { SubjectsOf = AccountsIn };

    public ExportSource[] Exports => [];

    public void DeletePost(StoredHistory history, string id) { }

    public async Task DeleteAccount(StoredHistory history, AccountRecord account)
    {
        var inUse = new HashSet<string>();
        var changed = new HashSet<string>();
        foreach (var key in await history.Transaction.Rows.KeysAfter(Steps.Name, "", int.MaxValue))
        {
            var step = (await history.Transaction.Get(Steps, key))!;
            var left = Without(step, account, history.DeletedPosts);
            var import = key.Split('/')[0];
            if (left is not null)
                inUse.Add(import);
            if (left == step)
                continue;

            changed.Add(import);
            if (left is null)
                history.Transaction.Delete(Steps, key);
            else
                history.Transaction.Put(Steps, key, left);
        }

        foreach (var import in changed)
            await ImportKind.Forget(history, import, account, isEmpty: !inUse.Contains(import));
    }

    // The keys in a step are followed to where they have moved when it is undone.
    public Task Move(StoredHistory history, AccountRecord source, string targetKey) => Task.CompletedTask;

    // Deleting any of them voids the step, and the browser that deletes sends what is left of it.
    private static async Task<string[]> AccountsIn(StoredHistory history, string key)
    {
        var keys = new List<string>();
        foreach (var former in (await history.Transaction.Get(Steps, key))?.ReadDisplaced().Accounts ?? [])
            keys.Add(await history.Accounts.KeyHere(former.Key, history.Present.Now) ?? former.Key);
        return [.. keys];
    }

    private static async Task KeepOwn(StoredHistory history, ImportStep step)
    {
        await ImportKind.NoteStep(history, step.Key.Split('/')[0]);
        if (await history.Transaction.Get(Steps, step.Key) is null)
            history.Transaction.Put(Steps, step.Key, step);
    }

    /// <summary>Null if nothing is left.</summary>
    private static ImportStep? Without(ImportStep step, AccountRecord account, HashSet<string> posts)
    {
        bool IsIt(AccountRef? named) =>
            named?.Id is { } id ? id == account.Id : account.Handles.Any(use => use.Handle == named?.Handle);
        bool HasKey(string key) => key == account.Key || IsIt(AccountRef.Of(null, AccountKeys.HandleIn(key)));

        var (batch, displaced) = (step.ReadBatch(), step.ReadDisplaced());
        var left = (IsIt(batch.Owner) ? ImportBatch.Empty : batch) with
        {
            Posts = [.. batch.Posts.Where(series => !posts.Contains(series.Post.Id) && !IsIt(series.Post.Author))],
            Accounts = [.. batch.Accounts.Where(series => !IsIt(series.Account.Account))],
        };
        var former = displaced with
        {
            Posts = [.. displaced.Posts.Where(old => !posts.Contains(old.Post.Id) && !HasKey(old.Post.Claim.Account))],
            Accounts = [.. displaced.Accounts.Where(old => !HasKey(old.Key))],
        };
        return left.IsEmpty ? null : new(step.Key, JsonValue.Write(left), JsonValue.Write(former));
    }
}
