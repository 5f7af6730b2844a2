using Tracker.Metrics.Export;

namespace Tracker.Metrics.Campaigns;

/// <summary>The rows of a campaign's payout sheet: one for each link, by creator.</summary>
public static class PayoutRows
{
    public const string Counted = "counted";
    public const string UnderMinimum = "under the minimum";
    public const string Capped = "capped";
    public const string NeverRead = "never read";
    public const string ReadTooLate = "read only after the end";

    public static List<string?[]> Of(CampaignReport report)
    {
        string?[] OfShortLink(PostLink link) =>
            [
                report.Name,
                null,
                link.Url,
                null,
                link.IsDead == true ? "leads to no post" : NeverRead,
                null,
                null,
                report.Terms.Currency,
                null,
                null,
                null,
                null,
                null,
            ];

        var posts = report
            .Posts.OrderBy(post => post.Account ?? "", StringComparer.Ordinal)
            .Select(post => OfPost(report, post));
        return [.. posts, .. report.ShortLinks.Select(OfShortLink)];
    }

    public static string StatusOf(CampaignPost post, Terms terms)
    {
        if (post.Views is not { } views)
            return post.Video?.Views is null ? NeverRead : ReadTooLate;

        if (views < terms.MinimumViews)
            return UnderMinimum;

        return post.Cost >= terms.CapPerPost ? Capped : Counted;
    }

    private static string?[] OfPost(CampaignReport report, CampaignPost post)
    {
        var status = StatusOf(post, report.Terms);
        return
        [
            report.Name,
            post.Account,
            post.Url,
            post.Video?.Caption,
            status,
            ExportRows.Number(post.Views),
            post.ReadAt?.ToIso(),
            report.Terms.Currency,
            ExportRows.Number(post.Cost),
            ExportRows.Number(status == NeverRead ? null : post.CostLow),
            ExportRows.Number(status == NeverRead ? null : post.CostHigh),
            post.State,
            post.StateSince?.ToIso(),
        ];
    }
}
