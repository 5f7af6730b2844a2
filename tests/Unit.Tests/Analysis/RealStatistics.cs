using System.Globalization;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Posts;

namespace Tracker.Tests.Analysis;

/// <summary>The corpus's tables of real posts.</summary>
internal static class RealStatistics
{
    private static Moment ObservedAt => new UnixTime(1_741_177_467).ToMoment();

    /// <summary>Each post's views on days 0 to 30.</summary>
    public static IEnumerable<double[]> Curves() =>
        Rows("readings.csv").GroupBy(cells => cells[0], cells => Number(cells[2])).Select(views => views.ToArray());

    /// <summary>Each account's posts, oldest first.</summary>
    public static IEnumerable<Video[]> Accounts() =>
        Rows("posts.csv").GroupBy(cells => cells[0], PostOf).Select(posts => posts.ToArray());

    private static Video PostOf(string[] cells) =>
        Made.Post(Number(cells[3]), 0) with
        {
            PostedAt = new(Number(cells[1])),
            LastSeen = ObservedAt,
            DurationSeconds = cells[7] == "" ? null : Number(cells[7]),
            Hashtags = cells[8].Split(' ', StringSplitOptions.RemoveEmptyEntries),
        };

    private static IEnumerable<string[]> Rows(string file) =>
        File.ReadLines(Corpus.PathOf($"stats/{file}")).Skip(1).Select(line => line.Split(','));

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
