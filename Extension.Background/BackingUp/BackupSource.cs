using Tracker.Background.Filing;
using Tracker.Background.Messaging;
using Tracker.Background.Storing;
using Tracker.Metrics.BackingUp;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messages;

namespace Tracker.Background.BackingUp;

/// <summary>Reads the store as backup lines, a few rows at a time. What can be worked out again, such as totals, is restored by doing so.</summary>
public sealed class BackupSource(Books books)
{
    private const int RowsInPiece = 100;

    // Accounts go first, so that a restore has them when their posts arrive.
    private static readonly string[] Order = [Tables.Accounts.Name, Tables.Daily.Name, Tables.Posts.Name, Tables.Alerts.Name, Tables.Marks.Name, Tables.Sources.Name, Tables.LastSession.Name];

    public async Task<BackupPiece> Read(string from)
    {
        var slash = from.IndexOf('/');
        var (table, after) = slash < 0 ? (Order[0], "") : (from[..slash], from[(slash + 1)..]);
        if (!Order.Contains(table))
            throw new RefusedException("'from' must be empty, or the 'next' of the last reply.");
        var keys = await books.Transaction.Rows.KeysAfter(table, after, RowsInPiece);
        var entries = (await Task.WhenAll(keys.Select(key => EntryOf(table, key)))).OfType<BackupEntry>().ToList();
        var nextTable = Order.Skip(1).Select((name, before) => Order[before] == table ? name + "/" : null).OfType<string>().FirstOrDefault();
        return new(string.Concat(entries.Select(entry => JsonValue.Write(entry) + "\n")), entries.Count, keys.Length == RowsInPiece ? $"{table}/{keys[^1]}" : nextTable);
    }

    private async Task<BackupEntry?> EntryOf(string table, string key)
    {
        var rows = books.Transaction;
        if (table == Tables.Accounts.Name)
            return new() { Account = await rows.Get(Tables.Accounts, key), Readings = await books.Log.Pages(key), Insights = await books.Studio.Insights(key) };
        if (table == Tables.Posts.Name)
            return new() { Post = await rows.Get(Tables.Posts, key), Readings = await books.Log.Pages(key), Insights = await books.Studio.Insights(key) };
        if (table == Tables.Daily.Name && await rows.Get(Tables.Daily, key) is { } run)
            return new() { Daily = run, Of = key[..(key.Length - run.Name.Length - 1)] };
        if (table == Tables.Alerts.Name)
            return new() { Alert = await rows.Get(Tables.Alerts, key) };
        if (table == Tables.Marks.Name)
            return new() { Mark = await rows.Get(Tables.Marks, key), Of = key };
        if (table == Tables.Sources.Name)
            return new() { Source = await rows.Get(Tables.Sources, key) };
        return key == Tables.SessionKey ? new() { Session = await rows.Get(Tables.LastSession, key) } : null;
    }
}
