namespace Tracker.Metrics.Analysis;

/// <summary>A figure for a period, and how it compares with the period before.</summary>
public sealed record Compared(Derived Figure, Derived Change);

/// <summary>A run of UTC days, both ends included.</summary>
public sealed record Period(int First, int Last)
{
    public int Length => Last - First + 1;

    public List<int> AllDays => [.. Enumerable.Range(First, Math.Max(Length, 0))];

    public Period Previous => new(First - Length, First - 1);

    /// <summary>Ends yesterday, as Studio's periods do.</summary>
    public static Period LastDays(int count, int today) => new(today - count, today - 1);

    /// <summary>The sum over the known days. The change, a fraction, sets each day against the same day of the previous period.</summary>
    public Compared Sum(Func<int, double?> value, bool isEstimated)
    {
        Derived Total(List<int> days) => new(days.Count == 0 ? null : days.Sum(day => value(day) ?? 0), days.Count, isEstimated);
        var (now, before) = Paired(value, Total);
        return new(Total(Known(value)), now with { Value = before.Value > 0 ? now.Value / before.Value - 1 : null });
    }

    /// <summary>The rate over the days whose views and likes are known. The change is in percentage points.</summary>
    public Compared Engagement(Trend trend)
    {
        Derived Rate(List<int> days) => new(
            days.Sum(day => trend.ViewsOn(day) ?? 0) is > 0 and var views ? days.Sum(day => trend.InteractionsOn(day) ?? 0) / views * 100 : null, days.Count, trend.IsEstimated);
        double? Both(int day) => trend.ViewsOn(day) + trend.LikesOn(day);
        var (now, before) = Paired(Both, Rate);
        return new(Rate(Known(Both)), now with { Value = now.Value - before.Value });
    }

    /// <summary>The last count in the period, and the gain since the first count from the day before it on. Basis is the days between the two.</summary>
    public Compared Followers(Trend trend)
    {
        var days = new Period(First - 1, Last).AllDays.Where(day => trend.FollowersOn(day) is not null).ToList();
        if (days.Count == 0 || trend.FollowersOn(days[0]) is not { } first || trend.FollowersOn(days[^1]) is not { } last)
            return new(new(null, 0, false), new(null, 0, false));
        var span = days[^1] - days[0];
        return new(new(last.Value, days.Count, last.IsRounded), new(span == 0 ? null : Track.Gain(first, last), span, first.IsRounded || last.IsRounded));
    }

    private List<int> Known(Func<int, double?> value) => [.. AllDays.Where(day => value(day) is not null)];

    // Gaps on either side would pass for change, so only days known in both periods count, and they must be at least half.
    private (Derived Now, Derived Before) Paired(Func<int, double?> value, Func<List<int>, Derived> figure)
    {
        var days = Known(day => value(day) + value(day - Length));
        var now = figure(days);
        return (days.Count * 2 >= Length ? now : now with { Value = null }, figure([.. days.Select(day => day - Length)]));
    }
}
