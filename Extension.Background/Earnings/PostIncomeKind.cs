using Tracker.Background.Collecting;
using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.Earnings;
using Tracker.Metrics.Export;
using Tracker.Metrics.History;
using Tracker.Metrics.Observations;

namespace Tracker.Background.Earnings;

/// <summary>What posts have earned. It goes with the post, whichever account that proves to be of.</summary>
public sealed class PostIncomeKind : IStoredKind, IIntakeStep
{
    public static readonly Table<PostIncomeRecord> PostIncome = new("postIncome", since: 4, PostIncomeRecord.Shape);

    public ITable[] Tables => [PostIncome];

    public BackupForm Backup => BackupForm.OfRows("postIncome", PostIncome, Add);

    public ExportSource[] Exports =>
        [
            new(ExportTables.PostEarnings, (history, name) =>
                new EarningQueries(history).Rows(name, (_, report) => EarningRows.OfPosts(report))
            ),
        ];

    public async Task Take(StoredHistory history, Findings findings, IntakeContext context)
    {
        foreach (var seen in findings.PostIncome ?? [])
        {
            if (await history.Post(seen.Id) is not null)
            {
                await Add(history, PostIncomeRecord.Of(seen, findings.At));
            }
        }
    }

    public void DeletePost(StoredHistory history, string id) =>
        history.Transaction.DeleteStartingWith(PostIncome, id + "/");

    public Task DeleteAccount(StoredHistory history, AccountRecord account) => Task.CompletedTask;

    public Task Move(StoredHistory history, AccountRecord source, string targetKey) => Task.CompletedTask;

    private static async Task Add(StoredHistory history, PostIncomeRecord record)
    {
        var known = await history.Transaction.Get(PostIncome, record.Key) ?? record;
        history.Transaction.Put(PostIncome, record.Key, known.Merge(record, history.Present));
    }
}
