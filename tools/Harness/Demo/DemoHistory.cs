using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers;
using Tracker.Metrics.Topics;

namespace Tracker.Harness.Demo;

/// <summary>
/// Months of past visits to the demo's profiles. A browser cannot visit the past, so each visit's replies go through
/// the real readers here, and reach the worker in the message that a tab would send.
/// </summary>
public static class DemoHistory
{
    public const int UsualDays = 120;
    private const int PostsOnAPage = 35;

    /// <param name="days">For how long the profiles have been visited, once a day.</param>
    public static async Task Deliver(DemoSite site, ExtensionBrowser browser, int days)
    {
        foreach (var rival in site.Rivals)
            await browser.Ask(new WatchAccount(rival.Handle, true));

        // A week away from TikTok leaves the gap that real histories have.
        var visits = Enumerable
            .Range(0, days)
            .Select(day => days - day)
            .Where(daysAgo => daysAgo is < 44 or > 50)
            .Select(daysAgo => DemoSite.Now - Duration.FromDays(daysAgo));
        foreach (var month in visits.Chunk(30))
        {
            await browser.Ask(
                new Submit([.. month.SelectMany(time => site.Accounts.SelectMany(account => Visit(account, time)))])
            );
        }
    }

    /// <summary>Studio's rewards every 40 days, and the pages of hashtags and sounds every third day.</summary>
    public static async Task DeliverRewardsAndTopics(DemoSite site, ExtensionBrowser browser, int days)
    {
        IEnumerable<Moment> Every(int step) =>
            Enumerable.Range(1, days / step).Select(visit => DemoSite.Now - Duration.FromDays(visit * step));

        var own = site.Own.At(DemoSite.Now);
        var rewards = Every(40)
            .Select(time => Read(RewardShapes.OverviewPath, new DemoRewards(site.Own).Overview(time), time))
            .ToList();
        foreach (var findings in rewards)
            findings.StatedOwner = new(own.Id, own.Handle);

        var topics = Every(3)
            .SelectMany(time => DemoTopics.RepliesAt(time).Select(reply => Read(reply.Path, reply.Json, time)));
        foreach (var batch in rewards.Concat(topics).Chunk(100))
            await browser.Ask(new Submit(batch));
        await browser.Ask(new WatchTopic("#kilnreveal", true));
    }

    private static Findings[] Visit(DemoAccount account, Moment time) =>
        [
            Read("/api/user/detail/", PublicShapes.UserDetail(account.At(time)).ToJsonString(), time),
            Read(PublicShapes.PostListPath, DemoSite.PostList(account, time, PostsOnAPage), time),
        ];

    private static Findings Read(string path, string json, Moment time) =>
        WorkerReaders.Read(ReplySources.Find(path)!, [], json, time);
}
