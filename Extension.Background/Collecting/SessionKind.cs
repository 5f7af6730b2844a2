using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Background.Collecting;

[ObjectLiteral]
public sealed record SessionLine(Session Session);

/// <summary>Who is signed in. All tabs share one session, so the newest statement holds for them all.</summary>
public sealed class SessionKind : IStoredKind
{
    private static readonly Slot<Session> Latest = new("session", Session.Shape);

    public ITable[] Tables => [Latest];

    public BackupForm Backup =>
        new("session", Latest, With(("session", Session.Shape)), LineOf, Merge) { IsOfThisBrowser = true };

    public ExportSource[] Exports => [];

    /// <summary>Returns the latest session that any tab has stated.</summary>
    public static async Task<Session?> Follow(Transaction transaction, Session? stated)
    {
        var latest = await transaction.Get(Latest);
        if (stated is null)
            return latest;
        if (latest is not null && transaction.Present.Rank(latest.At) > transaction.Present.Rank(stated.At))
            return latest;
        transaction.Put(Latest, stated);
        return stated;
    }

    public void DeletePost(StoredHistory history, string id) { }

    // With no session at all, an old tab of another account would count as signed in, and take this one's replies.
    public async Task DeleteAccount(StoredHistory history, AccountRecord account)
    {
        var latest = await history.Transaction.Get(Latest);
        if (latest?.Account?.IsSameAs(new(account.Id, account.Handle)) == true)
            history.Transaction.Put(Latest, new(null, history.Present.Now));
    }

    public Task Move(StoredHistory history, AccountRecord source, string targetKey) => Task.CompletedTask;

    private static async Task<string?> LineOf(StoredHistory history, string key) =>
        key == Latest.Key && await history.Transaction.Get(Latest) is { } session
            ? JsonValue.Write(new SessionLine(session))
            : null;

    // It describes one browser, so this one's own goes first.
    private static async Task Merge(StoredHistory history, List<JsonValue> lines)
    {
        if (await history.Transaction.Get(Latest) is null)
            history.Transaction.Put(Latest, lines[0].Trusted<SessionLine>().Session);
    }
}
