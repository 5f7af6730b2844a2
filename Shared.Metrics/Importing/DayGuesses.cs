using Tracker.Metrics.Calendar;
using Tracker.Metrics.Importing.Cells;

namespace Tracker.Metrics.Importing;

/// <summary>Recovers the years and days that files leave out, from the best evidence at hand.</summary>
public static class DayGuesses
{
    private const string Given = "As you entered it.";
    private const string FromZip = "From the time of the download, which the ZIP holds.";
    private const string FromCompanion = "From the files that came with it.";

    // Users give the day of the download as readily as that of the last row.
    private const int SlackDays = 7;
    private const int HalfYear = 182;
    private const int LongestGapDays = 45;

    /// <summary>Gives each row of a daily report its day. Null where a row has no date.</summary>
    public static int?[] OfRows(CellDate?[] dates, ImportContext context, FilePreview preview)
    {
        var known = dates.OfType<CellDate>().ToList();
        if (!LacksYears(known, context))
            return [.. dates.Select(date => date?.Dated)];
        CellDate?[] yearless = [.. dates.Select(date => date is null ? null : date with { Year = null })];
        var (limit, why) = LimitOfRows(context);
        var days = CountBack(yearless, Math.Min(limit, context.LatestDay));

        // Only a leap year has 29 February, which a guess has to respect.
        for (var earlier = 1; !FitsLeapDays(yearless, days) && context.Answers.Day is null && earlier < 4; earlier++)
            days = CountBack(yearless, Math.Min(limit, context.LatestDay) - 365 * earlier);
        preview.DayGuess = new(true, days.Aggregate(0, (last, day) => Math.Max(last, day ?? 0)), why);
        if (!FitsLeapDays(yearless, days))
            preview.Missing = "It has a row for 29 February, which that year did not have. Check its last day.";
        return days;
    }

    /// <summary>When a list of posts was made, from a date without a year. It cannot be older than its newest post.</summary>
    public static DayGuess OfSnapshot(CellDate date, int newestUpload, ImportContext context) => (context.Answers.Day, context.Origin.PackedOn) switch
    {
        ({ } given, _) => new(true, Math.Max(date.LatestUpTo(Math.Min(given + SlackDays, context.LatestDay)), date.EarliestFrom(newestUpload - 1)), Given),
        (_, { } packed) when date.LatestUpTo(packed + 1) >= Math.Max(newestUpload, packed) - 1 => new(true, date.LatestUpTo(packed + 1), FromZip),
        _ => new(true, date.EarliestFrom(newestUpload - 1), "The first such day after its newest post."),
    };

    /// <summary>
    /// When a file without any date was made. Copying a file renews its own date, so the day after its newest post goes first:
    /// too early a day can never overwrite newer counts.
    /// </summary>
    public static DayGuess OfUndated(int? newestPost, ImportContext context)
    {
        var modified = Days.Containing(context.Origin.ModifiedAt);
        var (day, why) = context.Answers.Day is { } given ? (given, Given)
            : context.Origin.PackedOn is { } packed ? (packed, FromZip)
            : newestPost is { } newest ? (newest + 1, "The file does not say. This is the day after its newest post; correct it if you know better.")
            : (context.NearDay ?? context.DownloadedOn) is { } near ? (near, FromCompanion)
            : (modified, "The file does not say. This is the day it was last saved; correct it if you know better.");
        return new(false, Math.Min(Math.Max(day, newestPost ?? 0), context.Today), why);
    }

    private static (int Limit, string Why) LimitOfRows(ImportContext context) =>
        context.Answers.Day is { } given ? (given + SlackDays, Given)
        : context.Origin.LastDayAtMost is { } named ? (named, "From the file's name.")
        : context.Origin.PackedOn is { } packed ? (packed + 1, FromZip)
        : context.NearDay is { } near ? (near + HalfYear, FromCompanion)
        : context.DownloadedOn is { } downloaded ? (downloaded + SlackDays, FromCompanion)
        : (Days.Containing(context.Origin.ModifiedAt) + 1, "A guess, counted back from the day the file was last saved. Check the year.");

    // A spreadsheet puts every date without a year into the year in which it was opened.
    private static bool LacksYears(List<CellDate> dates, ImportContext context) => dates.Any(date => date.Year is null)
        || (dates.All(date => date.Year == dates[0].Year)
            && (dates.Any(date => date.Dated > context.LatestDay) || Gaps(dates).Any(gap => gap is 364 or 365 or -364 or -365) && dates.Count > 2 && IsSorted(Gaps([.. dates.Select(date => date with { Year = null })]))));

    private static List<int> Gaps(List<CellDate> dates) => [.. dates.Skip(1).Select((date, above) => date.DaysAfter(dates[above]))];

    private static bool IsSorted(List<int> gaps) => gaps.All(gap => gap is >= 0 and <= LongestGapDays) || gaps.All(gap => gap is <= 0 and >= -LongestGapDays);

    // Rows in order may span more than a year. Rows that were sorted by something else lie within one.
    private static int?[] CountBack(CellDate?[] dates, int limit)
    {
        var gaps = Gaps([.. dates.OfType<CellDate>()]);
        var (isSorted, isAscending) = (IsSorted(gaps), gaps.All(gap => gap >= 0));
        var days = new int?[dates.Length];
        for (var step = 0; step < dates.Length; step++)
        {
            var row = isAscending ? dates.Length - 1 - step : step;
            days[row] = dates[row]?.LatestUpTo(limit);
            limit = isSorted ? days[row] ?? limit : limit;
        }

        return days;
    }

    private static bool FitsLeapDays(CellDate?[] dates, int?[] days)
    {
        var last = days.Aggregate(0, (latest, day) => Math.Max(latest, day ?? 0));
        return !days.Select((day, row) => dates[row] is { Month: 2, Day: 29 } && last - day > Math.Max(365, days.Length)).Any(isMisplaced => isMisplaced);
    }
}
