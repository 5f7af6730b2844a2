using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.History;

/// <summary>The newest of each Studio insight about one post or account, by name and period.</summary>
[ObjectLiteral]
public sealed record InsightSet(Insight[] Insights)
{
    public static readonly Func<JsonValue?, bool> Shape = With(("insights", ListOf(Insight.Shape)));

    public InsightSet Merge(IEnumerable<Insight> others, Present present)
    {
        Moment RankOf(Insight insight) => present.Rank(Facts.RankOf(insight.At, insight.Rendered));
        Insight Newer(Insight best, Insight other) =>
            Facts.Outranks(other, RankOf(other), best, RankOf(best)) ? other : best;

        var groups = Insights
            .Concat(others)
            .GroupBy(insight => $"{insight.Name}/{insight.PeriodDays}")
            .OrderBy(group => group.Key, StringComparer.Ordinal);
        return new([.. groups.Select(group => group.Aggregate(group.First(), Newer))]);
    }
}
