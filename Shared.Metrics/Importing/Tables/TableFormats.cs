using Tracker.Metrics.Importing.Cells;
using Tracker.Metrics.Importing.Reports;
using Tracker.Metrics.Readers;

namespace Tracker.Metrics.Importing.Tables;

/// <param name="Columns">Those that a header must have, with spaces between them.</param>
public sealed record TableFormat(string Name, string Columns, Func<string, Sheet, MonthNames, IImport> Open);

/// <summary>The tables that Tracker imports, recognised by their headers.</summary>
public static class TableFormats
{
    /// <summary>How far down the header may be, under titles and empty rows.</summary>
    public const int HeaderLines = 50;

    // The first match wins.
    private static readonly TableFormat[] All =
    [
        new("Tracker's posts", "account readAt caption", OwnReadings.Open),
        new("Tracker's post history", "account readAt views", OwnReadings.Open),
        new("Tracker's account history", "account readAt followers", OwnReadings.Open),
        new("Tracker's daily figures", "account date provisional", DailyReport.Open),
        new("Posts from Studio or Creator Center", "time url views", PostReportFile.Open),
        new("Posts from Business Suite", "url postTime views", PostReportFile.Open),
        new("Follower activity", "date hour activeFollowers", ActivityReport.Open),
        new("Follower gender", "gender distribution", (kind, sheet, _) => new ShareReport(kind, sheet, "gender", "followerGender")),
        new("Follower countries", "territory distribution", (kind, sheet, _) => new ShareReport(kind, sheet, "territory", "followerCountries")),
        new("Daily overview", "date views profileViews", DailyReport.Open),
        new("Daily viewers", "date uniqueViewers newViewers", DailyReport.Open),
        new("Daily followers", "date followers followerDifference", DailyReport.Open),
        new("Daily audience from Business Suite", "date newFollowers reachedAudience", DailyReport.Open),
    ];

    public static bool HasHeader(IReadOnlyList<string[]> lines) => Closest(lines).Lacking.Count == 0;

    public static IImport Open(IReadOnlyList<string[]> lines, MonthNames months)
    {
        var (format, line, lacking) = Closest(lines);
        if (lacking.Count == 0)
            return format.Open(format.Name, new(lines, line), months);
        if (lacking.Count == 1 && format.Columns.Split(' ').Length > 2)
            throw new FileRefusedException($"Its header is close to that of “{format.Name}”, but has no column “{Headers.Usual(lacking[0])}”.");
        var first = string.Join(", ", lines.SelectMany(cells => cells).Select(cell => cell.Trim()).Where(cell => cell != "").Take(4));
        throw new FileRefusedException(first == ""
            ? "It is empty."
            : $"It has no header of a TikTok or Tracker export that Tracker knows. It begins “{Fields.Shorten(first, 80)}”.");
    }

    private static (TableFormat Format, int Line, List<string> Lacking) Closest(IReadOnlyList<string[]> lines) => lines.Take(HeaderLines).Concat([[]])
        .Select((cells, line) => (Columns: cells.Take(200).Select(Headers.ColumnOf).ToArray(), Line: line))
        .SelectMany(header => All.Select(format => (Format: format, header.Line, Lacking: format.Columns.Split(' ').Where(column => !header.Columns.Contains(column)).ToList())))
        .OrderBy(match => match.Lacking.Count).First();
}
