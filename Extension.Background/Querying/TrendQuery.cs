using Tracker.Background.Filing;
using Tracker.Metrics.Analysis;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Records;

namespace Tracker.Background.Querying;

/// <summary>Builds an account's daily figures from Studio's series where it has them, and from collected history where not.</summary>
public sealed class TrendQuery(Books books)
{
    public async Task<Trend> Trend(string name, int? since, int today)
    {
        if (await books.Accounts.Find(name) is not { } account)
            return new(today, [], [], [], [], [], null);

        var studio = await Task.WhenAll("views likes comments shares followers".Split(' ').Select(metric => books.Studio.Days(account.Key, metric)));
        var earliest = studio.Select(days => days.FirstOrDefault()?.Day ?? today).Aggregate(Days.Containing(account.FirstSeen) - CollectedDays.LongestGapDays, (first, day) => Math.Min(first, day));
        var period = new Period(Math.Min(today, Math.Max(since ?? 0, earliest)), today);
        var series = studio.Select(days => OnCalendar(days, period)).ToList();
        var followers = await Followers(account, period, series[4]);
        return studio[0].Count > 0 ? new(period.First, series[0], series[1], series[2], series[3], followers, null) : await Estimate(account, period, followers);
    }

    private static double?[] OnCalendar(List<DailyValue> days, Period period)
    {
        var values = new double?[period.Length];
        foreach (var day in days.Where(day => day.Day >= period.First && day.Day <= period.Last))
            values[day.Day - period.First] = day.Value;
        return values;
    }

    private async Task<Count?[]> Followers(AccountRecord account, Period period, double?[] fromStudio)
    {
        var seen = new Dictionary<int, Count>();
        foreach (var point in Track.Of(await books.Log.All(account.Key), (int)AccountMetric.Followers))
            seen[Days.Containing(point.At)] = point.Stated;
        return [.. fromStudio.Select((value, index) => Count.Exact(value) ?? seen.GetValueOrDefault(period.First + index))];
    }

    private async Task<Trend> Estimate(AccountRecord account, Period period, Count?[] followers)
    {
        // Recent posts that were not read count too: they decide whether a day is covered well enough.
        var read = await Task.WhenAll((await books.Transaction.PostsReadSince(account.Key, period.First * Days.DayMs))
            .Select(async record => (Post: PostQueries.Describe(record, null), Log: await books.Log.All(record.Id))));
        var recent = (await new PostReports(books).Latest(account.Key, period.First - CollectedDays.RecentDays, 0)).Videos.Select(post => (Post: post, Log: new List<Reading>()));
        var posts = read.Concat(recent).GroupBy(entry => entry.Post.Id).Select(same => same.First()).Where(entry => !entry.Post.Scheduled).ToList();
        double?[] Gains(PostMetric metric) => CollectedDays.Gains(
            [.. posts.Select(entry => new PostTrack(entry.Post.PublishedAt(), Track.FromPublication(Track.Of(entry.Log, (int)metric), entry.Post.ExactPostTime())))], period.First, period.Length);
        return new(period.First, Gains(PostMetric.Views), Gains(PostMetric.Likes), Gains(PostMetric.Comments), Gains(PostMetric.Shares), followers, posts.Count(entry => entry.Log.Count > 1));
    }
}
