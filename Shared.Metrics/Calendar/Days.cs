using System.Text.RegularExpressions;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Calendar;

/// <summary>Calendar days, numbered from 1 January 1970.</summary>
public static class Days
{
    public const double HourMs = 3_600_000;
    public const double DayMs = 24 * HourMs;

    private static readonly Regex IsoDate = new(@"^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})\z");

    public static int Containing(double unixMs) => (int)Math.Floor(unixMs / DayMs);

    public static string ToIso(int day)
    {
        var year = 1970 + day / 366;
        while (FirstOf(year + 1, 1) <= day)
            year++;
        var month = 12;
        while (FirstOf(year, month) > day)
            month--;
        return $"{year}-{Digits.Pad(month, 2)}-{Digits.Pad(day - FirstOf(year, month) + 1, 2)}";
    }

    public static int? FromIso(string text) => IsoDate.Match(text) is { Success: true } date
        ? FromParts(date.Groups[1].Value, date.Groups[2].Value, date.Groups[3].Value)
        : null;

    /// <summary>Null for a date that does not exist or lies before 1970.</summary>
    public static int? FromParts(string year, string month, string dayOfMonth)
    {
        var (y, m, d) = ((int)(Digits.Parse(year) ?? 0), (int)(Digits.Parse(month) ?? 0), (int)(Digits.Parse(dayOfMonth) ?? 0));
        return y is >= 1970 and <= 9999 && m is >= 1 and <= 12 && d >= 1 && d <= FirstOf(y, m + 1) - FirstOf(y, m) ? FirstOf(y, m) + d - 1 : null;
    }

    // Years are counted from March, which puts the leap day last and makes month lengths a regular pattern.
    private static int FirstOf(int year, int month)
    {
        var marchYear = month < 3 ? year - 1 : year;
        var monthsSinceMarch = month < 3 ? month + 9 : month - 3;
        const int DaysBefore1970 = 719_468;
        return marchYear * 365 + marchYear / 4 - marchYear / 100 + marchYear / 400 + (153 * monthsSinceMarch + 2) / 5 - DaysBefore1970;
    }
}
