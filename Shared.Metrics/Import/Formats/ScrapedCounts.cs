using Tracker.Metrics.Import.Guessing;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Import.Formats;

/// <summary>
/// Reads counts that may have been copied from pages, which round them from 10,000 up even where they are written out.
/// A column is exact only where its own large counts show that.
/// </summary>
public sealed class ScrapedCounts
{
    private const int ExactForEachRound = 10;

    private readonly string[] _roles;
    private readonly bool[] _areExact;

    /// <param name="isExact">The source is known not to round.</param>
    public ScrapedCounts(Sheet sheet, string[] roles, bool isExact = false)
    {
        _roles = roles;
        _areExact = [.. roles.Select(role => isExact || IsExact(sheet.SampleOf(role)))];
    }

    public Count?[] Of(Row row) => [.. _roles.Select((role, position) => Read(row.Count(role), _areExact[position]))];

    private static Count? Read(Count? count, bool isExact) =>
        isExact || count is not { IsRounded: false } ? count : Count.MaybeRounded(count.Value);

    private static bool IsExact(List<string> cells)
    {
        var large = ColumnTests.CountsIn(cells).Where(count => count >= 10_000).ToList();
        var round = large.Count(count => Count.MaybeRounded(count)?.IsRounded == true);
        return large.Count - round >= ExactForEachRound * Math.Max(1, round);
    }
}
