using System.Text.RegularExpressions;
using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Background.Settings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.History;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Accounts;

/// <summary>Finds the account that the user means by a handle, an id, a key or a link, and has it watched.</summary>
public sealed class WatchListEditor(HistoryDatabase database, SettingsStore settings)
{
    private const int MostAtOnce = 500;

    private static readonly Regex LinkWithoutScheme = new(@"^(?:[a-z]+\.)?tiktok\.com/");

    public async Task<UserSettings> Watch(string typed, bool isWatched)
    {
        var account = await Meant(typed)
            ?? throw new RefusedException(Relay("'{typed}' is not a TikTok handle.", typed));
        return await settings.Watch([account], isWatched);
    }

    public async Task<WatchedMany> WatchAll(string[] typed)
    {
        if (typed.Length > MostAtOnce)
        {
            throw new RefusedException(
                Relay("That is {number} accounts. Add at most {most} at once.", $"{typed.Length}", $"{MostAtOnce}")
            );
        }

        var accounts = await Task.WhenAll(typed.Select(Meant));
        var changed = await settings.Watch([.. accounts.OfType<WatchedAccount>()], isWatched: true);
        return new(changed, [.. typed.Where((_, index) => accounts[index] is null)]);
    }

    /// <summary>
    /// Gives the entries that are only a number the id and handle of the stored account that they mean.
    /// </summary>
    public async Task Settle()
    {
        var current = await settings.Get();
        var found = new List<AccountRef>();
        foreach (var watched in current.WatchList.Where(watched => Digits.AreAll(watched.Handle)))
        {
            if (await Find(watched.Name) is { } account)
                found.Add(new(account.Id, account.Handle));
        }

        await settings.LearnIds(current, [.. found]);
    }

    private static string NameIn(string text)
    {
        var link = LinkWithoutScheme.IsMatch(text) ? "https://" + text : text;
        var name = TikTokAddress.Parse(link).Name ?? text;
        return AccountRef.Normalize(name) ?? name;
    }

    private static WatchedAccount? Unseen(string name)
    {
        if (AccountKeys.IdIn(name) is { } id)
            return Digits.AreAll(id) ? new(id, id) : null;
        return AccountRef.Normalize(AccountKeys.HandleIn(name) ?? name) is { } handle ? new(handle, null) : null;
    }

    private async Task<WatchedAccount?> Meant(string typed)
    {
        var name = NameIn(typed.Trim());
        var known = await Find(name);
        return (known?.Handle ?? known?.Id) is { } handle ? new(handle, known?.Id) : Unseen(name);
    }

    private Task<AccountRecord?> Find(string name) => database.Read(history => history.Accounts.Find(name));
}
