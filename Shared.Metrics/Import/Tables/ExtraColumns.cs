using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Texts;

namespace Tracker.Metrics.Import.Tables;

/// <summary>
/// Most extra columns are notes and sums, and are ignored. Some show that the other columns do not mean what they do
/// in TikTok's own file. Each rule here gives its reason, or null.
/// </summary>
public static class ExtraColumns
{
    private const int MostNamed = 3;
    private const int ShortestPostId = 18;
    private const double MostRows = 0.8;
    private const int MostADay = 2;

    // A lifetime total dips when a post is deleted.
    private const double DeepestDip = 0.98;

    private static readonly string[] OtherAccountHeaders =
    [
        "user",
        "author",
        "creator",
        "profile",
        "channel",
        "brand",
        "client",
        "nickname",
        "accountname",
        "authorname",
        "displayname",
        "profilename",
        "channelname",
        "creatorname",
        "userid",
        "authorid",
        "accountid",
        "secuid",
        "profileurl",
        "profilelink",
    ];
    private static readonly string[] AccountWords = ["account", "user", "author", "creator", "channel"];
    private static readonly string[] PostHeaders =
    [
        "videotitle",
        "videotitel",
        "posttitle",
        "videoid",
        "postid",
        "posttime",
    ];
    private static readonly string[] TotalHeaders =
    [
        "videos",
        "videocount",
        "videoscount",
        "totalvideos",
        "posts",
        "postcount",
        "totalposts",
        "following",
        "followingcount",
        "hearts",
        "heartcount",
    ];
    private static readonly string[] GainColumns = ["views", "likes", "comments", "shares"];
    private static readonly string[] PlatformHeaders = ["platform", "network", "socialnetwork", "channel"];
    private static readonly string[] OtherPlatforms =
    [
        "instagram",
        "youtube",
        "facebook",
        "twitter",
        "x",
        "snapchat",
        "linkedin",
    ];
    private static readonly string[] EndHeaders = ["enddate", "dateto", "todate", "until", "periodend", "weekending"];
    private static readonly string[] SpanHeaders = ["period", "granularity", "interval", "frequency"];
    private static readonly string[] Spans =
    [
        "week",
        "weekly",
        "month",
        "monthly",
        "quarter",
        "quarterly",
        "year",
        "yearly",
        "lifetime",
    ];
    private static readonly string[] ScrapeWords = ["crawl", "scrape", "fetched", "collectedat"];

    /// <summary>Throws <see cref="FileRefusedException"/> with the columns' names.</summary>
    public static void Check(TableFormat format, Sheet sheet)
    {
        if (format.Rows == RowKind.Reading)
            return;
        var required = format.Columns;
        var splits = new RowSplits(format, sheet);
        var reasons = new List<string>();
        foreach (var column in sheet.Columns.Where(column => !required.Contains(column.Known ?? "")))
        {
            var reason =
                format.Rows == RowKind.Post ? AgainstPosts(column, sheet) : AgainstAccount(column, format, sheet);
            if (reason is null && reasons.Count == 0 && splits.AreToldApartBy(column))
                reason = $"splits {splits.Subject} over several rows, so that no row holds the whole";
            if (reason is not null)
                reasons.Add($"Its column “{LongTexts.Shorten(column.Header, 40)}” {reason}.");
        }

        if (reasons.Count > 0)
        {
            throw new FileRefusedException(
                $"{string.Join(" ", reasons.Take(MostNamed))} Tracker cannot read such a table yet."
            );
        }
    }

    private static string? AgainstPosts(SheetColumn column, Sheet sheet)
    {
        if (column.Filled.Count == 0)
            return null;
        if (ScrapeWords.Any(word => column.Key.Contains(word)))
            return "shows that the counts were copied from pages, where they are rounded";
        var isEstimate =
            column.Known == "saves"
            && sheet.Has("time")
            && column.Filled.Any(cell => NumberCells.WholeNumber(cell) is null && NumberCells.Fractional(cell) > 0);
        return isEstimate ? "has fractions, so it was worked out and not counted" : null;
    }

