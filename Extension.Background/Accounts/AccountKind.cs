using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Export;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Background.Accounts;

[ObjectLiteral]
public sealed record AccountLine(AccountRecord Account, ReadingPage[] Readings, Insight[] Insights);

/// <summary>Accounts, with their handles, readings and insights.</summary>
public sealed class AccountKind : IStoredKind
{
    private static readonly Func<JsonValue?, bool> IsLine = With(
        ("account", AccountRecord.Shape),
        ("readings", ListOf(ReadingPage.Shape)),
        ("insights", ListOf(Insight.Shape))
    );

    public ITable[] Tables => [HistoryTables.Accounts, HistoryTables.Handles];

    public BackupForm Backup => new("account", HistoryTables.Accounts, IsLine, LineOf, Merge) { NewsOf = NewsOf };

    public ExportSource[] Exports => [new(ExportTables.Accounts, RowsOf)];

    public void DeletePost(StoredHistory history, string id) { }

    public Task DeleteAccount(StoredHistory history, AccountRecord account)
    {
        DeleteFigures(history, account.Key);
        return history.Accounts.Remove(account);
    }

    public async Task Move(StoredHistory history, AccountRecord source, string targetKey)
    {
        await history.Accounts.Merge(source with { Key = targetKey, Handles = [] });
        await history.Studio.AddInsights(targetKey, await history.Studio.Insights(source.Key));
        await history.AddAccountReadings(targetKey, await history.Log.Stored(source.Key));
        DeleteFigures(history, source.Key);
    }

    private static void DeleteFigures(StoredHistory history, string key)
    {
        history.Log.Delete(key);
        history.Studio.DeleteInsights(key);
    }

    private static Task<string?> LineOf(StoredHistory history, string key) => NewsOf(history, key, Moment.Epoch);

    private static async Task<string?> NewsOf(StoredHistory history, string key, Moment? since)
    {
        if (await history.Accounts.Get(key) is not { } account)
            return null;
        var readings = await history.Log.PagesSince(key, since);
        return JsonValue.Write(new AccountLine(account, readings, await history.Studio.Insights(key)));
    }

    private static async Task Merge(StoredHistory history, List<JsonValue> lines)
    {
        foreach (var line in lines)
            await MergeOne(history, line.Trusted<AccountLine>());
    }

    // Counts and totals are worked out again, from the readings and the posts.
    private static async Task MergeOne(StoredHistory history, AccountLine line)
    {
        var account = line.Account;
        var key = AccountKeys.HandleIn(account.Key) is { } handle
            ? await history.Accounts.Resolve(new(null, handle), account.LastSeen)
            : account.Key;
        var handles = key == account.Key ? account.Handles : [];
        await history.Accounts.Merge(
            account with
            {
                Key = key,
                Handles = handles,
                Timeline = Timeline.Empty,
                Totals = Totals.Zero,
            }
        );
        await history.AddAccountReadings(key, line.Readings.SelectMany(page => page.Unpack()));
        await history.Studio.AddInsights(key, line.Insights);
        foreach (var use in account.Id is null ? [] : account.Handles)
            await history.JoinHandleOnly(use.Handle, key);
    }

    private static async Task<List<string?[]>> RowsOf(StoredHistory history, string name)
    {
        if (await history.Accounts.Find(name) is not { } account)
            return [];
        var points = Readings.Changes(await history.Log.All(account.Key));
        return [.. points.Select(point => ExportRows.OfAccountPoint(account, point))];
    }
}
