using Tracker.Metrics.Export;
using Tracker.Metrics.History;
using Tracker.Metrics.Money;

namespace Tracker.Metrics.Earnings;

/// <summary>The rows of the two exports of earnings, for one currency.</summary>
public static class EarningRows
{
    /// <summary>
    /// The programmes stand beside the total, not below it, so that the sum of a column counts nothing twice.
    /// </summary>
    public static IEnumerable<string?[]> OfDays(AccountRecord account, EarningReport report)
    {
        ILookup<string, EarnedDay> ByDay(Func<int, bool> isWanted) =>
            report
                .Programmes.Where(programme => isWanted(programme.Programme))
                .SelectMany(programme => programme.Days)
                .ToLookup(day => day.Day);

        List<ILookup<string, EarnedDay>> columns =
        [
            report.Days.ToLookup(day => day.Day),
            .. Programmes.Known.Select(known => ByDay(number => number == known.Number)),
            ByDay(number => Programmes.Known.All(known => known.Number != number)),
        ];
        var days = columns.SelectMany(column => column.Select(day => day.Key)).Distinct().Order(StringComparer.Ordinal);
        return days.Select(
            string?[] (day) =>
                [
                    account.Handle,
                    account.Id,
                    day,
                    report.Currency,
                    .. columns.Select(column => ExportRows.Number(report.Sum(column[day]))),
                ]
        );
    }

    public static IEnumerable<string?[]> OfPosts(EarningReport report) =>
        report.Posts.Select(
            string?[] (post) =>
                [
                    post.Id,
                    post.Video.Account,
                    post.Video.Url,
                    post.Video.Caption,
                    report.Currency,
                    ExportRows.Number(post.Amount),
                    ExportRows.Flag(post.AtLeast),
                    ExportRows.Number(post.Rpm),
                    post.ReadAt.ToIso(),
                ]
        );
}
