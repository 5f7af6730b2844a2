using Tracker.Background.Checks;
using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Undoing;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Texts;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Import;

/// <summary>
/// Merges imports batch by batch, and undoes them. A later import may hold the same readings, or have displaced this
/// one's. So undoing takes the batches out from the newest back, and then merges those of the later imports again. Each
/// is a transaction, and what is left to do follows from the list, so a stopped worker goes on where it was.
/// </summary>
public sealed class ImportLedger(HistoryDatabase database, Witness witness, IChangeSignal changes)
{
    private readonly Turns _turns = new();

    public async Task<PastImport> Begin(string[] files, string[] accounts, int rows)
    {
        PastImport? begun = null;
        await Write(async history =>
        {
            // In order even if the clock has been set back.
            var last = Digits.Parse(
                (await history.Transaction.StartingWith(ImportKind.Imports, "")).LastOrDefault()?.Id ?? ""
            ) ?? 0;
            var now = history.Present.Now;
            begun = new(Digits.Pad(Math.Max(last + 1, now.Floor().UnixMs), 14), now, files, accounts, rows);
            ImportKind.Put(history, begun);
        });
        return begun!;
    }

    public Task Add(string id, ImportBatch batch, string text)
    {
        // Out of turn, while the batch before is being written.
        var fingerprint = Fingerprint.Of(text);
        return Write(async history =>
        {
            var import = await Find(history, id);
            var attributed = await new FileIntake(history).Attribute(batch);
            await Apply(history, ImportStep.KeyOf(id, import.Steps), attributed, batch.Owner is null ? text : null);

            var (steps, digest) = (import.Steps + 1, Fingerprint.Of(import.Digest + fingerprint));
            ImportKind.Put(history, import with { Steps = steps, Applied = steps, Digest = digest });
        });
    }

    /// <summary>The same files a second time have changed nothing, and get no second entry.</summary>
    public Task End(string id) =>
        Write(async history =>
        {
            var import = await Find(history, id);
            var others = (await ImportKind.All(history)).Where(other => other.IsComplete && other.Id != id);
            if (import.Steps == 0 || others.Any(other => other.Digest == import.Digest))
                Drop(history, id);
            else
                ImportKind.Put(history, import with { IsComplete = true });
        });

    public async Task Undo(string id)
    {
        await Write(async history => ImportKind.Put(history, await Find(history, id) with { IsUndone = true }));
        changes.Raise();
        await Settle();
    }

    /// <summary>Finishes any undoing that is under way.</summary>
    public Task Settle() =>
        _turns.Take(async () =>
        {
            while ((await database.Read(ImportKind.All)).Any(IsUnsettled))
            {
                await witness.Excuse(() => database.Write(NextStep));
                changes.Raise();
            }
        });

    private static bool IsUnsettled(PastImport import) => import.IsUndone || import.Applied < import.Steps;

    private static async Task<PastImport> Find(StoredHistory history, string id) =>
        await history.Transaction.Get(ImportKind.Imports, id) is { IsUndone: false } import
            ? import
            : throw new RefusedException(
                Relay("There is no such import. It may have been undone, or its data deleted.")
            );

    private static void Drop(StoredHistory history, string id)
    {
        history.Transaction.Delete(ImportKind.Imports, id);
        history.Transaction.DeleteStartingWith(ImportStepKind.Steps, id + "/");
    }

    /// <param name="text">The batch as JSON, where that is at hand.</param>
    private static async Task Apply(StoredHistory history, string key, ImportBatch batch, string? text)
    {
        var displaced = await new Displacement(history, batch).Note();
        await new FileIntake(history).Merge(batch);
        history.Transaction.Put(
            ImportStepKind.Steps,
            key,
            new(key, text ?? JsonValue.Write(batch), JsonValue.Write(displaced))
        );
    }

    // A step is missing where all of it was an account's that has been deleted.
    private static async Task NextStep(StoredHistory history)
    {
        Task<ImportStep?> StepOf(PastImport import, int number) =>
            history.Transaction.Get(ImportStepKind.Steps, ImportStep.KeyOf(import.Id, number));

        // Each browser undoes it by itself.
        history.Transaction.Changes.KeepQuiet();
        var all = await ImportKind.All(history);
        var fromUndone = all.SkipWhile(import => !import.IsUndone).ToList();
        if (fromUndone.LastOrDefault(import => import.Applied > 0) is { } newest)
        {
            if (await StepOf(newest, newest.Applied - 1) is { } step)
                await new Reversal(history, step.ReadBatch(), step.ReadDisplaced()).Run();
            ImportKind.Put(history, newest with { Applied = newest.Applied - 1 });
        }
        else if (fromUndone is [var undone, ..])
        {
            Drop(history, undone.Id);
            if (await history.Transaction.Changes.AreOn())
                ImportKind.Put(history, undone with { IsGone = true, Files = [], Accounts = [] });
        }
        else if (all.FirstOrDefault(IsUnsettled) is { } oldest)
        {
            if (await StepOf(oldest, oldest.Applied) is { } step)
                await Apply(history, step.Key, step.ReadBatch(), step.Batch);
            ImportKind.Put(history, oldest with { Applied = oldest.Applied + 1 });
        }
    }

    private Task Write(Func<StoredHistory, Task> work) => _turns.Take(() => database.Write(work));
}
