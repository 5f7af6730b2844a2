using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Export;
using Tracker.Metrics.History;

namespace Tracker.Background.Campaigns;

public sealed class CampaignKind : IStoredKind
{
    public static readonly Table<Campaign> Campaigns = new("campaigns", since: 4, Campaign.Shape)
    {
        KeyProperty = "id",
    };

    public ITable[] Tables => [Campaigns];

    public BackupForm Backup => BackupForm.OfRows("campaign", Campaigns, Merge);

    public ExportSource[] Exports => [new(ExportTables.Payouts, PayoutsOf)];

    public static Task<Campaign[]> All(StoredHistory history) => history.Transaction.StartingWith(Campaigns, "");

    /// <summary>Notes in every campaign where a short link leads.</summary>
    public static Task Resolve(StoredHistory history, string code, PostLink? target) =>
        ChangeAll(history, link => link.Id is null && link.Code == code, campaign => campaign.Resolved(code, target));

    public static async Task<IEnumerable<string>> PostsOfAll(StoredHistory history) =>
        (await All(history)).SelectMany(campaign => campaign.PostIds);

    public static Task Remove(StoredHistory history, string id)
    {
        history.Transaction.Delete(Campaigns, id);
        return UnreadPostKind.Prune(history);
    }

    public Task Delete(StoredHistory history, Tombstone tombstone) =>
        tombstone.Kind == Tombstone.Campaign ? Remove(history, tombstone.Names[0]) : Task.CompletedTask;

    public Task<IEnumerable<string>> FollowedPosts(StoredHistory history) => PostsOfAll(history);

    // Its link goes with the account, when all of that one's posts are known.
    public void DeletePost(StoredHistory history, string id) { }

    // Otherwise refresh would follow the links, and bring the account back.
    public Task DeleteAccount(StoredHistory history, AccountRecord account)
    {
        bool IsIts(PostLink link) =>
            history.DeletedPosts.Contains(link.Key) || account.Handles.Any(use => use.Handle == link.Handle);
        return ChangeAll(history, IsIts, campaign =>
            campaign with
            {
                Links = [.. campaign.Links.Where(link => !IsIts(link))],
            }
        );
    }

    public Task Move(StoredHistory history, AccountRecord source, string targetKey) => Task.CompletedTask;

    private static async Task ChangeAll(
        StoredHistory history,
        Func<PostLink, bool> isConcerned,
        Func<Campaign, Campaign> change
    )
    {
        foreach (var campaign in (await All(history)).Where(campaign => campaign.Links.Any(isConcerned)))
            history.Transaction.Put(Campaigns, campaign.Id, change(campaign) with { SavedAt = history.Present.Now });
    }

    // A campaign is edited as a whole, so the version that was saved last stands.
    private static async Task Merge(StoredHistory history, Campaign campaign)
    {
        var present = history.Present;
        var known = await history.Transaction.Get(Campaigns, campaign.Id);
        if (
            known is null
            || Facts.Outranks(campaign, present.Rank(campaign.SavedAt), known, present.Rank(known.SavedAt))
        )
        {
            history.Transaction.Put(Campaigns, campaign.Id, campaign);
        }
    }

    private static async Task<List<string?[]>> PayoutsOf(StoredHistory history, string id) =>
        await history.Transaction.Get(Campaigns, id) is { } campaign
            ? PayoutRows.Of(await new CampaignQueries(history).Report(campaign))
            : [];
}
