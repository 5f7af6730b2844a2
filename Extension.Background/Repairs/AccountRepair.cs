using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.History;
using Tracker.Metrics.Observations;

namespace Tracker.Background.Repairs;

/// <summary>
/// Makes each account agree with its readings and its posts, and the handles and totals with the accounts.
/// </summary>
public sealed class AccountRepair(RepairSteps steps, Survey survey, PostTally tally)
{
    private readonly HashSet<string> _settled = [];
    private readonly Dictionary<string, HashSet<string>> _holders = [];

    public async Task Run()
    {
        await steps.ForEachRow(HistoryTables.Accounts.Name, CheckRows);
        var spokenOf = survey
            .Readings.Keys.Where(AccountKeys.IsKey)
            .Concat(tally.Accounts)
            .Concat(survey.WithDailyFigures);
        await steps.ForEach(spokenOf.Distinct().Where(key => !_settled.Contains(key)), Recreate);
        await steps.ForEach(survey.Holders.Keys.Concat(_holders.Keys).Distinct().Where(HasOtherHolders), CheckHandles);
        await steps.Run(CheckOverall);
    }

    private async Task CheckRows(Transaction transaction, RawRow[] rows)
    {
        await tally.CatchUp(transaction);
        var log = new ReadingLog(transaction);
        foreach (var row in rows)
        {
            var isSound = survey.KeepIfSound(transaction, HistoryTables.Accounts.Name, row);
            var account = isSound
                ? row.Value!.Trusted<AccountRecord>()
                : Salvage.Account(
                    row.Key,
                    row.Value,
                    survey,
                    await Salvage.LastRead(log, row.Key) ?? transaction.Present.Now
                );
            await Settle(transaction, log, account, isSound);
        }

        await log.Save();
    }

    private async Task Recreate(Transaction transaction, string[] keys)
    {
        var log = new ReadingLog(transaction);
        foreach (var key in keys)
        {
            if (await transaction.Get(HistoryTables.Accounts, key) is not null)
                continue;
            await tally.CatchUp(transaction);
            var lastRead = await Salvage.LastRead(log, key);
            var isEmpty = lastRead is null && tally.Of(key).Posts == 0;
            if (isEmpty && (await new StudioFigures(transaction).Runs(key)).Length == 0)
                continue;
            var account = Salvage.Account(key, null, survey, lastRead ?? transaction.Present.Now);
            await Settle(transaction, log, account, isStored: false);
        }

        await log.Save();
    }

    private async Task Settle(Transaction transaction, ReadingLog log, AccountRecord account, bool isStored)
    {
        var timeline = await Salvage.Relogged(log, account.Key, account.Timeline, survey);
        var sound = (account with { Timeline = timeline, Totals = tally.Of(account.Key) }).Indexed();
        if (!isStored || sound != account)
            transaction.Put(HistoryTables.Accounts, account.Key, sound);
        _settled.Add(account.Key);
        foreach (var handle in account.Handles.Select(use => StoredAccounts.LookUpForm(use.Handle)))
            (_holders.GetValueOrDefault(handle) ?? (_holders[handle] = [])).Add(account.Key);
    }

    private static string Listed(IEnumerable<string> keys) => string.Join(" ", keys.Order(StringComparer.Ordinal));

    private HashSet<string> FoundWith(string handle) => _holders.GetValueOrDefault(handle) ?? [];

    private bool HasOtherHolders(string handle) =>
        Listed(FoundWith(handle)) != Listed(survey.Holders.GetValueOrDefault(handle) ?? []);

    private async Task CheckHandles(Transaction transaction, string[] handles)
    {
        foreach (var handle in handles)
        {
            var stored = (await transaction.Get(HistoryTables.Handles, handle))?.Keys ?? [];
            var candidates = stored.Concat(FoundWith(handle)).Distinct().Order(StringComparer.Ordinal);
            var accounts = await Task.WhenAll(candidates.Select(key => transaction.Get(HistoryTables.Accounts, key)));
            string[] holders =
            [
                .. accounts
                    .OfType<AccountRecord>()
                    .Where(account => account.Handles.Any(use => StoredAccounts.LookUpForm(use.Handle) == handle))
                    .Select(account => account.Key),
            ];
            if (Listed(holders) == Listed(stored))
                continue;
            if (holders.Length == 0)
                transaction.Delete(HistoryTables.Handles, handle);
            else
                transaction.Put(HistoryTables.Handles, handle, new(holders));
        }
    }

    private async Task CheckOverall(Transaction transaction)
    {
        // Writes since the survey set a damaged row aside have counted from zero, and may have gone below it.
        var row = await transaction.Rows.Get(HistoryTables.Overall.Name, HistoryTables.Overall.Key);
        var stored = row?.Trusted<Totals>() ?? Totals.Zero;
        await tally.CatchUp(transaction);
        if (stored != tally.Overall)
            transaction.Put(HistoryTables.Overall, tally.Overall);
    }
}
