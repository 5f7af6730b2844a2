using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Background.Posts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.History;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Posts;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Campaigns;

public sealed class CampaignQueries(StoredHistory history)
{
    public async Task<CampaignList> List()
    {
        var summaries = new List<CampaignSummary>();
        foreach (var campaign in (await CampaignKind.All(history)).OrderByDescending(campaign => campaign.SavedAt))
        {
            var report = await Report(campaign);
            summaries.Add(
                new(
                    report.Id,
                    report.Name,
                    report.Terms,
                    campaign.Links.Length,
                    report.PostsRead,
                    report.Views,
                    report.Cost,
                    report.IsApproximate
                )
            );
        }

        return new([.. summaries]);
    }

    public async Task<Campaign> Find(string id) =>
        await history.Transaction.Get(CampaignKind.Campaigns, id)
        ?? throw new RefusedException(Relay("There is no such campaign."));

    public async Task<CampaignReport> Report(Campaign campaign)
    {
        var tally = new Tally(campaign);
        var unread = (await history.Transaction.StartingWith(UnreadPostKind.Unread, "")).ToDictionary(
            post => post.Id,
            post => post.Misses
        );
        var links = campaign.Links.Where(link => link.Id is not null).ToList();
        var records = await Task.WhenAll(links.Select(link => history.Post(link.Key)));
        var end = campaign.Terms.End;
        var counted = await Task.WhenAll(records.Select(record => Counted(record, end)));
        await Task.WhenAll(
            records.OfType<PostRecord>().Select(record => record.Claim.Account).Distinct().Select(history.Accounts.Get)
        );

        var posts = new List<CampaignPost>();
        foreach (var (index, link) in links.Index())
        {
            var video = records[index] is { } record
                ? PostQueries.Describe(record, (await history.Accounts.Get(record.Claim.Account))?.Handle)
                : null;
            var miss = video is null ? Misses.Standing(unread.GetValueOrDefault(link.Key), _ => false) : null;
            posts.Add(tally.Price(link, video, counted[index], miss));
        }

        return tally.Report(posts);
    }

    public async Task<CampaignTrend> Trend(Campaign campaign)
    {
        var logs = await Task.WhenAll(campaign.PostIds.Select(history.Log.All));
        return new Tally(campaign).Trend(logs.Select(log => Track.Of(log, (int)PostMetric.Views)));
    }

    private async Task<CountedPost> Counted(PostRecord? post, Moment? end)
    {
        if (post is null)
            return CountedPost.Unread;

        // Undated counts may be from after the end.
        return end is not null && (post.Timeline.LastAt > end || post.Timeline.IsTimeless)
            ? CountedPost.By(end.Value, await history.Log.All(post.Id))
            : CountedPost.Now(post);
    }
}
