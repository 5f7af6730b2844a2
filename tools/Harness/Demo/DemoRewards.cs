using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;

namespace Tracker.Harness.Demo;

/// <summary>The demo account's income, which follows its views.</summary>
public sealed class DemoRewards(DemoAccount account)
{
    private const int RpmCents = 62;
    private const int DaysShown = 60;

    /// <summary>What Studio's page of rewards asks for.</summary>
    public IEnumerable<string> Requests =>
        Earning
            .Take(4)
            .Select(post => RewardShapes.PostUrl(post.Id))
            .Prepend(RewardShapes.ListPath)
            .Append(RewardShapes.OverviewPath);

    private IEnumerable<MadeUpPost> Earning => account.PostsAt(DemoSite.Now).Where(post => post.Seconds > 30).Take(10);

    public void Serve(StandInServer server)
    {
        server.Reply(RewardShapes.OverviewPath, _ => Overview(DemoSite.Now));
        server.Reply(RewardShapes.ListPath, _ =>
            new RewardShapes(DemoSite.Now).List(Earning.Select(post => (post, CentsFor(post.Views))))
        );
        server.Reply(RewardShapes.PostPath, request =>
        {
            var post = Earning.Single(post => post.Id == request.Query["video_id"]);
            return new RewardShapes(DemoSite.Now).OfPost(post, CentsFor(post.Views), RpmCents);
        });
    }

    public string Overview(Moment time)
    {
        long ViewsBy(Moment end) => account.PostsAt(end).Sum(post => post.Views);

        var days = Period.LastDays(DaysShown, time.Day).AllDays;
        long[] rewards = [.. days.Select(day => CentsFor(ViewsBy(day.End) - ViewsBy(day.Start)))];
        long[] live = [.. days.Select(day => day.Number % 14 == 0 ? 400 + day.Number % 9 * 55L : 0)];
        long[] gifts = [.. days.Select(day => day.Number % 5 == 0 ? day.Number % 70L : 0)];
        return new RewardShapes(time).Overview((9, rewards), (7, live), (1, gifts));
    }

    // Seven views in ten qualify.
    private static long CentsFor(long views) => views * 7 * RpmCents / 10_000;
}
