using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;

namespace Tracker.Views.Ui;

/// <summary>Dates in the browser's locale. A day is in UTC; a moment is shown in the user's zone.</summary>
public static class DateFormats
{
    private static readonly DateTimeFormat LocalDay = new([], new() { DateStyle = "medium" });
    private static readonly DateTimeFormat LocalShortDay = new([], new() { Month = "short", Day = "numeric" });
    private static readonly DateTimeFormat UtcDay = new([], new() { DateStyle = "medium", TimeZone = "UTC" });
    private static readonly DateTimeFormat UtcShortDay = new(
        [],
        new()
        {
            Month = "short",
            Day = "numeric",
            TimeZone = "UTC",
        }
    );
    private static readonly DateTimeFormat Months = new(
        [],
        new()
        {
            Month = "short",
            Year = "numeric",
            TimeZone = "UTC",
        }
    );

    private static readonly DateTimeFormat Weekdays = new([], new() { Weekday = "long", TimeZone = "UTC" });
    private static readonly DateTimeFormat ShortWeekdays = new([], new() { Weekday = "short", TimeZone = "UTC" });
    private static readonly DateTimeFormat Hours = new([], new() { Hour = "numeric", TimeZone = "UTC" });

    // 5 January 1970.
    private static Day AMonday => new(4);

    public static string Date(Moment at) => LocalDay.Format(at);

    public static string ShortDate(Moment at) => LocalShortDay.Format(at);

    public static string Day(Day day) => UtcDay.Format(day.Start);

    public static string ShortDay(Day day) => UtcShortDay.Format(day.Start);

    public static string Month(Day day) => Months.Format(day.Start);

    public static string Range(Day firstDay, Day lastDay) => UtcDay.FormatRange(firstDay.Start, lastDay.Start);

    public static string Weekday(int fromMonday) => Weekdays.Format((AMonday + fromMonday).Start);

    public static string ShortWeekday(int fromMonday) => ShortWeekdays.Format((AMonday + fromMonday).Start);

    public static string Hour(int hour) => Hours.Format(Moment.Epoch + Duration.FromHours(hour));
}
