using Tracker.Metrics.Observing;
using Transpiler.Interop;

namespace Tracker.Metrics.Records;

/// <summary>The newest of each Studio insight about one post or account, by name and period.</summary>
[ObjectLiteral]
public sealed record InsightSet(Insight[] Insights)
{
    public InsightSet Merge(IEnumerable<Insight> others) => new([.. Insights.Concat(others)
        .GroupBy(insight => $"{insight.Name}/{insight.PeriodDays}")
        .OrderBy(group => group.Key, StringComparer.Ordinal)
        .Select(group => group.Aggregate(group.First(), (best, insight) => Facts.Outranks(insight, RankOf(insight), best, RankOf(best)) ? insight : best))]);

    private static double RankOf(Insight insight) => Facts.RankOf(insight.At, insight.Rendered);
}
