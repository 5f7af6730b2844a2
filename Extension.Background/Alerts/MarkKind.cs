using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Background.Alerts;

/// <param name="Of">Its key: the subject, a slash and the event.</param>
[ObjectLiteral]
public sealed record MarkLine(Mark Mark, string Of);

/// <summary>What has fired, for each post and account.</summary>
public sealed class MarkKind : IStoredKind
{
    /// <summary>The subject of the marks that say when this browser last checked.</summary>
    public const string Clock = "clock:";

    public static readonly Table<Mark> Marks = new("marks", since: 2, AlertShapes.Mark);

    // An account has a mark for each threshold that it has passed, and a few more.
    private const int MostOfAccount = 1000;

    public ITable[] Tables => [Marks];

    public BackupForm Backup =>
        new("mark", Marks, With(("mark", AlertShapes.Mark), ("of", Text)), LineOf, Merge) { NewsOf = NewsOf };

    public ExportSource[] Exports => [];

    public void DeletePost(StoredHistory history, string id) => history.Transaction.DeleteStartingWith(Marks, id + "/");

    public Task DeleteAccount(StoredHistory history, AccountRecord account)
    {
        history.Transaction.DeleteStartingWith(Marks, account.Key + "/");
        return Task.CompletedTask;
    }

    public async Task Move(StoredHistory history, AccountRecord source, string targetKey)
    {
        var rows = history.Transaction;
        var prefix = source.Key + "/";
        var keys = await rows.Rows.KeysAfter(Marks.Name, prefix, MostOfAccount);
        foreach (var key in keys.Where(key => key.StartsWith(prefix, StringComparison.Ordinal)))
        {
            if (await rows.Get(Marks, key) is { } mark)
                await Add(rows, targetKey + key[source.Key.Length..], mark);
        }

        rows.DeleteStartingWith(Marks, prefix);
    }

    // The newer one holds the state that its rule saw last.
    private static async Task Add(Transaction rows, string key, Mark mark)
    {
        var known = await rows.Get(Marks, key);
        if (known is null || Facts.Outranks(mark, rows.Present.Rank(mark.At), known, rows.Present.Rank(known.At)))
            rows.Put(Marks, key, mark);
    }

    private static async Task<string?> LineOf(StoredHistory history, string key) =>
        await history.Transaction.Get(Marks, key) is { } mark ? JsonValue.Write(new MarkLine(mark, key)) : null;

    private static Task<string?> NewsOf(StoredHistory history, string key, Moment? since) =>
        key.StartsWith(Clock, StringComparison.Ordinal) ? Task.FromResult<string?>(null) : LineOf(history, key);

    private static async Task Merge(StoredHistory history, List<JsonValue> lines)
    {
        foreach (var line in lines.Select(line => line.Trusted<MarkLine>()))
        {
            var subject = line.Of.Split('/')[0];
            if (subject == Clock)
                continue;
            var here = AccountKeys.IsKey(subject) ? await history.Accounts.KeyHere(subject, line.Mark.At) : null;
            await Add(history.Transaction, (here ?? subject) + line.Of[subject.Length..], line.Mark);
        }
    }
}
