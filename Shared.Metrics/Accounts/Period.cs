using Tracker.Metrics.Calendar;
using Tracker.Metrics.Posts;

namespace Tracker.Metrics.Accounts;

/// <summary>A figure for a period, and how it compares with the period before.</summary>
public sealed record Compared(Derived Figure, Derived Change);

/// <summary>A run of UTC days, both ends included.</summary>
public sealed record Period(Day First, Day Last)
{
    public int Length => Last - First + 1;

    public List<Day> AllDays => [.. Enumerable.Range(0, Math.Max(Length, 0)).Select(index => First + index)];

    public Period Previous => new(First - Length, First - 1);

    /// <summary>Up to the day before the same date a year later.</summary>
    public static Period YearFrom(Day first)
    {
        var (year, month, dayOfMonth) = first.ToParts();
        return new(first, (Day.Of(year + 1, month, dayOfMonth) ?? first + 366) - 1);
    }

    public static Period MonthOf(Day day)
    {
        var first = day - (day.ToParts().DayOfMonth - 1);
        var inNext = first + 31;
        return new(first, inNext - inNext.ToParts().DayOfMonth);
    }

    /// <summary>Ends yesterday, as Studio's periods do.</summary>
    public static Period LastDays(int count, Day today) => new(today - count, today - 1);

    public bool Contains(Day? day) => day >= First && day <= Last;

    /// <summary>
    /// The sum over the known days. The change, a fraction, sets each day against the same day of the previous period.
    /// </summary>
    public Compared Sum(Func<Day, double?> value, bool isEstimated)
    {
        Derived Total(List<Day> days) =>
            new(days.Count == 0 ? null : days.Sum(day => value(day) ?? 0), days.Count, isEstimated);
        var (now, before) = Paired(value, Total);
        return new(Total(Known(value)), now with { Value = before.Value > 0 ? now.Value / before.Value - 1 : null });
    }

    /// <summary>The rate over the days whose views and likes are known. The change is in percentage points.</summary>
    public Compared Engagement(Trend trend)
    {
        Derived Rate(List<Day> days)
        {
            var views = days.Sum(day => trend.ViewsOn(day) ?? 0);
            var interactions = days.Sum(day => trend.InteractionsOn(day) ?? 0);
            return new(views > 0 ? interactions / views * 100 : null, days.Count, trend.IsEstimated);
        }
        double? Both(Day day) => trend.ViewsOn(day) + trend.LikesOn(day);
        var (now, before) = Paired(Both, Rate);
        return new(Rate(Known(Both)), now with { Value = now.Value - before.Value });
    }

    /// <summary>
    /// The last count in the period, and the gain since the first count from the day before it on. Basis is the days
    /// between the two.
    /// </summary>
    public Compared Followers(Trend trend)
    {
        var days = new Period(First - 1, Last).AllDays.Where(day => trend.FollowersOn(day) is not null).ToList();
        if (
            days.Count == 0
            || trend.FollowersOn(days[0]) is not { } first
            || trend.FollowersOn(days[^1]) is not { } last
        )
        {
            return new(new(null, 0, false), new(null, 0, false));
        }

        var span = days[^1] - days[0];
        return new(
            new(last.Value, days.Count, last.IsRounded) { Margin = last.Margin },
            new(span == 0 ? null : Track.Gain(first, last), span, first.IsRounded || last.IsRounded)
        );
    }

    private List<Day> Known(Func<Day, double?> value) => [.. AllDays.Where(day => value(day) is not null)];

    // Gaps on either side would pass for change, so only days known in both periods count, and they must be at least
    // half.
    private (Derived Now, Derived Before) Paired(Func<Day, double?> value, Func<List<Day>, Derived> figure)
    {
        var days = Known(day => value(day) + value(day - Length));
        var now = figure(days);
        var before = figure([.. days.Select(day => day - Length)]);
        return (days.Count * 2 >= Length ? now : now with { Value = null }, before);
    }
}
