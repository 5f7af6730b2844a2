using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Posts;
using Tracker.Views.Charts;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Campaigns;

/// <summary>A campaign's terms in words, its headline numbers and its chart.</summary>
public sealed class CampaignFigures(CampaignReport report)
{
    private readonly MoneyFormat _money = new(report.Terms.Currency);

    public static string HowCharted =>
        Say(
            "The total of the posts as each had last been read by that day. "
                + "It also rises when a post is read for the first time."
        );

    public int Links => report.Posts.Length + report.ShortLinks.Length;

    public string TermsInWords()
    {
        var terms = report.Terms;
        string?[] parts =
        [
            terms.PerThousand > 0 ? Say("{amount} for each 1,000 views", _money.Rate(terms.PerThousand)) : null,
            terms.FlatFee > 0 ? Say("{amount} for each post", _money.Amount(terms.FlatFee)) : null,
            terms.MinimumViews > 0 ? Say("from {views} views", Formats.Number(terms.MinimumViews)) : null,
            terms.CapPerPost is { } cap ? Say("at most {amount} a post", _money.Amount(cap)) : null,
            terms.LastDay is { } last ? Say("views up to {date}", DateFormats.Day(last)) : null,
        ];
        return string.Join(" · ", parts.OfType<string>());
    }

    public Tile Views() =>
        new(
            "campaignViews",
            Say("Views"),
            Formats.Count(new(report.PostsRead > 0 ? report.Views : null, report.PostsRead, report.IsApproximate)),
            Formats.OfPosts(report.PostsRead)
        )
        {
            How = Say(
                "Each post's views when Tracker last read it, or last before the end date. "
                    + "A post that has gone keeps the views it had."
            ),
        };

    public Tile Coverage()
    {
        var gone = report.Posts.Count(post => post.State is not null);
        return new(
            "campaignRead",
            Say("Posts read"),
            Formats.PartOf(report.PostsRead, Links),
            gone > 0 ? Say("{number} no longer shown", Formats.Number(gone)) : null
        );
    }

    public Tile[] Costs()
    {
        var range = report.CostLow == report.CostHigh ? Say("exact") : _money.Range(report.CostLow, report.CostHigh);
        var cost = new Tile("campaignCost", Say("Cost"), _money.Amount(report.Cost), range)
        {
            How = Say(
                "Each post's payment is rounded once, and then they are added. "
                    + "The range is what it could be, since TikTok rounds public views from 10,000 up, "
                    + "and a post goes on gaining between its last reading and the end date."
            ),
        };
        return report.PostsRead == 0
            ? []
            :
            [
                cost,
                Price("costPerThousand", Say("Per 1,000 views"), report.CostPerThousand),
                Price("costPerEngagement", Say("Per engagement"), report.CostPerEngagement) with
                {
                    How = Say(
                        "The cost divided by the likes, comments and shares, over the posts whose likes are known."
                    ),
                },
            ];
    }

    /// <summary>Null until posts have been read on two days.</summary>
    public ChartSpec? Chart(CampaignDay[] days)
    {
        string TextAt(int index) =>
            SayCounted(
                days[index].PostsRead,
                "{views} of {count} post, costing {amount}",
                "{views} of {count} posts, costing {amount}",
                Formats.Count(new(days[index].Views, 0, report.IsApproximate)),
                _money.Amount(days[index].Cost)
            );

        Line views = new(
            Say("Views"),
            Palette.Main,
            LineStyle.Area,
            [.. days.Select(day => (double?)day.Views)],
            TextAt
        );
        return days.Length < 2
            ? null
            : DailyLines.OnDays([.. days.Select(day => day.Day)], Say("Views over time"), views);
    }

    private Tile Price(string id, string label, Derived price) =>
        new(id, label, _money.Price(price.Value, price.IsApproximate), Formats.OfPosts(price.Basis));
}
