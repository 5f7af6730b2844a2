using Tracker.Metrics.Calendar;

namespace Tracker.Metrics.Importing.Cells;

/// <summary>A date as a cell states it.</summary>
/// <param name="TimeMs">Since the start of that day, in UTC if the cell names its zone.</param>
public sealed record CellDate(int? Year, int Month, int Day, double? TimeMs)
{
    private const int LeapYear = 2000;
    private const int YearsBetweenLeapDays = 4;

    /// <summary>Null without a year.</summary>
    public int? Dated => Year is { } year ? In(year) : null;

    public double? Moment => Dated * Days.DayMs + (TimeMs ?? 0);

    public bool Exists => In(Year ?? LeapYear) is not null;

    public static CellDate OfMoment(double unixMs)
    {
        var (year, month, day) = Days.ToParts(Days.Containing(unixMs));
        return new(year, month, day, unixMs % Days.DayMs);
    }

    /// <summary>The last day with this month and day, up to a limit.</summary>
    public int LatestUpTo(int limit) => Around(limit, -1).FirstOrDefault(day => day <= limit);

    public int EarliestFrom(int limit) => Around(limit, 1).FirstOrDefault(day => day >= limit);

    /// <summary>How many days this date lies after another. Without years, by the shorter way round the calendar.</summary>
    public int DaysAfter(CellDate other)
    {
        if (Dated - other.Dated is { } exact)
            return exact;
        var year = (Month == 2 && Day == 29) || (other.Month == 2 && other.Day == 29) ? LeapYear : LeapYear + 1;
        return ((In(year) ?? 0) - (other.In(year) ?? 0) + 547) % 365 - 182;
    }

    private int? In(int year) => Days.Of(year, Month, Day);

    private IEnumerable<int> Around(int day, int direction) =>
        Enumerable.Range(0, YearsBetweenLeapDays + 1).Select(step => In(Days.ToParts(day).Year + step * direction)).OfType<int>();
}
