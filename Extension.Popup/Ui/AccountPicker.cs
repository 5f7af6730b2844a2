using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Ui;

public static class AccountPicker
{
    /// <summary>How many of the accounts seen last a picker lists, besides the own and watched ones.</summary>
    public const int RecentAccounts = 200;

    /// <param name="choose">Gets the account's key, or null for all accounts.</param>
    public static View Draw(Account[] accounts, string? chosenKey, bool offersAll, Action<string?> choose)
    {
        // An option's value is the handle, unless that is missing or shared.
        var sharedHandles = accounts
            .GroupBy(account => account.Handle ?? "")
            .Where(same => same.Count() > 1)
            .Select(same => same.Key)
            .ToHashSet();
        bool IsShared(Account account) => account.Handle is not null && sharedHandles.Contains(account.Handle);
        string ValueOf(Account? account) =>
            account switch
            {
                null => "",
                { Handle: { } handle } when !IsShared(account) => handle,
                _ => account.Key,
            };
        string TextOf(Account account) =>
            Formats.Name(account) + (IsShared(account) ? $" ({account.Id ?? Say("id unknown")})" : "");

        List<(string Value, string Text)> options = offersAll ? [("", Say("All accounts"))] : [];
        options.AddRange(InOrder(accounts).Select(account => (ValueOf(account), TextOf(account))));
        return Html.Select(
            "accountPicker",
            Say("Account"),
            ValueOf(accounts.FirstOrDefault(account => account.Key == chosenKey)),
            options,
            value => choose(accounts.FirstOrDefault(account => ValueOf(account) == value)?.Key)
        );
    }

    public static IEnumerable<Account> InOrder(Account[] accounts) =>
        accounts
            .OrderByDescending(account => account.Own)
            .ThenByDescending(account => account.Watched)
            .ThenBy(Formats.Name, StringComparer.Ordinal);

    /// <summary>By key, handle or id. A reused handle means the account seen last.</summary>
    public static Account? Named(Account[] accounts, string? name) =>
        name is null
            ? null
            : accounts
                .Where(account => account.Key == name || account.Handle == name || account.Id == name)
                .MaxBy(account => account.LastSeen);

    /// <summary>
    /// The user's own account, else the one seen last. One with something to show goes before one without.
    /// </summary>
    public static Account? Default(Account[] accounts) =>
        accounts
            .OrderByDescending(account => account.Own && account.PostsTracked > 0)
            .ThenByDescending(account => account.PostsTracked > 0)
            .ThenByDescending(account => account.SignedInAt)
            .ThenByDescending(account => account.LastSeen)
            .FirstOrDefault();
}
