using Tracker.Background.Filing;
using Tracker.Background.Storing;
using Tracker.Metrics.Messages;

namespace Tracker.Background.Collecting;

/// <summary>Deletes collected data. Settings stay.</summary>
public sealed class Eraser(IDatabase database)
{
    public async Task<Done> Delete(string? account)
    {
        await database.Write(transaction => account is null ? DeleteEverything(transaction) : DeleteAccount(new(transaction), account));
        return new();
    }

    private static Task DeleteEverything(ITransaction transaction)
    {
        foreach (var table in Tables.Names)
            transaction.DeleteStartingWith(table, "");
        return Task.CompletedTask;
    }

    private static async Task DeleteAccount(Books books, string name)
    {
        if (await books.Accounts.Find(name) is not { } account)
            return;
        await books.DeleteAccount(account);
        await books.Accounts.Save();
        if ((await books.Transaction.Get(Tables.LastSession, Tables.SessionKey))?.Account?.IsSameAs(new(account.Id, account.Handle)) == true)
            books.Transaction.Delete(Tables.LastSession, Tables.SessionKey);
    }
}
