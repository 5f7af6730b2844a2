using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;

namespace Tracker.Views.Drawing;

/// <summary>Dates in the browser's locale. A day number is a UTC day; a moment is shown in the user's zone.</summary>
public static class DateFormats
{
    // 5 January 1970.
    private const int AMonday = 4;

    private static readonly DateTimeFormat LocalDay = new([], new() { DateStyle = "medium" });
    private static readonly DateTimeFormat LocalShortDay = new([], new() { Month = "short", Day = "numeric" });
    private static readonly DateTimeFormat UtcDay = new([], new() { DateStyle = "medium", TimeZone = "UTC" });
    private static readonly DateTimeFormat UtcShortDay = new([], new() { Month = "short", Day = "numeric", TimeZone = "UTC" });
    private static readonly DateTimeFormat Weekdays = new([], new() { Weekday = "long", TimeZone = "UTC" });
    private static readonly DateTimeFormat ShortWeekdays = new([], new() { Weekday = "short", TimeZone = "UTC" });
    private static readonly DateTimeFormat Hours = new([], new() { Hour = "numeric", TimeZone = "UTC" });

    public static string Date(double unixMs) => LocalDay.Format(unixMs);

    public static string ShortDate(double unixMs) => LocalShortDay.Format(unixMs);

    public static string Day(double day) => UtcDay.Format(day * Days.DayMs);

    public static string ShortDay(double day) => UtcShortDay.Format(day * Days.DayMs);

    public static string Range(int firstDay, int lastDay) => UtcDay.FormatRange(firstDay * Days.DayMs, lastDay * Days.DayMs);

    public static string Weekday(int fromMonday) => Weekdays.Format((AMonday + fromMonday) * Days.DayMs);

    public static string ShortWeekday(int fromMonday) => ShortWeekdays.Format((AMonday + fromMonday) * Days.DayMs);

    public static string Hour(int hour) => Hours.Format(hour * Days.HourMs);
}
