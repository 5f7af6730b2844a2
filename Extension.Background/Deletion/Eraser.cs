using Tracker.Background.Checks;
using Tracker.Background.History;
using Tracker.Background.Settings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Observations;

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
        await witness.Excuse(() => database.Write(EmptyAllTables));
    }

    public async Task DeleteAccount(string name)
    {
        if ((await database.Read(history => history.Accounts.Find(name)) ?? Unseen(name)) is not { } account)
            return;
        await settings.Drop(account);
        await witness.Excuse(() =>
            database.Write(async history => await history.DeleteAccount(await history.Accounts.Find(name) ?? account))
        );
    }

    /// <summary>It can be watched, and have had its page requested, without ever having given a number.</summary>
    private static AccountRecord? Unseen(string name)
    {
        if (AccountKeys.IdIn(name) is { } id)
            return AccountRecord.Sighted(name, id, null, Moment.Epoch);
        var handle = AccountRef.Normalize(AccountKeys.HandleIn(name) ?? name);
        return handle is null ? null : AccountRecord.Sighted(AccountKeys.OfHandle(handle), null, handle, Moment.Epoch);
    }

    private Task EmptyAllTables(StoredHistory history)
    {
        foreach (var table in database.Kinds.SelectMany(kind => kind.Tables))
            history.Transaction.DeleteStartingWith(table, "");
        return Task.CompletedTask;
    }
}
