using Tracker.Browser.Bindings;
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
    private static readonly DateTimeFormat DateAndTime = new([], new() { DateStyle = "medium", TimeStyle = "short" });
    private static readonly RelativeTimeFormat Relative = new();

    public static string Number(double? value, bool isApproximate = false) => Marked(Whole, value, isApproximate);

    public static string Brief(double? value, bool isApproximate = false) => Marked(value is > -10_000 and < 10_000 ? Whole : Compact, value, isApproximate);

    public static string Rate(double? percent, bool isApproximate = false) => Marked(Hundredths, percent / 100, isApproximate);

    public static string Posts(int count) => count == 1 ? "1 post" : $"{Number(count)} posts";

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

    private static string Marked(NumberFormat format, double? value, bool isApproximate) => value is { } known ? (isApproximate ? "≈" : "") + format.Format(known) : Unknown;
}
