using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Texts;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Charts;

/// <summary>The axis and the lines of charts that have a value for each day of a period.</summary>
public sealed class DailyLines(Period period)
{
    private const int LongestCaption = 40;

    public XAxis Axis =>
        new(
            Say("Day"),
            [.. period.AllDays.Select(day => (double)day.Number)],
            [1, 2, 3, 7, 14, 28, 56, 91, 182, 365, 730, 1826, 3652, 7305],
            tick => period.Length > 366 ? DateFormats.Day(DayAt(tick)) : DateFormats.ShortDay(DayAt(tick)),
            position => DateFormats.Day(DayAt(position))
        );

    /// <summary>A chart of a level that was read on some days only. Distant ones are not joined.</summary>
    public static ChartSpec OnDays(Day[] days, string name, Line line)
    {
        var axis = new DailyLines(new(days[0], days[^1])).Axis with
        {
            Values = [.. days.Select(day => (double)day.Number)],
        };
        return new(name, axis, [line], Formats.Tick)
        {
            FollowsGap = index => days[index] - days[index - 1] > PostTrack.LongestGapDays,
        };
    }

    public Line Of(string name, string color, LineStyle style, Func<Day, double?> value, Func<Day, string> text) =>
        new(name, color, style, [.. period.AllDays.Select(value)], index => text(period.First + index));

    public Line Views(Trend trend, string name, string color, LineStyle style) =>
        Of(name, color, style, trend.ViewsOn, day => Formats.Count(new(trend.ViewsOn(day), 1, trend.IsEstimated)));

    public Line Engagement(Trend trend) =>
        Of(Say("Engagement"), Palette.Main, LineStyle.Line, trend.EngagementOn, day =>
            Formats.Rate(trend.EngagementOn(day), trend.IsEstimated)
        );

    public Line Followers(Trend trend, string name, string color) =>
        Of(
            name,
            color,
            LineStyle.Line,
            day => trend.FollowersOn(day)?.Value,
            day => Formats.Stated(trend.FollowersOn(day)?.Value, trend.FollowersOn(day)?.IsRounded == true)
        );

    /// <summary>
    /// The line, and a mark on it for each day with a post. A gap gets none, since it would pass for a value.
    /// </summary>
    public Line[] WithPosts(Line line, Video[] posts)
    {
        var captions = posts
            .Where(post => !post.Scheduled && post.PublishedAt() is not null)
            .GroupBy(post => post.PublishedBy().Day)
            .ToDictionary(day => day.Key, day => Describe([.. day]));
        var marks = Of(
            Say("Posted"),
            Palette.Marks,
            LineStyle.Marks,
            day => captions.ContainsKey(day) ? line.Values[day - period.First] : null,
            day => captions.GetValueOrDefault(day) ?? Formats.Unknown
        );
        return [line, marks];
    }

    private static Day DayAt(double position) => new((int)Math.Floor(position));

    private static string Describe(Video[] posts) =>
        posts is [var only] ? LongTexts.Shorten(Formats.Caption(only), LongestCaption) : Formats.Posts(posts.Length);
}
