using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Calendar;

/// <summary>A UTC day. It is stored, sent and printed as its number, counted from 1 January 1970.</summary>
[JsonConverter(typeof(DayConverter))]
public readonly record struct Day(int Number) : IComparable<Day>
{
    private static readonly Regex IsoDate = new(@"^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})\z");

    public static Day Epoch => new(0);

    public Moment Start => new(Duration.FromDays(Number).Milliseconds);

    /// <summary>The start of the next day.</summary>
    public Moment End => (this + 1).Start;

    /// <summary>Null for a date that does not exist or lies before 1970.</summary>
    public static Day? Of(int year, int month, int dayOfMonth)
    {
        if (year is < 1970 or > 9999 || month is < 1 or > 12)
            return null;
        var daysInMonth = FirstOf(year, month + 1) - FirstOf(year, month);
        return dayOfMonth >= 1 && dayOfMonth <= daysInMonth ? FirstOf(year, month) + (dayOfMonth - 1) : null;
    }

    public static Day? FromDigits(string year, string month, string dayOfMonth) =>
        Of((int)(Digits.Parse(year) ?? 0), (int)(Digits.Parse(month) ?? 0), (int)(Digits.Parse(dayOfMonth) ?? 0));

    public static Day? FromIso(string text) =>
        IsoDate.Match(text) is { Success: true } date
            ? FromDigits(date.Groups[1].Value, date.Groups[2].Value, date.Groups[3].Value)
            : null;

    public static Day Min(Day left, Day right) => new(Math.Min(left.Number, right.Number));

    public static Day Max(Day left, Day right) => new(Math.Max(left.Number, right.Number));

    public static Day Clamp(Day day, Day earliest, Day latest) => Min(Max(day, earliest), latest);

    public static Day operator +(Day day, int days) => new(day.Number + days);

    public static Day operator -(Day day, int days) => new(day.Number - days);

    public static int operator -(Day later, Day earlier) => later.Number - earlier.Number;

    public static Day operator ++(Day day) => day + 1;

    public static bool operator <(Day left, Day right) => left.Number < right.Number;

    public static bool operator <=(Day left, Day right) => left.Number <= right.Number;

    public static bool operator >(Day left, Day right) => left.Number > right.Number;

    public static bool operator >=(Day left, Day right) => left.Number >= right.Number;

    public (int Year, int Month, int DayOfMonth) ToParts()
    {
        var year = 1970 + Number / 366;
        while (FirstOf(year + 1, 1) <= this)
            year++;
        var month = 12;
        while (FirstOf(year, month) > this)
            month--;
        return (year, month, this - FirstOf(year, month) + 1);
    }

    /// <summary>As <c>2026-03-02</c>.</summary>
    public string ToIso()
    {
        var (year, month, dayOfMonth) = ToParts();
        return $"{year}-{Digits.Pad(month, 2)}-{Digits.Pad(dayOfMonth, 2)}";
    }

    public int CompareTo(Day other) => Number.CompareTo(other.Number);

    public override string ToString() => $"{Number}";

    // Years are counted from March, which puts the leap day last and makes month lengths a regular pattern.
    private static Day FirstOf(int year, int month)
    {
        const int DaysBefore1970 = 719_468;
        var marchYear = month < 3 ? year - 1 : year;
        var monthsSinceMarch = month < 3 ? month + 9 : month - 3;
        var leapDays = marchYear / 4 - marchYear / 100 + marchYear / 400;
        return new(marchYear * 365 + leapDays + (153 * monthsSinceMarch + 2) / 5 - DaysBefore1970);
    }
}
