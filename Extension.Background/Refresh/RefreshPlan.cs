using Tracker.Background.Campaigns;
using Tracker.Background.History;
using Tracker.Background.Topics;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Refresh;

/// <summary>Which pages are refreshed, and when, so that the day's requests go where counts move most.</summary>
public sealed class RefreshPlan(StoredHistory history, RefreshGate gate)
{
    // The rest of the cap is for retries, new links and Live.
    private const double PlannedRequests = RefreshGate.DailyCap * 0.9;

    private static Duration SetAsideFor => Duration.FromDays(1);
    private static Duration FirstRetry => Duration.FromMinutes(2);
    private static Duration LastLookBeforeEnd => Duration.FromHours(6);

    private Present Present => history.Present;

    public static Target? Next(List<Target> targets, Moment now) =>
        targets
            .Where(target => target.DueAt <= now)
            .OrderByDescending(target => target.Urgency)
            .ThenBy(target => target.Age)
            .ThenBy(target => target.DueAt)
            .FirstOrDefault();

    public async Task<List<Target>> Targets(UserSettings settings)
    {
        var attempts = await Attempts();
        var wanted = new List<Target>();
        foreach (var watched in settings.WatchList)
            wanted.AddRange(await new WatchedPages(history, attempts).Of(watched));

        // Of two campaigns with the same post, the one that needs it longer decides.
        foreach (
            var campaign in (await CampaignKind.All(history))
                .OrderBy(campaign => campaign.Terms.End is not null)
                .ThenByDescending(campaign => campaign.Terms.End)
        )
        {
            wanted.AddRange(CampaignPages.Of(campaign, attempts, Present.Now));
        }

        wanted.AddRange(
            (await TopicKind.All(history)).Where(topic => topic.IsWatched).Select(topic => Target.OfTopic(topic.Key))
        );
        var pages = wanted
            .DistinctBy(page => page.Key)
            .Select(page => WithLast(page, attempts.GetValueOrDefault(page.Key)))
            .ToList();

        // All are slowed alike, which keeps the young ones ahead of the old.
        var stretch = Math.Max(1, pages.Sum(page => page.RequestsADay) / PlannedRequests);
        return WithRoomForFrequent([.. pages.Select(page => Scheduled(page with { Every = page.Every * stretch }))]);
    }

    public async Task<Target?> Live(string id)
    {
        if (await history.Post(id) is not { } post)
            return null;

        var page = Target.OfPost(id, (await history.Accounts.Get(post.Claim.Account))?.Handle, Duration.Zero);
        return Scheduled(WithLast(page, Believed(await history.Transaction.Get(AttemptKind.Attempts, page.Key))));
    }

    // What is not shown has no counts to move. Only a deletion is unlikely to end.
    private static Target WithLast(Target page, Attempt? last)
    {
        var rest = last?.State switch
        {
            null or States.InReview => Duration.Zero,
            States.Deleted when page.Kind == PageKind.Post => Duration.FromDays(7),
            _ => Duration.FromDays(1),
        };
        return page with { Last = last, Every = Duration.Max(page.Every, rest) };
    }

    private static Duration WaitAfter(Target page) =>
        page.Last?.TimesBusy switch
        {
            null or 0 => page.Every,
            1 => Duration.Zero,
            { } times => Duration.Min(page.Every, FirstRetry * Math.Pow(2, times - 2)),
        };

    private Target Scheduled(Target page)
    {
        var lastAt = page.Last?.At ?? Moment.Epoch;
        var dueAt = Moment.Max(Present.IfPast(page.SeenAt) ?? Moment.Epoch, lastAt) + WaitAfter(page);
        if (page.End is { } end && lastAt < end)
            dueAt = Moment.Min(dueAt, lastAt < end - 2 * LastLookBeforeEnd ? end - LastLookBeforeEnd : end);

        var asideUntil = page.Last?.IsSetAside == true ? lastAt + SetAsideFor : Moment.Epoch;
        return page with { DueAt = Moment.Max(dueAt, asideUntil), IsSetAside = asideUntil > Present.Now };
    }

    // Thousands of new links are all due at once. They must not use up what the frequent pages need later today.
    private List<Target> WithRoomForFrequent(List<Target> pages)
    {
        static bool IsFrequent(Target page) => page.Kind == PageKind.List || page.Every < Duration.FromDays(1);

        var tomorrow = Present.Now.Day.End;
        var needed = pages.Where(IsFrequent).Sum(page => page.RequestsADay) * (tomorrow - Present.Now).TotalDays;
        if (gate.Requests + needed < PlannedRequests)
            return pages;

        return
        [
            .. pages.Select(page => IsFrequent(page) ? page : page with { DueAt = Moment.Max(page.DueAt, tomorrow) }),
        ];
    }

    private async Task<Dictionary<string, Attempt>> Attempts()
    {
        var table = AttemptKind.Attempts;
        var keys = await history.Transaction.Rows.KeysAfter(table.Name, "", int.MaxValue);
        var rows = await history.Transaction.StartingWith(table, "");
        return keys.Zip(rows).ToDictionary(entry => entry.First, entry => Believed(entry.Second)!);
    }

    // A request that is dated in the future says nothing of when the next is due.
    private Attempt? Believed(Attempt? last) =>
        last is null
            ? null
            : last with
            {
                At = Present.IfPast(last.At) ?? Moment.Epoch,
                LoadedAt = Present.IfPast(last.LoadedAt),
            };
}
