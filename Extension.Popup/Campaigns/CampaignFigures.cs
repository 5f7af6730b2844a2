using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Posts;
using Tracker.Views.Charts;
using Tracker.Views.Ui;

namespace Tracker.Views.Campaigns;

/// <summary>A campaign's terms in words, its headline numbers and its chart.</summary>
public sealed class CampaignFigures(CampaignReport report)
{
    public const string HowCharted =
        "The total of the posts as each had last been read by that day. "
        + "It also rises when a post is read for the first time.";

    private readonly MoneyFormat _money = new(report.Terms.Currency);

    public int Links => report.Posts.Length + report.ShortLinks.Length;

    public string TermsInWords()
    {
        var terms = report.Terms;
        string?[] parts =
        [
            terms.PerThousand > 0 ? $"{_money.Rate(terms.PerThousand)} for each 1,000 views" : null,
            terms.FlatFee > 0 ? $"{_money.Amount(terms.FlatFee)} for each post" : null,
            terms.MinimumViews > 0 ? $"from {Formats.Number(terms.MinimumViews)} views" : null,
            terms.CapPerPost is { } cap ? $"at most {_money.Amount(cap)} a post" : null,
            terms.LastDay is { } last ? $"views up to {DateFormats.Day(last)}" : null,
        ];
        return string.Join(" · ", parts.OfType<string>());
    }

    public Tile Views() =>
        new(
            "campaignViews",
            "Views",
            Formats.Count(new(report.PostsRead > 0 ? report.Views : null, report.PostsRead, report.IsApproximate)),
            $"of {Formats.Posts(report.PostsRead)}"
        )
        {
            How =
                "Each post's views when Tracker last read it, or last before the end date. "
                + "A post that has gone keeps the views it had.",
        };

    public Tile Coverage()
    {
        var gone = report.Posts.Count(post => post.State is not null);
        return new(
            "campaignRead",
            "Posts read",
            $"{Formats.Number(report.PostsRead)} of {Formats.Number(Links)}",
            gone > 0 ? $"{Formats.Number(gone)} no longer shown" : null
        );
    }

    public Tile[] Costs()
    {
        var range = report.CostLow == report.CostHigh ? "exact" : _money.Range(report.CostLow, report.CostHigh);
        var cost = new Tile("campaignCost", "Cost", _money.Amount(report.Cost), range)
        {
            How =
                "Each post's payment is rounded once, and then they are added. "
                + "The range is what it could be, since TikTok rounds public views from 10,000 up, "
                + "and a post goes on gaining between its last reading and the end date.",
        };
        return report.PostsRead == 0
            ? []
            :
            [
                cost,
                Price("costPerThousand", "Per 1,000 views", report.CostPerThousand),
                Price("costPerEngagement", "Per engagement", report.CostPerEngagement) with
                {
                    How = "The cost divided by the likes, comments and shares, over the posts whose likes are known.",
                },
            ];
    }

    /// <summary>Null until posts have been read on two days.</summary>
    public ChartSpec? Chart(CampaignDay[] days)
    {
        string TextAt(int index) =>
            $"{Formats.Count(new(days[index].Views, 0, report.IsApproximate))} of "
            + $"{Formats.Posts(days[index].PostsRead)}, costing {_money.Amount(days[index].Cost)}";

        Line views = new("Views", Palette.Main, LineStyle.Area, [.. days.Select(day => (double?)day.Views)], TextAt);
        return days.Length < 2 ? null : DailyLines.OnDays([.. days.Select(day => day.Day)], "Views over time", views);
    }

    private Tile Price(string id, string label, Derived price) =>
        new(id, label, _money.Price(price.Value, price.IsApproximate), $"of {Formats.Posts(price.Basis)}");
}
