using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.History;

namespace Tracker.Background.Repairs;

/// <summary>Adds up the posts over many transactions, and stays right while others change them in between.</summary>
public sealed class PostTally
{
    private readonly Dictionary<string, (string Account, Totals Totals)> _shares = [];
    private readonly Dictionary<string, Totals> _byAccount = [];
    private readonly HashSet<string> _changed = [];

    public List<string> Accounts => [.. _byAccount.Keys];

    public List<string> Changed => [.. _changed];

    public Totals Overall => _byAccount.Values.Aggregate(Totals.Zero, (sum, totals) => sum.Add(totals, 1));

    public bool Has(string id) => _shares.ContainsKey(id);

    public Totals Of(string account) => _byAccount.GetValueOrDefault(account) ?? Totals.Zero;

    /// <param name="id">Null when all posts are deleted.</param>
    public void NoteChange(string? id)
    {
        if (id is not null)
        {
            _changed.Add(id);
            return;
        }

        _shares.Clear();
        _byAccount.Clear();
    }

    /// <summary>Replaces whatever was counted for that id.</summary>
    public void Count(string id, PostRecord? post)
    {
        _changed.Remove(id);
        if (_shares.TryGetValue(id, out var old))
            _byAccount[old.Account] = Of(old.Account).Add(old.Totals, -1);
        _shares.Remove(id);
        if (post is null)
            return;
        var account = post.Claim.Account;
        var totals = Totals.Of(post);
        _shares[id] = (account, totals);
        _byAccount[account] = Of(account).Add(totals, 1);
    }

    public async Task Recount(Transaction transaction, IEnumerable<string> ids) =>
        await Task.WhenAll(ids.Select(id => RecountOne(transaction, id)));

    /// <summary>
    /// Makes the tally match the posts as a transaction sees them. That must have read something already.
    /// </summary>
    public Task CatchUp(Transaction transaction) => Recount(transaction, Changed);

    private async Task RecountOne(Transaction transaction, string id) =>
        Count(id, await transaction.Get(HistoryTables.Posts, id));
}
