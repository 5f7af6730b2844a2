using System.Text.RegularExpressions;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Import.Plans;

/// <summary>Where a file came from.</summary>
/// <param name="Path">Its name, after those of the ZIPs and folders that it was in.</param>
/// <param name="PackedAt">The time of its ZIP entry, which in TikTok's ZIPs is that of the download.</param>
public sealed record FileOrigin(string Path, Moment ModifiedAt, Moment? PackedAt)
{
    private static readonly Regex OverviewName = new(
        @"Overview_([0-9]{4}-[0-9]{2}-[0-9]{2})_([0-9]{9,10})_([A-Za-z0-9._]+?)"
            + @"(?: ?\([0-9]+\))?(?:\.(?:zip|csv|xlsx))?(?:/|\z)"
    );
    private static readonly Regex OtherName = new(
        @"(?:Content|Viewers|Followers)_([A-Za-z0-9._]+?)(?: ?\([0-9]+\))?(?:\.zip)?/"
    );

    private static readonly Regex DayInName = new(
        "(?:^|[^0-9])(20[0-9]{2})[-_.]?([01][0-9])[-_.]?([0-3][0-9])(?=[^0-9]|[0-9]{6}[^0-9]|$)"
    );

    /// <summary>The day in its name. Two of them are a range, which selects posts and dates nothing.</summary>
    public Day? NamedDay
    {
        get
        {
            var days = DayInName
                .Matches(Path)
                .Select(day => Day.FromIso($"{day.Groups[1].Value}-{day.Groups[2].Value}-{day.Groups[3].Value}"));
            return days.OfType<Day>().Distinct().ToList() is [var only] ? only : null;
        }
    }

    /// <summary>The handle in the name that Studio gave the download.</summary>
    public string? Account =>
        AccountRef.Normalize(OverviewName.Match(Path).Groups[3].Value)
        ?? AccountRef.Normalize(OtherName.Match(Path).Groups[1].Value);

    /// <summary>An Overview's name has its first day, and a time on its last. It has a year of rows at most.</summary>
    public Day? LastDayAtMost
    {
        get
        {
            var name = OverviewName.Match(Path);
            if (Day.FromIso(name.Groups[1].Value) is not { } first)
                return null;
            var onLastDay = new UnixTime(Digits.Parse(name.Groups[2].Value) ?? 0).ToMoment();
            return Day.Min(first + 365, onLastDay.Day + 1);
        }
    }

    public Day? PackedOn => PackedAt?.Day;
}
