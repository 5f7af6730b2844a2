using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Money;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Posts;

namespace Tracker.Metrics.Campaigns;

/// <summary>A post's counts as far as they count for a campaign.</summary>
/// <param name="MostViews">The most that it can have had. After an end date, a later reading is what bounds it.</param>
public sealed record CountedPost(Count?[] Counts, Moment? ReadAt, double MostViews)
{
    public static CountedPost Unread => new([], null, 0);

    public Count? Views => Counts.Of(PostMetric.Views);

    public static CountedPost Now(PostRecord post) => new(post.Timeline.Current, post.ReadAt, post.Views?.Most ?? 0);

    public static CountedPost By(Moment end, List<Reading> readings)
    {
        static bool HasViews(Reading reading) => reading.Counts.Of(PostMetric.Views) is not null;

        var before = readings.Where(reading => reading.At <= end).ToList();
        var counts = before.Aggregate(CountArrays.ForPost(), Readings.Apply);
        var next = readings.Skip(before.Count).FirstOrDefault(HasViews)?.Counts.Of(PostMetric.Views);
        var mostViews = Math.Max(counts.Of(PostMetric.Views)?.Most ?? 0, next?.Most ?? 0);
        return new(counts, before.LastOrDefault(HasViews)?.At, mostViews);
    }
}

/// <summary>Works out what a campaign's posts have earned, and adds it up.</summary>
public sealed class Tally(Campaign campaign)
{
    private readonly Terms _terms = campaign.Terms;

    /// <param name="miss">For a post that TikTok has not shown since the first look.</param>
    public CampaignPost Price(PostLink link, Video? video, CountedPost counted, Miss? miss)
    {
        var views = counted.Views;
        var likes = counted.Counts.Of(PostMetric.Likes)?.Value;
        var engagements =
            likes
            + (counted.Counts.Of(PostMetric.Comments)?.Value ?? 0)
            + (counted.Counts.Of(PostMetric.Shares)?.Value ?? 0);
        return new(
            link.Key,
            video?.Account ?? link.Handle,
            video?.Url ?? link.Url,
            views?.Value,
            views?.IsRounded == true,
            engagements,
            views is null ? null : counted.ReadAt,
            views is null ? null : Payment(views.Value),
            views is null ? 0 : Payment(views.Least),
            views is null && counted.MostViews == 0 ? 0 : Payment(counted.MostViews),
            video?.State ?? miss?.State,
            video?.StateSince ?? miss?.At,
            video
        );
    }

    public CampaignReport Report(List<CampaignPost> posts)
    {
        var read = posts.Where(post => post.Views is not null).ToList();
        var creators = posts.GroupBy(post => post.Account ?? "").Select(same => ShareOf([.. same]));
        return new(
            campaign.Id,
            campaign.Name,
            _terms,
            read.Sum(post => post.Views ?? 0),
            read.Any(post => post.IsRounded),
            Sum(read, post => post.Cost),
            Sum(posts, post => post.CostLow),
            Sum(posts, post => post.CostHigh),
            read.Count,
            CostFor(read, post => post.Views / 1000),
            CostFor(read, post => post.Engagements),
            [.. posts.OrderByDescending(post => post.Views ?? -1)],
            [.. creators.OrderByDescending(creator => creator.Views)],
            [.. campaign.Links.Where(link => link.Id is null)]
        );
    }

    /// <param name="tracks">Each post's views.</param>
    public CampaignTrend Trend(IEnumerable<List<TrackPoint>> tracks)
    {
        var end = _terms.End;
        var changes = new Dictionary<Day, (double Views, double Cost, int Posts)>();
        foreach (var track in tracks)
        {
            var before = (Views: 0.0, Cost: 0.0, Posts: 0);
            foreach (var day in track.Where(point => end is null || point.At <= end).GroupBy(point => point.At.Day))
            {
                var views = day.Last().Count.Value;
                var after = (Views: views, Cost: _terms.PaymentFor(views), Posts: 1);
                var sum = changes.GetValueOrDefault(day.Key);
                changes[day.Key] = (
                    sum.Views + after.Views - before.Views,
                    sum.Cost + after.Cost - before.Cost,
                    sum.Posts + after.Posts - before.Posts
                );
                before = after;
            }
        }

        var days = new List<CampaignDay>();
        var total = (Views: 0.0, Cost: 0.0, Posts: 0);
        foreach (var (day, change) in changes.OrderBy(entry => entry.Key))
        {
            total = (total.Views + change.Views, total.Cost + change.Cost, total.Posts + change.Posts);
            days.Add(new(day, total.Views, Currencies.ToMajor(total.Cost, _terms.Currency), total.Posts));
        }

        return new([.. days]);
    }

    private double Payment(double views) => Currencies.ToMajor(_terms.PaymentFor(views), _terms.Currency);

    private double Sum(List<CampaignPost> posts, Func<CampaignPost, double?> amount) =>
        Currencies.ToMajor(posts.Sum(post => Currencies.ToMinor(amount(post) ?? 0, _terms.Currency)), _terms.Currency);

    // Over the posts for which the amount is known.
    private Derived CostFor(List<CampaignPost> read, Func<CampaignPost, double?> amount)
    {
        var known = read.Where(post => amount(post) is not null).ToList();
        var total = known.Sum(post => amount(post) ?? 0);
        return new(
            total > 0 ? Sum(known, post => post.Cost) / total : null,
            known.Count,
            known.Any(post => post.IsRounded)
        );
    }

    private CreatorShare ShareOf(List<CampaignPost> posts) =>
        new(
            posts[0].Account,
            posts.Count,
            posts.Sum(post => post.Views ?? 0),
            posts.Any(post => post.IsRounded),
            Sum(posts, post => post.Cost)
        );
}
