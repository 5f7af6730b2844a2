using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.History;
using Tracker.Metrics.Observations;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Background.Refresh;

/// <summary>The last request for each page. A profile's is filed under what follows the @ in its address.</summary>
public sealed class AttemptKind : IStoredKind
{
    public static readonly Table<Attempt> Attempts = new(
        "attempts",
        since: 2,
        With(
            ("at", Time),
            ("loadedAt", Optional(Time)),
            ("failure", Optional(Text)),
            ("timesBusy", Optional(Number)),
            ("state", Optional(Text))
        )
    );

    public ITable[] Tables => [Attempts];

    public BackupForm? Backup => null;

    public ExportSource[] Exports => [];

    public static string KeyOfPost(string id) => $"{id}/page";

    public static string KeyOfProfile(string name) => $"{AccountKeys.OfHandle(name)}/page";

    public static string KeyOfList(string handle) => $"{AccountKeys.OfHandle(handle)}/list";

    public static string KeyOfShortLink(string code) => $"t:{code}/page";

    public static string KeyOfTopic(string topic) => $"{topic}/page";

    public static void ForgetTopic(StoredHistory history, string topic) =>
        history.Transaction.Delete(Attempts, KeyOfTopic(topic));

    public void DeletePost(StoredHistory history, string id) => history.Transaction.Delete(Attempts, KeyOfPost(id));

    public Task DeleteAccount(StoredHistory history, AccountRecord account)
    {
        var names = account.Handles.Select(use => use.Handle).Append(account.Id).OfType<string>();
        history.Transaction.DeleteAll(
            Attempts,
            names.SelectMany(name => new[] { KeyOfProfile(name), KeyOfList(name) })
        );
        return Task.CompletedTask;
    }

    public Task Move(StoredHistory history, AccountRecord source, string targetKey) => Task.CompletedTask;
}
