using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Texts;

namespace Tracker.Metrics.Import.Formats;

/// <summary>The tables that Tracker imports, recognised by their headers.</summary>
public static class TableFormats
{
    /// <summary>How far down the header may be, under titles and empty rows.</summary>
    public const int HeaderLines = 50;

    // The first match wins.
    private static readonly TableFormat[] All =
    [
        new("Tracker's posts", ["account", "readAt", "caption"], RowKind.Reading, OwnReadings.Open),
        new("Tracker's post history", ["account", "readAt", "views"], RowKind.Reading, OwnReadings.Open),
        new("Tracker's account history", ["account", "readAt", "followers"], RowKind.Reading, OwnReadings.Open),
        new("Tracker's daily figures", ["account", "date", "provisional"], RowKind.Day, DailyReport.Open),
        new("Posts from Studio or Creator Center", ["time", "url", "views"], RowKind.Post, PostReportFile.Open),
        new("Posts from Business Suite", ["url", "postTime", "views"], RowKind.Post, PostReportFile.Open),
        new("Follower activity", ["date", "hour", "activeFollowers"], RowKind.Audience, ActivityReport.Open),
        new("Follower gender", ["gender", "distribution"], RowKind.Audience, (kind, sheet, _) =>
            new ShareReport(kind, sheet, "gender", "followerGender")
        ),
        new("Follower countries", ["territory", "distribution"], RowKind.Audience, (kind, sheet, _) =>
            new ShareReport(kind, sheet, "territory", "followerCountries")
        ),
        new("Daily overview", ["date", "views", "profileViews"], RowKind.Day, DailyReport.Open),
        new("Daily viewers", ["date", "uniqueViewers", "newViewers"], RowKind.Day, DailyReport.Open),
        new("Daily followers", ["date", "followers", "followerDifference"], RowKind.Day, DailyReport.Open),
        new(
            "Daily audience from Business Suite",
            ["date", "newFollowers", "reachedAudience"],
            RowKind.Day,
            DailyReport.Open
        ),
    ];

    public static bool HasHeader(IReadOnlyList<string[]> lines) => Closest(lines).Lacking.Count == 0;

    public static IImport Open(IReadOnlyList<string[]> lines, MonthNames months)
    {
        var (format, line, lacking) = Closest(lines);
        if (lacking.Count == 0 || (lacking.Count == 1 && format.Columns.Length > 2))
        {
            // Before a column is asked for: adding it to a table of another kind would only get that misread.
            var sheet = new Sheet(lines, line);
            ExtraColumns.Check(format, sheet);
            if (lacking.Count == 0)
                return format.Open(format.Name, sheet, months);
            throw new FileRefusedException(
                $"Its header is close to that of “{format.Name}”, but has no column “{Headers.Usual(lacking[0])}”."
            );
        }

        var first = string.Join(
            ", ",
            lines.SelectMany(cells => cells).Select(cell => cell.Trim()).Where(cell => cell != "").Take(4)
        );
        throw new FileRefusedException(
            first == ""
                ? "It is empty."
                : $"It has no header of a TikTok or Tracker export that Tracker knows. "
                    + $"It begins “{LongTexts.Shorten(first, 80)}”."
        );
    }

    private static (TableFormat Format, int Line, List<string> Lacking) Closest(IReadOnlyList<string[]> lines)
    {
        // The empty line gives a file without any a closest format too.
        var headers = lines
            .Take(HeaderLines)
            .Append([])
            .Select(cells => cells.Take(200).Select(Headers.ColumnOf).ToList());
        var matches = headers
            .Index()
            .SelectMany(header =>
                All.Select(format => (Format: format, Line: header.Index, Lacking: Lacking(format, header.Item)))
            );
        return matches.MinBy(match => match.Lacking.Count);
    }

    private static List<string> Lacking(TableFormat format, List<string?> header) =>
        [.. format.Columns.Where(column => !header.Contains(column))];
}
