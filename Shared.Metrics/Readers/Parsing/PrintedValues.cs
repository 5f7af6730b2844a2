using System.Text.RegularExpressions;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Readers.Parsing;

/// <summary>
/// Reads the durations, percentages and dates that pages print. Forms that no capture shows stay unknown.
/// </summary>
public static class PrintedValues
{
    private const int LongestScheduleDays = 31;

    private static readonly Regex Length = new(@"^(?:([0-9,]+)h:?)?(?:([0-9]+)m:?)?(?:([0-9]+(?:[.,][0-9]+)?)s)?\z");
    private static readonly Regex Percent = new(@"^(?:%([0-9]+(?:[.,][0-9]+)?)|([0-9]+(?:[.,][0-9]+)?)%)\z");
    private static readonly Regex YearFirst = new("([0-9]{4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})");
    private static readonly Regex YearLast = new("([0-9]{1,2})[-/.]([0-9]{1,2})[-/.]([0-9]{4})");
    private static readonly Regex Instant = new(
        @"^([0-9-]{10})T([0-9]{2}):([0-9]{2})(?::([0-9]{2})(?:\.[0-9]+)?)?(?:Z|([-+][0-9]{2}):([0-9]{2}))\z"
    );

    /// <summary>Reads <c>1h:8m:13s</c> or <c>2.12s</c>.</summary>
    public static double? Seconds(string? printed)
    {
        var parts = Length.Match(PrintedCounts.Bare(printed ?? ""));
        return parts.Value == ""
            ? null
            : Number(parts.Groups[1].Value.Replace(",", "")) * 3600
                + Number(parts.Groups[2].Value) * 60
                + Number(parts.Groups[3].Value);
    }

    public static double? Fraction(string? printed)
    {
        var parts = Percent.Match(PrintedCounts.Bare(printed ?? ""));
        return parts.Success && Number(parts.Groups[1].Value + parts.Groups[2].Value) is <= 100 and var percent
            ? Math.Round(percent * 1e4) / 1e6
            : null;
    }

    /// <summary>Only for a time that states its zone.</summary>
    public static UnixTime? Timestamp(string? printed)
    {
        var parts = Instant.Match(printed?.Trim() ?? "");
        var zoneMinutes = Number(parts.Groups[6].Value) * (parts.Groups[5].Value.StartsWith('-') ? -1 : 1);
        var minutes =
            (Number(parts.Groups[2].Value) - Number(parts.Groups[5].Value.Replace("+", ""))) * 60
            + Number(parts.Groups[3].Value)
            - zoneMinutes;
        var time = Duration.FromSeconds(minutes * 60 + Number(parts.Groups[4].Value));
        return Day.FromIso(parts.Groups[1].Value) is { } day ? UnixTime.Of(day.Start + time) : null;
    }

    /// <summary>
    /// A date with its year, as <c>YYYY-MM-DD</c>. The post's id, which holds its upload time, tells day from month.
    /// </summary>
    public static string? Date(string? printed, string postId)
    {
        if (YearFirst.Match(printed ?? "") is { Success: true } iso)
            return Day.FromDigits(iso.Groups[1].Value, iso.Groups[2].Value, iso.Groups[3].Value)?.ToIso();
        if (PostIds.UploadTime(postId)?.ToMoment().Day is not { } uploaded)
            return null;

        var parts = YearLast.Match(printed ?? "").Groups;
        Day? Plausible(int month, int dayOfMonth)
        {
            var day = Day.FromDigits(parts[3].Value, parts[month].Value, parts[dayOfMonth].Value);
            return day - uploaded is >= -1 and <= LongestScheduleDays ? day : null;
        }

        var monthFirst = Plausible(1, 2);
        var dayFirst = Plausible(2, 1);
        var isAmbiguous = monthFirst - dayFirst is not (null or 0);
        return isAmbiguous ? null : (monthFirst ?? dayFirst)?.ToIso();
    }

    private static double Number(string text) => Digits.Parse(text.Replace(",", ".")) ?? 0;
}
