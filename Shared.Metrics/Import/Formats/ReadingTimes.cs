using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;

namespace Tracker.Metrics.Import.Formats;

/// <summary>When the counts in each row of a table of posts were read.</summary>
public sealed class ReadingTimes
{
    private readonly Sheet _sheet;
    private readonly ImportContext _context;
    private readonly FilePreview _preview;
    private readonly Func<string, CellDate?> _dateOf;
    private readonly Dictionary<string, Day?> _newestUploads;
    private readonly bool _isFromTikTok;

    /// <param name="uploads">One for each row of the sample.</param>
    public ReadingTimes(
        Sheet sheet,
        Func<string, CellDate?> dateOf,
        List<Day?> uploads,
        bool isFromTikTok,
        ImportContext context,
        FilePreview preview
    )
    {
        (_sheet, _dateOf, _isFromTikTok, _context, _preview) = (sheet, dateOf, isFromTikTok, context, preview);
        _newestUploads = sheet
            .SampleOf("readAt")
            .Zip(uploads)
            .GroupBy(row => row.First, row => row.Second)
            .ToDictionary(same => same.Key, same => same.Max());
        if (!sheet.Has("readAt") && uploads.Count > 0)
            preview.DayGuess = DayGuesses.OfCounts(uploads.Max(), isFromTikTok, context);
    }

    /// <summary>Null for counts that are undated.</summary>
    public Moment? Of(Row row, Day? upload)
    {
        if (!_sheet.Has("readAt"))
            return _preview.DayGuess?.Day is { } given ? Refined(given) : null;

        var cell = row.Text("readAt").Trim();
        if (_dateOf(cell) is not { } date)
            return row.Lose<Moment?>("readAt", Expected.Date);

        var newest = _newestUploads.GetValueOrDefault(cell) ?? upload;
        if (date is { Dated: { } day, At: { } moment } && !(day < newest - 1) && day <= _context.LatestDay)
            return moment <= _context.Now ? moment : _context.StartOf(day);

        // In Studio's file, a year that cannot be right is one that a spreadsheet added.
        if (date.Year is null || _isFromTikTok)
        {
            _preview.DayGuess = DayGuesses.OfSnapshot(date, newest, _context);
            if (_preview.DayGuess.Day is { } guessed && guessed <= _context.LatestDay)
                return Refined(guessed);
        }

        return row.Lose<Moment?>("readAt", Expected.DaySinceNewestPost);
    }

    private Moment Refined(Day day) =>
        _isFromTikTok && _context.Origin.PackedAt is { } packed && packed.Day == day && packed <= _context.Now
            ? packed
            : _context.StartOf(day);
}
