using Tracker.Background.Storage;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Observations;

namespace Tracker.Background.History;

/// <summary>
/// The accounts and totals that one transaction works on. Each is read once, and written once by <see cref="Save"/>.
/// </summary>
public sealed class StoredAccounts(Transaction transaction)
{
    private readonly Dictionary<string, AccountRecord?> _accounts = [];
    private readonly Dictionary<string, string[]> _holders = [];
    private readonly HashSet<string> _changed = [];
    private Totals? _overall;
    private Totals? _storedOverall;

    public async Task<AccountRecord?> Get(string key) =>
        _accounts.TryGetValue(key, out var known)
            ? known
            : _accounts[key] = await transaction.Get(HistoryTables.Accounts, key);

    /// <summary>
    /// Reads at once what sighting these accounts would read one by one. Nothing may change them meanwhile.
    /// </summary>
    public async Task ReadAhead(List<AccountRef> accounts)
    {
        var handles = accounts.Select(account => account.Handle).OfType<string>().Distinct().ToList();
        var keys = accounts
            .Select(account => account.Id)
            .OfType<string>()
            .Distinct()
            .Select(AccountKeys.OfId)
            .Concat(handles.Select(AccountKeys.OfHandle));
        List<Task> reads = [Overall(), .. keys.Select(Get), .. handles.Select(HolderKeys)];
        await Task.WhenAll(reads);
    }

    /// <summary>
    /// The key of an account as it was named at a moment. A bare handle means whoever was seen with it nearest to that
    /// moment.
    /// </summary>
    public async Task<string> Resolve(AccountRef? account, Moment at)
    {
        if (account?.Id is { } id)
            return AccountKeys.OfId(id);
        if (account?.Handle is not { } handle)
            return AccountKeys.Unknown;
        var holders = (await Holders(handle)).Where(holder =>
            holder.Id is not null && holder.DistanceFrom(handle, at) is not null
        );
        return holders.MinBy(holder => holder.DistanceFrom(handle, at))?.Key ?? AccountKeys.OfHandle(handle);
    }

    /// <summary>
    /// The account that a request means by a handle, an id or a key. A reused handle means its latest holder.
    /// </summary>
    public async Task<AccountRecord?> Find(string name)
    {
        var handle = LookUpForm(name);
        var holders = (await Holders(handle))
            .OrderBy(holder => AccountKeys.IsAdvertiser(holder.Key))
            .ThenBy(holder => LookUpForm(holder.Handle ?? "") != handle)
            .ThenByDescending(holder => holder.Handles.LastOrDefault()?.Last);
        return (AccountKeys.IsKey(name) ? await Get(name) : null)
            ?? holders.FirstOrDefault()
            ?? await Get(AccountKeys.OfId(name));
    }

    /// <summary>The one seen last comes first.</summary>
    public async Task<AccountRecord[]> Recent(int? limit = null)
    {
        var accounts = await transaction.Scan(HistoryTables.AccountsByRecency, "", limit: limit);
        return [.. accounts.Select(account => account.AsOf(transaction.Present))];
    }

    /// <summary>The one signed in to last comes first.</summary>
    public Task<AccountRecord[]> Own(int? limit = null)
    {
        Save();
        return transaction.Scan(HistoryTables.OwnAccounts, "", limit: limit);
    }

    /// <summary>
    /// What a backup knew only by handle may be known by its id here. Null if it is not known at all.
    /// </summary>
    public async Task<string?> KeyHere(string key, Moment at)
    {
        if (await Get(key) is not null)
            return key;
        if (AccountKeys.HandleIn(key) is not { } handle)
            return null;
        return (await Get(await Resolve(new(null, handle), at)) ?? await Find(handle))?.Key;
    }

    /// <summary>For a line of a backup, whose account may have been first seen while that was being written.</summary>
    public async Task<string> KeyHereOrAdded(string key, Moment at)
    {
        if (await KeyHere(key, at) is { } known)
            return known;
        await Merge(AccountRecord.Sighted(key, AccountKeys.IdIn(key), AccountKeys.HandleIn(key), at));
        return key;
    }

    /// <summary>Adds an account, or what a sighting says to the one that is there.</summary>
    public async Task Merge(AccountRecord sighting)
    {
        var known = await Get(sighting.Key);
        var present = transaction.Present;
        if (known is not null && present.IsAhead(known.LastSeen))
            await new StudioFigures(transaction).UndateRuns(known.Key);
        Set(known?.AsOf(present).Merge(sighting.AsOf(present)) ?? sighting.AsOf(present));
        foreach (var use in sighting.Handles)
            await SetHolder(use.Handle, sighting.Key, holds: true);
    }

    public void Set(AccountRecord account)
    {
        _accounts[account.Key] = account;
        _changed.Add(account.Key);
    }

    /// <summary>Like <see cref="Set"/>, for an account that may have lost handles.</summary>
    public async Task Replace(AccountRecord before, AccountRecord after)
    {
        Set(after);
        foreach (var lost in before.Handles.Where(use => after.Handles.All(kept => kept.Handle != use.Handle)))
            await SetHolder(lost.Handle, after.Key, holds: false);
    }

    /// <summary>
    /// Adds a post to the totals of its account and of all accounts or, with a sign of -1, takes it out.
    /// </summary>
    public async Task Count(PostRecord post, int sign)
    {
        var share = Totals.Of(post);
        _overall = (_overall ?? await Overall()).Add(share, sign);
        if (await Get(post.Claim.Account) is { } account)
            Set(account with { Totals = account.Totals.Add(share, sign) });
    }

    public async Task Remove(AccountRecord account)
    {
        _accounts[account.Key] = null;
        _changed.Add(account.Key);
        foreach (var use in account.Handles)
            await SetHolder(use.Handle, account.Key, holds: false);
    }

    public void Save()
    {
        foreach (var key in _changed)
        {
            if (_accounts[key] is { } account)
                transaction.Put(HistoryTables.Accounts, key, account.Indexed());
            else
                transaction.Delete(HistoryTables.Accounts, key);
        }

        _changed.Clear();
        if (_overall is not null && _overall != _storedOverall)
            transaction.Put(HistoryTables.Overall, _storedOverall = _overall);
    }

    // Advertisers' names need not be valid handles.
    public static string LookUpForm(string name) => AccountRef.Normalize(name) ?? name;

    public async Task<Totals> Overall() =>
        _overall ??= _storedOverall = await transaction.Get(HistoryTables.Overall) ?? Totals.Zero;

    private async Task<string[]> HolderKeys(string handle) =>
        _holders.GetValueOrDefault(handle)
        ?? (_holders[handle] = (await transaction.Get(HistoryTables.Handles, handle))?.Keys ?? []);

    private async Task<List<AccountRecord>> Holders(string handle)
    {
        var holders = new List<AccountRecord>();
        foreach (var key in await HolderKeys(handle))
        {
            if (await Get(key) is { } holder)
                holders.Add(holder);
        }

        return holders;
    }

    private async Task SetHolder(string name, string key, bool holds)
    {
        var handle = LookUpForm(name);
        var keys = await HolderKeys(handle);
        if (keys.Contains(key) == holds)
            return;
        _holders[handle] = keys = holds
            ? [.. keys.Append(key).Order(StringComparer.Ordinal)]
            : [.. keys.Where(holder => holder != key)];
        if (keys.Length > 0)
            transaction.Put(HistoryTables.Handles, handle, new(keys));
        else
            transaction.Delete(HistoryTables.Handles, handle);
    }
}
