using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Posts;
using Tracker.Views.Campaigns;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.FigureTiles;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Reports;

/// <summary>The report on a campaign. Without money it has no terms, cost or payment.</summary>
public sealed class CampaignPaper(CampaignReport report, CampaignDay[] days, bool includesMoney)
{
    private const int BestShown = 6;
    private const int CreatorsShown = 50;

    private readonly CampaignFigures _figures = new(report);
    private readonly MoneyFormat _money = new(report.Terms.Currency);

    /// <param name="period">Null for all time.</param>
    public async Task<Paper> Make(IBackground worker, Period? period)
    {
        // Each is shown with the views that count, which after the end date are not its latest.
        var best = report
            .Posts.Where(post => post is { Views: not null, Video: { } video } && PaperPosts.IsPresentable(video))
            .Take(BestShown)
            .Select(AsCounted);
        string FactsOf(Video post) => $"{Formats.Handle(post.Account)} · {PaperPosts.Read(post)}";

        var costs = includesMoney ? _figures.Costs() : [];
        return new(
            PaperFile.Name("campaign report", report.Name),
            Say("Campaign report"),
            report.Name,
            includesMoney ? _figures.TermsInWords() : Say("{posts} on TikTok", Formats.Posts(_figures.Links)),
            [
                Tag("h3", null, Say("So far")),
                Figures([_figures.Views(), .. costs, _figures.Coverage()]),
                period is null ? null : Comparison(period),
                StillChart.Draw(_figures.Chart([.. days.Where(day => period?.Contains(day.Day) ?? true)])),
                await PaperPosts.Card(worker, Say("Best posts"), Say("so far"), [.. best], FactsOf),
                Creators(),
            ]
        )
        {
            Notes = [Say("Views over time") + ": " + CampaignFigures.HowCharted],
        };
    }

    private static Video AsCounted(CampaignPost post) =>
        post.Video! with
        {
            Views = post.Views,
            Approximate = post.IsRounded ? ["views"] : [],
            LastSeen = post.ReadAt ?? post.Video.LastSeen,
        };

    private View Comparison(Period period)
    {
        View?[] Row(Period span)
        {
            var last = days.LastOrDefault(day => day.Day <= span.Last);
            return
            [
                DateFormats.Range(span.First, span.Last),
                last is null ? Formats.Unknown : DateFormats.Day(last.Day),
                Formats.Number(last?.PostsRead ?? 0),
                Formats.Count(new(last?.Views, 0, report.IsApproximate)),
                .. Priced(_money.Amount(last?.Cost)),
            ];
        }

        var title = Say("At the end of the period, and of the one before");
        View?[] headers = [Say("Period"), Say("Last read"), Say("Posts read"), Say("Views"), .. Priced(Say("Cost"))];
        return Card("periods", title, null, DataTable.Draw(title, headers, [Row(period), Row(period.Previous)]));
    }

    private View? Creators()
    {
        View?[] Row(CreatorShare creator) =>
            [
                Formats.Handle(creator.Account),
                Formats.Number(creator.Posts),
                Formats.Count(new(creator.Views, creator.Posts, creator.IsApproximate)),
                Formats.Share(creator.Views / report.Views),
                .. Priced(_money.Amount(creator.Cost)),
            ];

        var creators = report.Creators.Where(creator => creator.Views > 0).ToList();
        View?[] headers = [Say("Creator"), Say("Posts"), Say("Views"), Say("Share of views"), .. Priced(Say("Cost"))];
        var rest =
            creators.Count > CreatorsShown
                ? Say(
                    "The {number} most viewed of {total}.",
                    Formats.Number(CreatorsShown),
                    Formats.Number(creators.Count)
                )
                : null;
        return creators.Count == 0
            ? null
            : Card(
                "creators",
                Say("Creators"),
                rest,
                DataTable.Draw(Say("Creators"), headers, creators.Take(CreatorsShown).Select(Row))
            );
    }

    private View?[] Priced(string cell) => includesMoney ? [cell] : [];
}
