using Tracker.Metrics.Analysis;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Readers;
using Tracker.Views.Drawing;

namespace Tracker.Views.Dashboard.Charting;

/// <summary>The axis and the lines of charts that have a value for each day of a period.</summary>
public sealed class DailyLines(Period period)
{
    private const int LongestCaption = 40;

    public XAxis Axis => new(
        "Day",
        [.. period.AllDays.Select(day => (double)day)],
        [1, 2, 3, 7, 14, 28, 56, 91, 182, 365, 730, 1826, 3652, 7305],
        day => period.Length > 366 ? DateFormats.Day(day) : DateFormats.ShortDay(day),
        DateFormats.Day);

    public Line Views(Trend trend, string name, string color, LineStyle style) =>
        Of(name, color, style, trend.ViewsOn, day => Formats.Number(trend.ViewsOn(day), trend.IsEstimated));

    public Line Engagement(Trend trend) => Of("Engagement", Palette.Main, LineStyle.Line, trend.EngagementOn, day => Formats.Rate(trend.EngagementOn(day), trend.IsEstimated));

    public Line Followers(Trend trend, string name, string color) =>
        Of(name, color, LineStyle.Line, day => trend.FollowersOn(day)?.Value, day => Formats.Number(trend.FollowersOn(day)?.Value, trend.FollowersOn(day)?.IsRounded == true));

    /// <summary>The line, and a mark on it for each day with a post. A gap gets none, since it would pass for a value.</summary>
    public Line[] WithPosts(Line line, Video[] posts)
    {
        var captions = new Dictionary<int, string>();
        foreach (var day in posts.Where(post => !post.Scheduled).GroupBy(post => Days.Containing(post.PublishedAt())))
            captions[day.Key] = day.ToList() is { Count: > 1 } several ? Formats.Posts(several.Count) : Fields.Shorten(Formats.Caption(day.First()), LongestCaption);
        return [line, Of("Posted", Palette.Marks, LineStyle.Marks, day => captions.ContainsKey(day) ? line.Values[day - period.First] : null, day => captions.GetValueOrDefault(day) ?? Formats.Unknown)];
    }

    private Line Of(string name, string color, LineStyle style, Func<int, double?> value, Func<int, string> text) =>
        new(name, color, style, [.. period.AllDays.Select(value)], index => text(period.First + index));
}
