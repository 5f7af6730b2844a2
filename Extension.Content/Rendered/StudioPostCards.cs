using Tracker.Browser.Bindings;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;
using Tracker.Metrics.Texts;
using static Tracker.Content.Page.Selectors;

namespace Tracker.Content.Rendered;

/// <summary>
/// Studio's page for one post. Its labels are translated, so values are told apart by position, and only the address
/// has the id.
/// </summary>
internal sealed class StudioPostCards : ILayout
{
    private const int Counters = 5;
    private const int MetricCards = 5;

    public string Name => SourceNames.StudioPostCards;

    public string Trigger => AnyOf(Studio("VideoOverviewPage_"), Studio("components_AnalyticsCard_CardWrapper"));

    public string Row => "body";

    public void Read(Element row, PageContext page, Findings findings)
    {
        // The caption, if there is one, then the date, then the counters.
        var texts = row.QuerySelectorAll(Studio("VideoOverviewPage_VideoInfoCard_TUXText"))
            .Select(cell => cell.TextContent.Trim())
            .ToList();
        if (page.Address is not { IsStudio: true, PostId: { } id } || texts.Count - Counters is not (1 or 2))
            return;

        var caption = texts.Count - Counters == 2 ? LongTexts.Clip(texts[0]) : null;
        findings.Posts.Add(
            new(
                id,
                findings.At,
                Encounter.Studio,
                null,
                [.. texts.Skip(texts.Count - Counters).Select(text => page.Counts.Read(text, dropsZeroDecimal: false))]
            )
            {
                Rendered = true,
                Caption = caption,
                Hashtags = Hashtags.InCaption(caption),
                PostedOn = PrintedValues.Date(texts[texts.Count - Counters - 1], id),
            }
        );

        Insight Named(string name) => new(name, id, findings.At) { Rendered = true };
        findings.Insights.AddRange(
            Figures(row, page)
                .Where(figure => figure.Value is not null)
                .Select(figure => Named(figure.Name) with { Number = figure.Value })
        );
        if (TrafficSources(row) is { } sources)
            findings.Insights.Add(Named("trafficSources") with { Entries = sources });
    }

    private static (string Name, double? Value)[] Figures(Element row, PageContext page)
    {
        var values = row.QuerySelectorAll(Studio("VideoOverviewPage_VideoMetricsCard_Clickable"))
            .Select(card => Texts(card).LastOrDefault())
            .ToList();
        if (values.Count != MetricCards)
            return [];
        var followers = page.Counts.Read(values[4], dropsZeroDecimal: false);
        return
        [
            ("totalWatchSeconds", PrintedValues.Seconds(values[1])),
            ("averageWatchSeconds", PrintedValues.Seconds(values[2])),
            ("finishedFraction", PrintedValues.Fraction(values[3])),
            ("newFollowers", followers is { IsRounded: false } ? followers.Value : null),
        ];
    }

    // Nothing but its English label tells this card from the one with search terms.
    private static Entry[]? TrafficSources(Element row) =>
        row.QuerySelectorAll(Studio("components_AnalyticsCard_CardWrapper"))
            .Select(card => Shares(Texts(card)))
            .FirstOrDefault(shares => shares.Any(share => share.Key == "For You"));

    private static Entry[] Shares(List<string> texts) =>
        [
            .. texts
                .Skip(1)
                .Select(
                    (text, previous) =>
                        PrintedValues.Fraction(text) is { } share ? new Entry(texts[previous], share) : null
                )
                .OfType<Entry>(),
        ];

    private static List<string> Texts(Element card) =>
        [.. card.QuerySelectorAll(":not(:has(*))").Select(leaf => leaf.TextContent.Trim()).Where(text => text != "")];
}
