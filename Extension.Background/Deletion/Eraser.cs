using Tracker.Background.Checks;
using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Background.Settings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.History;
using Tracker.Metrics.Observations;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Deletion;

/// <summary>Deletes collected data, and what in the settings would collect or name it again.</summary>
public sealed class Eraser(HistoryDatabase database, SettingsStore settings, Witness witness)
{
    // The watch list goes first in both, so that refresh cannot slip a page in behind the deletion.
    public async Task DeleteEverything()
    {
        // A database that cannot be opened refuses here, before any setting has changed.
        await database.Read(history => history.Accounts.Overall());
        await settings.DropAllAccounts();
        await Erase(EmptyAllTables);
    }

    public async Task DeleteAccount(string name, bool isEverywhere)
    {
        var (found, isSynced) = await database.Read(async history =>
            (await history.Accounts.Find(name), await history.Transaction.Changes.AreOn())
        );
        if ((found ?? Unseen(name)) is not { } account)
            return;
        if (isEverywhere && !isSynced)
        {
            throw new RefusedException(
                Relay("An account can be deleted everywhere only while sync is on and has exchanged.")
            );
        }

        Task Mark(StoredHistory history) =>
            Tombstones.Add(history, Tombstone.Account, Tombstone.NamesOf(account), isEverywhere);

        // First, so that taking it off the watch list is known to be for this browser alone.
        var isHereOnly = isSynced && !isEverywhere;
        if (isHereOnly)
            await database.Write(Mark);
        await settings.Drop(account, keepsRules: isHereOnly);
        await Erase(async history =>
        {
            if (isHereOnly)
                history.Transaction.Changes.KeepQuiet();
            await history.DeleteAccount(await history.Accounts.Find(name) ?? account);
            await Mark(history);
        });
    }

    /// <summary>
    /// Deletes what another browser has deleted everywhere. That one has changed the shared settings.
    /// </summary>
    public Task Follow(Tombstone tombstone) =>
        Erase(async history =>
        {
            history.Transaction.Changes.KeepQuiet();
            Tombstones.Put(history, tombstone);
            foreach (var kind in database.Kinds)
                await kind.Delete(history, tombstone);
            foreach (var name in tombstone.Kind == Tombstone.Account ? tombstone.Names : [])
            {
                var key = await history.Accounts.KeyHere(name, history.Present.Now);
                if (
                    key is not null
                    && await history.Accounts.Get(key) is { } account
                    && tombstone.Covers(Tombstone.NamesOf(account))
                )
                {
                    await history.DeleteAccount(account);
                }
            }
        });

    /// <summary>It can be watched, and have had its page requested, without ever having given a number.</summary>
    private static AccountRecord? Unseen(string name)
    {
        if (AccountKeys.IdIn(name) is { } id)
            return AccountRecord.Sighted(name, id, null, Moment.Epoch);
        var handle = AccountRef.Normalize(AccountKeys.HandleIn(name) ?? name);
        return handle is null ? null : AccountRecord.Sighted(AccountKeys.OfHandle(handle), null, handle, Moment.Epoch);
    }

    private Task Erase(Func<StoredHistory, Task> work) => witness.Excuse(() => database.Write(work));

    private Task EmptyAllTables(StoredHistory history)
    {
        foreach (var table in database.Kinds.SelectMany(kind => kind.Tables))
            history.Transaction.DeleteStartingWith(table, "");
        return Task.CompletedTask;
    }
}
