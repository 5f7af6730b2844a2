using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.History;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Texts;

namespace Tracker.Background.Import;

/// <summary>How the user wants tables with some set of headers read. The newest choice wins.</summary>
public sealed class ColumnChoiceKind : IStoredKind
{
    public static readonly Table<ColumnChoice> Choices = new("columnChoices", since: 5, ColumnChoice.Shape);

    public ITable[] Tables => [Choices];

    public BackupForm Backup => BackupForm.OfRows("columnChoice", Choices, Add);

    public ExportSource[] Exports => [];

    public static async Task Add(StoredHistory history, ColumnChoice choice)
    {
        var key = Fingerprint.Of(choice.Headers);
        var known = await history.Transaction.Get(Choices, key);
        if (known is null || Facts.Outranks(choice, choice.At, known, history.Present.Rank(known.At)))
            history.Transaction.Put(Choices, key, choice);
    }

    public void DeletePost(StoredHistory history, string id) { }

    public Task DeleteAccount(StoredHistory history, AccountRecord account) => Task.CompletedTask;

    public Task Move(StoredHistory history, AccountRecord source, string targetKey) => Task.CompletedTask;
}
