using Tracker.Browser.Bindings;
using Tracker.Metrics.Analysis;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messages;

namespace Tracker.Views.Drawing;

/// <summary>Numbers and dates in the browser's locale. Unknown is a dash, and what rests on rounded counts has ≈.</summary>
public static class Formats
{
    public const string Unknown = "—";

    private const double MinuteMs = 60_000;

    private static readonly NumberFormat Whole = new([], new() { MaximumFractionDigits = 0 });
    private static readonly NumberFormat Compact = new([], new() { Notation = "compact", MaximumFractionDigits = 1 });
    private static readonly NumberFormat Hundredths = new([], new() { Style = "percent", MinimumFractionDigits = 2, MaximumFractionDigits = 2 });
    private static readonly NumberFormat ShortPercent = new([], new() { Style = "percent", MaximumFractionDigits = 1 });
    private static readonly NumberFormat OneDecimal = new([], new() { MinimumFractionDigits = 1, MaximumFractionDigits = 1 });
    private static readonly NumberFormat TwoDecimals = new([], new() { MinimumFractionDigits = 2, MaximumFractionDigits = 2 });
    private static readonly NumberFormat Ticks = new([], new() { Notation = "compact", MaximumSignificantDigits = 5 });
    private static readonly Dictionary<string, NumberFormat> Units = [];
    private static readonly DateTimeFormat DateAndTime = new([], new() { DateStyle = "medium", TimeStyle = "short" });
    private static readonly RelativeTimeFormat Relative = new();

    public static string Number(double? value, bool isApproximate = false) => Marked(Whole, value, isApproximate);

    public static string Count(Derived figure) => Number(figure.Value, figure.IsApproximate);

    public static string Engagement(Derived rate) => Rate(rate.Value, rate.IsApproximate);

    public static string Times(Derived multiple) => multiple.Value is null ? Unknown : Marked(multiple.Value < 10 ? TwoDecimals : OneDecimal, multiple.Value, multiple.IsApproximate) + "×";

    public static string Tenths(double? value) => Marked(OneDecimal, value, false);

    public static string Share(double fraction) => ShortPercent.Format(fraction);

    public static string Tick(double value) => Ticks.Format(value);

    public static string PerHour(Speed speed) => Marked(Math.Abs(speed.PerHour) < 10 ? OneDecimal : Whole, speed.PerHour, speed.IsApproximate) + "/h";

    public static string Duration(double? seconds) => seconds switch
    {
        null => Unknown,
        < 120 => InUnit(seconds.Value, "second"),
        < 7200 => InUnit(seconds.Value / 60, "minute"),
        _ => InUnit(seconds.Value / 3600, "hour"),
    };

    public static string Age(double ms) => ms < 2 * Days.DayMs ? InUnit(ms / Days.HourMs, "hour") : InUnit(ms / Days.DayMs, "day");

    public static string DayCount(int days) => InUnit(days, "day");

    public static string Megabytes(double bytes) => InUnit(bytes / 1e6, "megabyte");

    public static string Brief(double? value, bool isApproximate = false) => Marked(value is > -10_000 and < 10_000 ? Whole : Compact, value, isApproximate);

    public static string Rate(double? percent, bool isApproximate = false) => Marked(Hundredths, percent / 100, isApproximate);

    public static string Posts(int count) => Counted(count, "post");

    public static string Counted(double count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Moment(double unixMs) => DateAndTime.Format(unixMs);

    public static string Ago(double unixMs) => (Globals.Now - unixMs) switch
    {
        < MinuteMs => Relative.Format(0, "second"),
        < Days.HourMs and var age => Relative.Format(-Math.Floor(age / MinuteMs), "minute"),
        < Days.DayMs and var age => Relative.Format(-Math.Floor(age / Days.HourMs), "hour"),
        var age => Relative.Format(-Math.Floor(age / Days.DayMs), "day"),
    };

    public static string Name(Account account) => account.Handle is { } handle ? "@" + handle : account.Id is { } id ? $"Account {id}" : "Unknown account";

    public static string Caption(Video post) => post.Caption switch { null => "Caption not collected", "" => "No caption", var caption => caption };

    public static string Marked(NumberFormat format, double? value, bool isApproximate) => value is { } known ? (isApproximate ? "≈" : "") + format.Format(known) : Unknown;

    private static string InUnit(double value, string unit) =>
        (Units.GetValueOrDefault(unit) ?? (Units[unit] = new([], new() { Style = "unit", Unit = unit, MaximumFractionDigits = 1 }))).Format(value);
}
