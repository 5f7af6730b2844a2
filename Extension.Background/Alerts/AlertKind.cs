using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.History;
using Tracker.Metrics.Observations;

namespace Tracker.Background.Alerts;

/// <summary>The inbox, and the webhook's queue. Only the inbox travels.</summary>
public sealed class AlertKind : IStoredKind
{
    public static readonly Table<Alert> Inbox = new("alerts", since: 2, AlertShapes.Alert);
    public static readonly Table<Alert> Deliveries = new("deliveries", since: 2, AlertShapes.Alert);

    public ITable[] Tables => [Inbox, Deliveries];

    public BackupForm Backup => BackupForm.OfRows("alert", Inbox, Merge) with { SubjectsOf = AccountOf };

    public ExportSource[] Exports => [];

    private static Table<Alert>[] Both => [Inbox, Deliveries];

    // An alert about a post names its account too, and goes with that.
    public void DeletePost(StoredHistory history, string id) { }

    public async Task DeleteAccount(StoredHistory history, AccountRecord account)
    {
        foreach (var table in Both)
        {
            var alerts = await history.Transaction.StartingWith(table, "");
            history.Transaction.DeleteAll(
                table,
                alerts.Where(alert => IsAbout(alert, account)).Select(alert => alert.Id)
            );
        }
    }

    public async Task Move(StoredHistory history, AccountRecord source, string targetKey)
    {
        foreach (var table in Both)
        {
            var alerts = await history.Transaction.StartingWith(table, "");
            foreach (var alert in alerts.Where(alert => alert.Account == source.Key))
                history.Transaction.Put(table, alert.Id, alert with { Account = targetKey });
        }
    }

    // A digest names several accounts in its text. Earlier releases left an alert under the handle that it began with.
    private static bool IsAbout(Alert alert, AccountRecord account)
    {
        bool Names(string handle) =>
            alert.Kind == Alert.Digest
                ? alert.Text.Contains($"@{handle}:")
                : alert.Account == AccountKeys.OfHandle(handle);
        return alert.Account == account.Key || account.Handles.Any(use => Names(use.Handle));
    }

    private static async Task<string[]> AccountOf(StoredHistory history, string id) =>
        (await history.Transaction.Get(Inbox, id))?.Account is { } key ? [key] : [];

    // An alert from elsewhere has been announced there. One that has been read anywhere is read.
    private static async Task Merge(StoredHistory history, Alert alert)
    {
        var known = await history.Transaction.Get(Inbox, alert.Id);
        var account = alert.Account is { } key ? await history.Accounts.KeyHere(key, alert.At) ?? key : null;
        var merged = known ?? alert with { Account = account, Announced = true };
        history.Transaction.Put(Inbox, alert.Id, merged with { Read = merged.Read || alert.Read });
    }
}
