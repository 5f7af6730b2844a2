using Tracker.Background.Storing;
using Tracker.Metrics.History;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Records;

namespace Tracker.Background.Filing;

/// <summary>The stored readings of posts and accounts, in pages. A subject is a post's id or an account's key.</summary>
public sealed class ReadingLog(Transaction transaction)
{
    public async Task<List<Reading>> All(string subject) => [.. (await Pages(subject)).SelectMany(page => page.Unpack())];

    public Task<ReadingPage[]> Pages(string subject) => transaction.StartingWith(Tables.Readings, subject + "/");

    /// <summary>Readings newer than all stored ones touch the last page only. A late one has the log replayed.</summary>
    public async Task<Timeline> Add(string subject, Timeline timeline, IEnumerable<Reading> readings)
    {
        var added = Readings.InOrder(readings.Where(reading => reading.Counts.AnyKnown()));
        if (added.Count == 0)
            return timeline;
        if (timeline.Readings > 0 && added[0].At <= timeline.LastAt)
        {
            var all = Readings.InOrder([.. await All(subject), .. added]);
            return Write(subject, Timeline.Empty, all, all);
        }

        var hasRoom = timeline.Readings % ReadingPage.Capacity > 0;
        var lastPage = hasRoom ? await transaction.Get(Tables.Readings, PageKey(subject, timeline.Readings / ReadingPage.Capacity)) : null;
        if ((lastPage?.Length ?? 0) != timeline.Readings % ReadingPage.Capacity)
            throw new DamageException(Tables.Readings.Name);
        return Write(subject, timeline, added, [.. lastPage?.Unpack() ?? [], .. added]);
    }

    public void Delete(string subject) => transaction.Rows.DeleteStartingWith(Tables.Readings.Name, subject + "/");

    private static string PageKey(string subject, int page) => $"{subject}/{Digits.Pad(page, 5)}";

    /// <param name="rows">The added readings, after those already on the page that they start on.</param>
    private Timeline Write(string subject, Timeline before, List<Reading> added, List<Reading> rows)
    {
        for (var start = 0; start < rows.Count; start += ReadingPage.Capacity)
        {
            var page = ReadingPage.Pack([.. rows.Skip(start).Take(ReadingPage.Capacity)]);
            transaction.Put(Tables.Readings, PageKey(subject, (before.Readings + start) / ReadingPage.Capacity), page);
        }

        return new(added.Aggregate(before.Current, Readings.Apply), before.Readings + added.Count, added[^1].At);
    }
}
