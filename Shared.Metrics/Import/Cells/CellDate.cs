using Tracker.Metrics.Calendar;

namespace Tracker.Metrics.Import.Cells;

/// <summary>A date as a cell states it.</summary>
/// <param name="Time">Since the start of that day, in UTC if the cell names its zone.</param>
public sealed record CellDate(int? Year, int Month, int DayOfMonth, Duration? Time)
{
    private const int LeapYear = 2000;
    private const int YearsBetweenLeapDays = 4;

    public bool HasZone { get; init; }

    /// <summary>Null without a year.</summary>
    public Day? Dated => Year is { } year ? In(year) : null;

    public Moment? At => Dated?.Start + (Time ?? Duration.Zero);

    public bool IsLeapDay => Month == 2 && DayOfMonth == 29;

    public bool Exists => In(Year ?? LeapYear) is not null;

    public static CellDate Of(Moment at)
    {
        var (year, month, dayOfMonth) = at.Day.ToParts();
        return new(year, month, dayOfMonth, at.TimeOfDay);
    }

    /// <summary>The last day with this month and day, up to a limit.</summary>
    public Day LatestUpTo(Day limit) => Around(limit, -1).FirstOrDefault(day => day <= limit);

    public Day EarliestFrom(Day limit) => Around(limit, 1).FirstOrDefault(day => day >= limit);

    /// <summary>
    /// How many days this date lies after another. Without years, by the shorter way round the calendar.
    /// </summary>
    public int DaysAfter(CellDate other)
    {
        if (Dated - other.Dated is { } exact)
            return exact;
        var year = IsLeapDay || other.IsLeapDay ? LeapYear : LeapYear + 1;
        return ((In(year) ?? Day.Epoch) - (other.In(year) ?? Day.Epoch) + 547) % 365 - 182;
    }

    private Day? In(int year) => Day.Of(year, Month, DayOfMonth);

    private IEnumerable<Day> Around(Day day, int direction) =>
        Enumerable
            .Range(0, YearsBetweenLeapDays + 1)
            .Select(step => In(day.ToParts().Year + step * direction))
            .OfType<Day>();
}