    private static string? AgainstAccount(SheetColumn column, TableFormat format, Sheet sheet)
    {
        if (column.Filled.Count == 0)
            return null;
        if (NamesOtherPlatform(column))
            return "names another platform than TikTok";
        if (NamesSeveralAccounts(column, format, sheet))
            return "names several accounts, where TikTok's file is about one";
        if (NamesPosts(column, sheet))
            return "shows that the rows are about single posts, not the whole account";
        if (format.Rows != RowKind.Day)
            return null;
        if (NamesOtherSpan(column, sheet))
            return "shows that a row is not one whole day";
        return HoldsTotals(column, sheet) ? "shows that the counts are lifetime totals, not each day's gains" : null;
    }

    private static bool NamesOtherPlatform(SheetColumn column) =>
        PlatformHeaders.Contains(column.Key) && column.Filled.Any(cell => OtherPlatforms.Contains(Headers.Key(cell)));

    private static bool NamesSeveralAccounts(SheetColumn column, TableFormat format, Sheet sheet)
    {
        // A daily report files each row under the account in the columns that Tracker's own export has.
        var isReadByRow =
            format.Rows == RowKind.Day
            && column.Known is "account" or "accountId"
            && (sheet.Has("accountId") || column.Filled.All(cell => AccountRef.Normalize(cell) is not null));
        var namesAccounts = column.HoldsHandles || OtherAccountHeaders.Contains(column.Key);
        return namesAccounts && !isReadByRow && column.Names.Count > 1;
    }

    private static bool NamesPosts(SheetColumn column, Sheet sheet)
    {
        static bool IsPost(string cell) =>
            (cell.Length >= ShortestPostId && NumericIds.AsId(cell) is not null)
            || (cell.Contains('/') && TikTokAddress.Parse(cell).PostId is not null);
        if (column.Filled.Count < sheet.Rows.Count * MostRows || AccountWords.Any(word => column.Key.Contains(word)))
            return false;
        return PostHeaders.Contains(column.Key) || column.Filled.All(IsPost);
    }

    private static bool NamesOtherSpan(SheetColumn column, Sheet sheet) =>
        column.Known == "hour"
        || (SpanHeaders.Contains(column.Key) && column.Filled.Any(cell => Spans.Contains(Headers.Key(cell))))
        || (
            EndHeaders.Contains(column.Key)
            && sheet.Rows.Any(row => row.At(column.Position).Trim() != row.Text("date").Trim())
        );

    private static bool HoldsTotals(SheetColumn column, Sheet sheet)
    {
        // "Videos" may also be how many went out that day, which is a small number that comes and goes.
        if (TotalHeaders.Contains(column.Key))
        {
            var counts = CountsIn(column, sheet.Rows);
            var isLikeProfile = sheet.Has("followers") && sheet.Has("likes") && counts.All(count => count > MostADay);
            return counts.Any(count => count > MostADay) && (isLikeProfile || NeverFalls(column, sheet));
        }

        // Of TikTok's daily files only the overview has these, and it has neither totals nor handles.
        var isOverview = sheet.Has("views") && sheet.Has("profileViews");
        var isLikeLog = sheet.Has("followers") && sheet.Columns.Any(other => other.HoldsHandles);
        var isSuspect = column.Key.StartsWith("total", StringComparison.Ordinal) || !isOverview || isLikeLog;
        return GainColumns.Contains(column.Known ?? "")
            && isSuspect
            && !sheet.Has("provisional")
            && NeverFalls(column, sheet);
    }

    // Logs write a failed reading as zero.
    private static List<double> CountsIn(SheetColumn column, IEnumerable<Row> rows) =>
        [
            .. rows.Select(row => NumberCells.WholeNumber(row.At(column.Position)))
                .OfType<double>()
                .Where(count => count > 0),
        ];

    /// <summary>For each account, read from the top or from the bottom.</summary>
    private static bool NeverFalls(SheetColumn column, Sheet sheet)
    {
        static bool IsOneWay(List<double> counts)
        {
            var steps = counts.Skip(1).Select((count, above) => count / counts[above]).ToList();
            return steps.All(step => step >= DeepestDip) || steps.All(step => step <= 1 / DeepestDip);
        }

        var accounts = sheet.Rows.GroupBy(row => row.Text("account")).Select(rows => CountsIn(column, rows)).ToList();
        return accounts.Any(counts => counts.Count > 0) && accounts.All(IsOneWay);
    }
}
