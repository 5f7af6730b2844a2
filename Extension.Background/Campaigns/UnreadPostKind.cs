using Tracker.Background.Collecting;
using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Background.Campaigns;

/// <summary>A campaign's post that TikTok has not shown since the first look, and that so has no record.</summary>
[ObjectLiteral]
public sealed record UnreadPost(string Id, Miss[] Misses);

public sealed class UnreadPostKind : IStoredKind, IIntakeStep
{
    public static readonly Table<UnreadPost> Unread = new(
        "unread",
        since: 4,
        Where(With(("id", Id), ("misses", Misses.Shape)), row => row.At("misses") is not null)
    )
    {
        KeyProperty = "id",
    };

    public ITable[] Tables => [Unread];

    public BackupForm Backup => BackupForm.OfRows("unread", Unread, Add);

    public ExportSource[] Exports => [];

    /// <summary>Removes the rows that no campaign needs any more.</summary>
    public static async Task Prune(StoredHistory history)
    {
        var followed = (await CampaignKind.PostsOfAll(history)).ToHashSet();
        var rows = await history.Transaction.StartingWith(Unread, "");
        history.Transaction.DeleteAll(Unread, rows.Select(row => row.Id).Where(id => !followed.Contains(id)));
    }

    public async Task Take(StoredHistory history, Findings findings, IntakeContext context)
    {
        if (
            findings.Absence is { PostId: { } id } absence
            && await history.Post(id) is null
            && await history.IsFollowed(id)
        )
        {
            await Add(history, new(id, [new(absence.State, findings.At)]));
        }
    }

    public void DeletePost(StoredHistory history, string id) => history.Transaction.Delete(Unread, id);

    public Task DeleteAccount(StoredHistory history, AccountRecord account) => Prune(history);

    public Task Move(StoredHistory history, AccountRecord source, string targetKey) => Task.CompletedTask;

    private static async Task Add(StoredHistory history, UnreadPost post)
    {
        var known = await history.Transaction.Get(Unread, post.Id);
        var misses = Misses.Merge(known?.Misses, post.Misses).AsOf(history.Present);
        history.Transaction.Put(Unread, post.Id, new(post.Id, misses ?? []));
    }
}
