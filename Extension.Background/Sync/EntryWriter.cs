using Tracker.Background.History;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Sync;

namespace Tracker.Background.Sync;

/// <summary>A stored row that is to be sent.</summary>
/// <param name="ReadingsSince">Of a post or an account. Null sends none of them.</param>
public sealed record Outgoing(BackupForm Form, string Key, Moment? ReadingsSince);

/// <summary>Turns stored rows into the entries of a file.</summary>
public static class EntryWriter
{
    /// <summary>A row that is gone gives none.</summary>
    public static async Task<List<string>> Write(StoredHistory history, IEnumerable<Outgoing> rows) =>
        [.. (await Task.WhenAll(rows.Select(row => EntryOf(history, row)))).OfType<string>()];

    private static async Task<string?> EntryOf(StoredHistory history, Outgoing row)
    {
        var (form, key, since) = row;
        if (await (form.NewsOf?.Invoke(history, key, since) ?? form.LineOf(history, key)) is not { } line)
            return null;
        var subjects = form.SubjectsOf is { } subjectsOf ? await subjectsOf(history, key) : [key.Split('/')[0]];
        var names = await Task.WhenAll(subjects.Select(subject => NamesOf(history, subject)));
        return SyncEntry.TextOf([.. names.SelectMany(ofOne => ofOne)], line);
    }

    // What is about a post is deleted with the post's account.
    private static async Task<string[]> NamesOf(StoredHistory history, string subject)
    {
        var key = Digits.AreAll(subject) ? (await history.Post(subject))?.Claim.Account ?? subject : subject;
        return AccountKeys.IsKey(key) && await history.Accounts.Get(key) is { } account
            ? Tombstone.NamesOf(account)
            : [key];
    }
}
