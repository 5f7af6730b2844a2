using System.Text.RegularExpressions;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Calendar;

/// <summary>Calendar days, numbered from 1 January 1970.</summary>
public static class Days
{
    public const double HourMs = 3_600_000;
    public const double DayMs = 24 * HourMs;

    /// <summary>Spreadsheets count days from 30 December 1899.</summary>
    public const int SerialOf1970 = 25_569;

    private static readonly Regex IsoDate = new(@"^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})\z");

    public static int Containing(double unixMs) => (int)Math.Floor(unixMs / DayMs);

    public static string ToIso(int day)
    {
        var (year, month, dayOfMonth) = ToParts(day);
        return $"{year}-{Digits.Pad(month, 2)}-{Digits.Pad(dayOfMonth, 2)}";
    }

    public static string ToIsoMoment(double unixMs)
    {
        var time = Math.Floor(unixMs - Containing(unixMs) * DayMs);
        string Part(double unitMs, double wrap) => Digits.Pad(Math.Floor(time / unitMs) % wrap, 2);
        return $"{ToIso(Containing(unixMs))}T{Part(HourMs, 24)}:{Part(60_000, 60)}:{Part(1000, 60)}.{Digits.Pad(time % 1000, 3)}Z";
    }

    public static (int Year, int Month, int Day) ToParts(int day)
    {
        var year = 1970 + day / 366;
        while (FirstOf(year + 1, 1) <= day)
            year++;
        var month = 12;
        while (FirstOf(year, month) > day)
            month--;
        return (year, month, day - FirstOf(year, month) + 1);
    }

    public static int? FromIso(string text) => IsoDate.Match(text) is { Success: true } date
        ? FromParts(date.Groups[1].Value, date.Groups[2].Value, date.Groups[3].Value)
        : null;

    public static int? FromParts(string year, string month, string dayOfMonth) => Of((int)(Digits.Parse(year) ?? 0), (int)(Digits.Parse(month) ?? 0), (int)(Digits.Parse(dayOfMonth) ?? 0));

    /// <summary>Null for a date that does not exist or lies before 1970.</summary>
    public static int? Of(int year, int month, int day) =>
        year is >= 1970 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= FirstOf(year, month + 1) - FirstOf(year, month) ? FirstOf(year, month) + day - 1 : null;

    // Years are counted from March, which puts the leap day last and makes month lengths a regular pattern.
    private static int FirstOf(int year, int month)
    {
        var marchYear = month < 3 ? year - 1 : year;
        var monthsSinceMarch = month < 3 ? month + 9 : month - 3;
        const int DaysBefore1970 = 719_468;
        return marchYear * 365 + marchYear / 4 - marchYear / 100 + marchYear / 400 + (153 * monthsSinceMarch + 2) / 5 - DaysBefore1970;
    }
}
