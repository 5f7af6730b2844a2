using Tracker.Background.Collecting;
using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Earnings;
using Tracker.Metrics.Export;
using Tracker.Metrics.History;
using Tracker.Metrics.Observations;

namespace Tracker.Background.Earnings;

/// <summary>Accounts' income by day.</summary>
public sealed class IncomeKind : IStoredKind, IIntakeStep
{
    public static readonly Table<IncomeRecord> Income = new("income", since: 4, IncomeRecord.Shape);

    public ITable[] Tables => [Income];

    public BackupForm Backup => BackupForm.OfRows("income", Income, Merge);

    public ExportSource[] Exports =>
        [new(ExportTables.Earnings, (history, name) => new EarningQueries(history).Rows(name, EarningRows.OfDays))];

    public static Task<IncomeRecord[]> Of(StoredHistory history, string account) =>
        history.Transaction.StartingWith(Income, account + "/");

    public async Task Take(StoredHistory history, Findings findings, IntakeContext context)
    {
        if (findings.Income is not { Length: > 0 } income)
        {
            return;
        }

        var account = await new Merger(history).AddStudioOwner(context.Owner, findings.At);
        foreach (var series in income)
        {
            await Add(history, account, series);
        }
    }

    public void DeletePost(StoredHistory history, string id) { }

    public Task DeleteAccount(StoredHistory history, AccountRecord account)
    {
        history.Transaction.DeleteStartingWith(Income, account.Key + "/");
        return Task.CompletedTask;
    }

    public async Task Move(StoredHistory history, AccountRecord source, string targetKey)
    {
        foreach (var record in await Of(history, source.Key))
        {
            await Add(history, targetKey, record.Series);
        }

        await DeleteAccount(history, source);
    }

    private static async Task Add(StoredHistory history, string account, IncomeSeries series)
    {
        var key = new IncomeRecord(account, series).Key;
        var known = await history.Transaction.Get(Income, key);
        history.Transaction.Put(Income, key, new(account, series.Merge(known?.Series, history.Present)));
    }

    private static async Task Merge(StoredHistory history, IncomeRecord record)
    {
        var seenAt = record.Series.Days.FirstOrDefault()?.At ?? Moment.Epoch;
        await Add(history, await history.Accounts.KeyHereOrAdded(record.Account, seenAt), record.Series);
    }
}
