using Tracker.Background.Storage;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;

namespace Tracker.Background.History;

/// <summary>
/// The stored readings of posts and accounts: in pages, and the newest in the journal. A subject is a post's id or an
/// account's key.
/// </summary>
public sealed class ReadingLog(Transaction transaction)
{
    private readonly Journal _journal = new(transaction);

    /// <summary>The readings that history is drawn from: without those of a wrong clock, and doubtful zeros.</summary>
    public async Task<List<Reading>> All(string subject)
    {
        var readings = DoubtfulZeros.Screened(UndatedReadings.Dated(await Stored(subject), transaction.Present), []);
        return AccountKeys.IsKey(subject) ? DoubtfulZeros.WithoutFalseStart(readings) : readings;
    }

    public async Task<List<Reading>> Stored(string subject) =>
        Unpacked([.. await StoredPages(subject), .. (await _journal.Of(subject)).Select(entry => entry.Readings)]);

    /// <summary>The same pages, whether or not some of the readings are still in the journal.</summary>
    public async Task<ReadingPage[]> Pages(string subject) =>
        (await _journal.Of(subject)).Count == 0 ? await StoredPages(subject) : Paged(await Stored(subject));

    /// <param name="since">Null for none of them.</param>
    public async Task<ReadingPage[]> PagesSince(string subject, Moment? since) =>
        since is not { } first ? []
        : first == Moment.Epoch ? await Pages(subject)
        : Paged([.. (await Stored(subject)).Where(reading => reading.At >= first)]);

    /// <summary>Readings newer than all stored ones go to the journal. A late one has the log replayed.</summary>
    public async Task<Timeline> Add(string subject, Timeline timeline, IEnumerable<Reading> readings)
    {
        var added = Ranked(readings.Where(reading => reading.Counts.AnyKnown()));
        if (added.Count == 0)
            return timeline;
        transaction.Changes.NoteReadings(subject, added[0].At);

        // A zero may confirm one that is stored.
        var changesPast =
            added[0].At <= timeline.LastAt
            || added.Any(reading => DoubtfulZeros.FallsToZero(timeline.Current, reading));
        if (timeline.Readings > 0 && changesPast)
            return await Replay(subject, added);
        _journal.Add(new(subject, timeline.Readings, ReadingPage.Pack(added)));
        return Extended(timeline, added);
    }

    public Task<Timeline> Replace(string subject, List<Reading> readings)
    {
        Delete(subject);
        return Add(subject, Timeline.Empty, readings);
    }

    public void Delete(string subject)
    {
        DeletePages(subject);
        _journal.Drop(subject);
    }

    /// <summary>
    /// Reads what <see cref="Save"/> needs, which after a batch's writes would have to wait for all of them.
    /// </summary>
    public Task ReadAhead() => _journal.Keys();

    public async Task Save() => await (await _journal.MustBeEmptied() ? EmptyJournal() : _journal.Save());

    /// <summary>Moves all readings to their pages.</summary>
    public async Task EmptyJournal() => await Task.WhenAll((await _journal.TakeAll()).Select(Append));

    private static string PageKey(string subject, int page) => $"{subject}/{Digits.Pad(page, 5)}";

    private static List<Reading> Unpacked(ReadingPage[] pages) => [.. pages.SelectMany(page => page.Unpack())];

    private static ReadingPage[] Paged(List<Reading> readings) =>
        [.. readings.Chunk(ReadingPage.Capacity).Select(ofPage => ReadingPage.Pack(ofPage))];

    private static Timeline Extended(Timeline before, List<Reading> added) =>
        new(
            DoubtfulZeros.Screened(added, before.Current).Aggregate(before.Current, Readings.Apply),
            before.Readings + added.Count,
            added[^1].At
        );

    private List<Reading> Ranked(IEnumerable<Reading> readings) =>
        Readings.InOrder(readings.Select(reading => new Reading(transaction.Present.Rank(reading.At), reading.Counts)));

    private Task<ReadingPage[]> StoredPages(string subject) =>
        transaction.StartingWith(HistoryTables.Readings, subject + "/");

    private void DeletePages(string subject) => transaction.DeleteStartingWith(HistoryTables.Readings, subject + "/");

    private async Task<Timeline> Replay(string subject, List<Reading> added)
    {
        var all = Ranked([.. await Stored(subject), .. added]);
        _journal.Drop(subject);
        Write(subject, 0, Paged(all));
        return Extended(Timeline.Empty, all);
    }

    private async Task Append(List<JournalEntry> entries)
    {
        var subject = entries[0].Subject;
        var page = entries[0].Position / ReadingPage.Capacity;
        var onPage = entries[0].Position % ReadingPage.Capacity;
        var last = onPage > 0 ? await transaction.Get(HistoryTables.Readings, PageKey(subject, page)) : null;
        if ((last?.Length ?? 0) == onPage)
        {
            var added = entries.Select(entry => entry.Readings);
            ReadingPage[] parts = last is null ? [.. added] : [last, .. added];
            Write(subject, page, ReadingPage.Join(parts) is { } joined ? [joined] : Paged(Unpacked(parts)));
            return;
        }

        // Part of the log is missing. What is left is kept, and the daily check reports the gap.
        var left = Readings.InOrder(
            Unpacked([.. await StoredPages(subject), .. entries.Select(entry => entry.Readings)])
        );
        DeletePages(subject);
        Write(subject, 0, Paged(left));
    }

    private void Write(string subject, int firstPage, ReadingPage[] pages)
    {
        for (var index = 0; index < pages.Length; index++)
            transaction.Put(HistoryTables.Readings, PageKey(subject, firstPage + index), pages[index]);
    }
}
