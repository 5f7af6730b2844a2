using Tracker.Background.History;
using Tracker.Background.Posts;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Posts;

namespace Tracker.Background.Accounts;

/// <summary>
/// Builds an account's daily figures from Studio's series where it has them, and from collected history where not.
/// </summary>
public sealed class TrendQuery(StoredHistory history)
{
    private static readonly string[] Metrics = ["views", "likes", "comments", "shares", "followers"];

    public async Task<Trend> Trend(string name, Day? since, Day today)
    {
        if (await history.Accounts.Find(name) is not { } account)
            return new(today, [], [], [], [], [], null);

        var studio = await Task.WhenAll(Metrics.Select(metric => history.Studio.Days(account.Key, metric)));
        var earliest = studio
            .Select(days => days.FirstOrDefault()?.Day ?? today)
            .Append(account.FirstSeen.Day - CollectedDays.LongestGapDays)
            .Min();
        var period = new Period(Day.Clamp(since ?? Day.Epoch, earliest, today), today);
        var series = studio.Select(days => OnCalendar(days, period)).ToList();
        var followers = await Followers(account, period, series[4]);
        return studio[0].Count > 0
            ? new(period.First, series[0], series[1], series[2], series[3], followers, null)
            : await Estimate(account, period, followers);
    }

    private static double?[] OnCalendar(List<DailyValue> days, Period period)
    {
        var values = new double?[period.Length];
        foreach (var day in days.Where(day => day.Day >= period.First && day.Day <= period.Last))
            values[day.Day - period.First] = day.Value;
        return values;
    }

    // A post of unknown time may have gained all day before it was first seen, so that day is not covered.
    private static PostTrack TrackOf(Video post, List<Reading> log, PostMetric metric) =>
        new(
            post.PublishedAt() ?? post.PublishedBy().Day.Start,
            Track.FromPublication(Track.Of(log, (int)metric), post.ExactPostTime())
        );

    private async Task<Count?[]> Followers(AccountRecord account, Period period, double?[] fromStudio)
    {
        var seen = new Dictionary<Day, Count>();
        foreach (var point in Track.Of(await history.Log.All(account.Key), (int)AccountMetric.Followers))
            seen[point.At.Day] = point.Stated;
        return
        [
            .. fromStudio.Select((value, index) => Count.Exact(value) ?? seen.GetValueOrDefault(period.First + index)),
        ];
    }

    private async Task<Trend> Estimate(AccountRecord account, Period period, Count?[] followers)
    {
        // Recent posts that were not read count too: they decide whether a day is covered well enough.
        var records = await history.PostsReadSince(account.Key, period.First.Start);
        var read = await Task.WhenAll(
            records.Select(async record =>
                (Post: PostQueries.Describe(record, null), Log: await history.Log.All(record.Id))
            )
        );
        var latest = await new PostReports(history).Latest(account.Key, period.First - CollectedDays.RecentDays, 0);
        var recent = latest.Videos.Select(post => (Post: post, Log: new List<Reading>()));
        var posts = read.Concat(recent)
            .DistinctBy(entry => entry.Post.Id)
            .Where(entry => !entry.Post.Scheduled)
            .ToList();

        double?[] Gains(PostMetric metric)
        {
            var tracks = posts.Select(entry => TrackOf(entry.Post, entry.Log, metric));
            return CollectedDays.Gains([.. tracks], period.First, period.Length);
        }

        return new(
            period.First,
            Gains(PostMetric.Views),
            Gains(PostMetric.Likes),
            Gains(PostMetric.Comments),
            Gains(PostMetric.Shares),
            followers,
            posts.Count(entry => entry.Log.Count > 1)
        );
    }
}
