using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Plans;

/// <summary>Recovers the years and days that files leave out, from the best evidence at hand.</summary>
public static class DayGuesses
{
    // Users give the day of the download as readily as that of the last row.
    private const int SlackDays = 7;
    private const int Year = 365;
    private const int HalfYear = 182;
    private const int LongestGapDays = 45;

    private static string Given => Say("As you entered it.");

    private static string FromSaving =>
        Say("A guess, counted back from the day the file was last saved. Check the year.");

    private static string FromZip => Say("From the time of the download, which the ZIP holds.");

    private static string FromName => Say("From the file's name.");

    private static string FromCompanion => Say("From the files that came with it.");

    private static string AfterNewestPost =>
        Say("The file does not say. This is the day after its newest post; correct it if you know better.");

    private static string WhenSaved =>
        Say("The file does not say. This is the day it was last saved; correct it if you know better.");

    /// <summary>Gives each row of a daily report its day. Null where a row has no date.</summary>
    public static Day?[] OfRows(CellDate?[] dates, ImportContext context, FilePreview preview)
    {
        var known = dates.OfType<CellDate>().ToList();
        if (!LacksYears(known, context))
            return [.. dates.Select(date => date?.Dated)];
        CellDate?[] yearless = [.. dates.Select(date => date is null ? null : date with { Year = null })];
        var (limit, why) = LimitOfRows(context);
        var latest = Day.Min(limit, context.LatestDay);
        var days = CountBack(yearless, latest);

        // Only a leap year has 29 February, which a guess has to respect.
        for (var earlier = 1; !FitsLeapDays(yearless, days) && context.Answers.Day is null && earlier < 4; earlier++)
            days = CountBack(yearless, latest - Year * earlier);
        preview.DayGuess = new(true, days.Max() ?? Day.Epoch, why);
        if (!FitsLeapDays(yearless, days))
            preview.Missing = Say("It has a row for 29 February, which that year did not have. Check its last day.");
        return days;
    }

    /// <summary>
    /// When a list of posts was made, from a date without a year. It cannot be older than its newest post.
    /// </summary>
    public static DayGuess OfSnapshot(CellDate date, Day? newestUpload, ImportContext context)
    {
        Day? earliest = newestUpload is { } newest ? date.EarliestFrom(newest - 1) : null;
        if (context.Answers.Day is { } given)
        {
            var nearest = date.LatestUpTo(Day.Min(given + SlackDays, context.LatestDay));
            return new(true, Day.Max(nearest, earliest ?? nearest), Given);
        }

        if (context.Origin.PackedOn is { } packed)
        {
            var nearest = date.LatestUpTo(packed + 1);
            if (nearest >= Day.Max(newestUpload ?? packed, packed) - 1)
                return new(true, nearest, FromZip);
        }

        if (earliest is { } first)
            return new(true, first, Say("The first such day after its newest post."));
        return new(true, date.LatestUpTo(Day.Min(context.Origin.ModifiedAt.Day + 1, context.LatestDay)), FromSaving);
    }

    /// <summary>When the counts in a table without a date were read. Without evidence they stay undated.</summary>
    /// <param name="isFromTikTok">Only then is the time in its ZIP that of the download.</param>
    public static DayGuess OfCounts(Day? newestPost, bool isFromTikTok, ImportContext context)
    {
        Day Possible(Day day) => Day.Min(Day.Max(day, newestPost ?? day), context.Today);

        if (context.Answers.Day is { } given)
            return new(false, Possible(given), Given);
        if (isFromTikTok && context.Origin.PackedOn is { } packed)
            return new(false, Possible(packed), FromZip);
        if (context.Origin.NamedDay is { } named && !(named < newestPost - 1) && named <= context.LatestDay)
            return new(false, Possible(named), FromName);
        return new(
            false,
            null,
            Say("The file does not say. Left empty, its counts only fill in what is unknown, and draw no growth.")
        );
    }

    /// <summary>
    /// When one of TikTok's files without any date was made. Copying a file renews its own date, so the day after its
    /// newest post goes first: too early a day can never overwrite newer counts.
    /// </summary>
    public static Day OfUndated(Day? newestPost, ImportContext context, FilePreview preview)
    {
        var (likeliest, why) = DayOfUndated(newestPost, context);
        var day = Day.Clamp(likeliest, newestPost ?? Day.Epoch, context.Today);
        preview.DayGuess = new(false, day, why);
        return day;
    }

    private static (Day Day, string Why) DayOfUndated(Day? newestPost, ImportContext context)
    {
        if (context.Answers.Day is { } given)
            return (given, Given);
        if (context.Origin.PackedOn is { } packed)
            return (packed, FromZip);
        if (newestPost is { } newest)
            return (newest + 1, AfterNewestPost);
        if ((context.NearDay ?? context.DownloadedOn) is { } near)
            return (near, FromCompanion);
        return (context.Origin.ModifiedAt.Day, WhenSaved);
    }

    private static (Day Limit, string Why) LimitOfRows(ImportContext context) =>
        context switch
        {
            { Answers.Day: { } given } => (given + SlackDays, Given),
            { Origin.LastDayAtMost: { } named } => (named, FromName),
            { Origin.PackedOn: { } packed } => (packed + 1, FromZip),
            { NearDay: { } near } => (near + HalfYear, FromCompanion),
            { DownloadedOn: { } downloaded } => (downloaded + SlackDays, FromCompanion),
            _ => (context.Origin.ModifiedAt.Day + 1, FromSaving),
        };

    // A spreadsheet puts every date without a year into the year in which it was opened.
    private static bool LacksYears(List<CellDate> dates, ImportContext context)
    {
        if (dates.Any(date => date.Year is null))
            return true;
        if (dates.Any(date => date.Year != dates[0].Year))
            return false;
        var reachesFuture = dates.Any(date => date.Dated > context.LatestDay);
        var jumpsByAYear = dates.Count > 2 && Gaps(dates).Any(gap => Math.Abs(gap) is Year - 1 or Year);
        var wrapsAtNewYear = jumpsByAYear && IsSorted(Gaps([.. dates.Select(date => date with { Year = null })]));
        return reachesFuture || wrapsAtNewYear;
    }

    private static List<int> Gaps(List<CellDate> dates) =>
        [.. dates.Skip(1).Select((date, above) => date.DaysAfter(dates[above]))];

    private static bool IsSorted(List<int> gaps) =>
        gaps.All(gap => gap is >= 0 and <= LongestGapDays) || gaps.All(gap => gap is <= 0 and >= -LongestGapDays);

    // Rows in order may span more than a year. Rows that were sorted by something else lie within one.
    private static Day?[] CountBack(CellDate?[] dates, Day limit)
    {
        var gaps = Gaps([.. dates.OfType<CellDate>()]);
        var isSorted = IsSorted(gaps);
        var isAscending = gaps.All(gap => gap >= 0);
        var days = new Day?[dates.Length];
        for (var step = 0; step < dates.Length; step++)
        {
            var row = isAscending ? dates.Length - 1 - step : step;
            days[row] = dates[row]?.LatestUpTo(limit);
            limit = isSorted ? days[row] ?? limit : limit;
        }

        return days;
    }

    private static bool FitsLeapDays(CellDate?[] dates, Day?[] days)
    {
        var last = days.Max();
        bool IsTooFarBack(Day? day) => last - day > Math.Max(Year, days.Length);
        return !days.Where((day, row) => dates[row] is { IsLeapDay: true } && IsTooFarBack(day)).Any();
    }
}
