using Tracker.Background.Adapters;
using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Background.Posts;
using Tracker.Background.Settings;
using Tracker.Background.Wiring;
using Tracker.Metrics.Badges;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Posts;

namespace Tracker.Background.Badges;

/// <summary>Answers with the figures for the tiles on a profile.</summary>
public sealed class BadgeFeature(HistoryDatabase database, SettingsStore settings, Func<double, string> formatTenths)
{
    public static void Start(Foundations worker, IOpenTabs tabs, Func<double, string> formatTenths)
    {
        var badges = new BadgeFeature(worker.History, worker.Settings, formatTenths);
        worker.Router.On(GetBadges.Name, Access.TabQuery, badges.Answer);
        worker.Router.Do(LoadBadges.Name, Access.TabQuery, request => badges.Load(tabs, request.Sender));
    }

    private async Task Load(IOpenTabs tabs, Sender sender)
    {
        if ((await settings.Get()).Badges && sender.TabId is { } tabId)
            await tabs.LoadBadges(tabId);
    }

    private async Task<BadgeList> Answer(Request request)
    {
        var isOn = (await settings.Get()).Badges;
        var ids = isOn ? request.Body.Items("ids").Select(id => id?.AsText).OfType<string>().ToList() : [];
        return await database.Read(history => BadgesOf(history, ids));
    }

    private async Task<BadgeList> BadgesOf(StoredHistory history, List<string> ids)
    {
        var badges = new List<PostBadge>();
        var records = await Task.WhenAll(ids.Select(history.Post));
        foreach (var ofAccount in records.OfType<PostRecord>().GroupBy(record => record.Claim.Account))
        {
            var baseline = await new PostReports(history).Baseline(await history.Accounts.Get(ofAccount.Key));
            badges.AddRange(ofAccount.Select(record => BadgeOf(PostQueries.Describe(record, null), baseline)));
        }

        return new([.. badges]);
    }

    private PostBadge BadgeOf(Video post, Derived baseline)
    {
        var engagement = PostTraits.Engagement([post]);
        var outlier = Outliers.Score(post, baseline);
        return new(
            post.Id,
            post.Views,
            post.Likes,
            post.Comments,
            engagement,
            outlier,
            Shown(engagement, "%"),
            Shown(outlier, "×")
        );
    }

    private string Shown(Derived figure, string unit) =>
        figure.Value is { } value ? $"{(figure.IsUnsureOf(0.1) ? "≈" : "")}{formatTenths(value)}{unit}" : "";
}
