using Tracker.Metrics.Calendar;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Observations;

namespace Tracker.Background.Refresh;

/// <summary>The pages of campaigns. A post's id tells its age, so thousands are planned without reading one.</summary>
public static class CampaignPages
{
    // As soon as a post in its first day, since it may be one.
    private static Duration ShortLinkAge => Duration.FromHours(12);

    public static IEnumerable<Target> Of(Campaign campaign, Dictionary<string, Attempt> attempts, Moment now)
    {
        var end = campaign.Terms.End;
        Target PageOf(PostLink link)
        {
            if (link is { Id: null, Code: { } code })
            {
                return new(
                    PageKind.ShortLink,
                    code,
                    AttemptKind.KeyOfShortLink(code),
                    link.Url,
                    ShortLinkAge,
                    Duration.FromDays(2)
                );
            }

            var uploaded = PostIds.UploadTime(link.Key, now)?.ToMoment() ?? Moment.Epoch;
            return Target.OfPost(link.Key, link.Handle, Duration.Max(Duration.Zero, now - uploaded)) with { End = end };
        }

        bool IsOver(Target page) =>
            attempts.GetValueOrDefault(page.Key) is { } last
            && (last.LoadedAt >= page.End || (last.At >= page.End && last.State is not null));

        return campaign.Links.Where(link => link.IsDead != true).Select(PageOf).Where(page => !IsOver(page));
    }
}
