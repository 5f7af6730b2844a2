using System.Text.RegularExpressions;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Tables;

namespace Tracker.Metrics.Import.Guessing;

/// <summary>A column that stands against reading a table as it seems to be.</summary>
public sealed record Objection(GridColumn Column, string Reason);

/// <summary>
/// Most extra columns are notes and sums, and are ignored. Some show that the other columns do not mean what they seem
/// to. Each rule here gives its reason, or null. The user has the last word on any column.
/// </summary>
public static class ExtraColumns
{
    private const double MostRows = 0.8;
    private const int MostADay = 2;

    private static readonly Regex OtherAccountHeader = new(@"^(?:brand|client|nickname|displayname|secuid)\z");
    private static readonly Regex PostHeader = new(@"^(?:video|post)(?:title|titel|id|time)\z");
    private static readonly Regex CommentHeader = new(
        @"^(?:cid|commentid|commenttext|commentbody|replycommenttotal)\z"
    );
    private static readonly Regex PlatformHeader = new(@"^(?:platform|network|socialnetwork|channel)\z");
    private static readonly Regex OtherPlatform = new(@"^(?:instagram|youtube|facebook|twitter|x|snapchat|linkedin)\z");
    private static readonly Regex EndHeader = new(@"^(?:enddate|dateto|todate|until|periodend|weekending)\z");
    private static readonly Regex SpanHeader = new(@"^(?:period|granularity|interval|frequency)\z");
    private static readonly Regex LongSpan = new(@"^(?:(?:week|month|quarter|year)(?:ly)?|lifetime)\z");
    private static readonly string[] Gains = ["views", "likes", "comments", "shares"];

    public static List<Objection> ToPosts(Sheet sheet) =>
        Find(sheet, ["url", "id", "readAt"], ColumnFaults.SplitsPost, column => AgainstPosts(column, sheet));

    public static List<Objection> ToLog(Sheet sheet) =>
        Find(sheet, ["account", "accountId", "readAt"], ColumnFaults.SplitsAccount, column =>
            AgainstAccount(column, sheet, isReadByRow: true)
        );

    public static List<Objection> ToDays(Sheet sheet) =>
        Find(sheet, ["date", "account", "accountId"], ColumnFaults.SplitsDay, column =>
            AgainstAccount(column, sheet, isReadByRow: true) ?? AgainstDays(column, sheet)
        );

    public static List<Objection> ToAudience(Sheet sheet) =>
        Find(sheet, ["date", "hour", "gender", "territory"], ColumnFaults.SplitsFollowers, column =>
            AgainstAccount(column, sheet, isReadByRow: false)
        );

    /// <param name="keys">The roles that say what a row is about.</param>
    private static List<Objection> Find(
        Sheet sheet,
        string[] keys,
        Func<GridColumn, string> splitReason,
        Func<GridColumn, string?> rule
    )
    {
        var splits = new RowSplits(sheet, keys);
        var objections = new List<Objection>();
        foreach (var column in sheet.Grid.Columns.Where(column => !sheet.Layout.IsChosen(column)))
        {
            var reason = column.Filled.Count > 0 ? rule(column) : null;
            if (reason is null && objections.Count == 0 && splits.AreToldApartBy(column))
                reason = splitReason(column);
            if (reason is not null)
                objections.Add(new(column, reason));
        }

        return objections;
    }

    private static string? AgainstPosts(GridColumn column, Sheet sheet)
    {
        if (CommentHeader.IsMatch(column.Key) && !sheet.Has("views"))
            return ColumnFaults.OfComments(column);
        var showsGains = column == sheet.Layout.ColumnOf("readAt") && RowSplits.AreDailyGains(sheet);
        return showsGains ? ColumnFaults.DailyGains(column) : null;
    }

    /// <param name="isReadByRow">Each row is filed under the account that it names.</param>
    private static string? AgainstAccount(GridColumn column, Sheet sheet, bool isReadByRow)
    {
        if (PlatformHeader.IsMatch(column.Key) && column.Filled.Any(cell => OtherPlatform.IsMatch(Headers.Key(cell))))
            return ColumnFaults.OtherPlatform(column);

        var namesAccounts =
            column is { Word: Word.Handle } or { IsOfAuthor: true, Word: Word.Name or Word.Id or Word.Link }
            || OtherAccountHeader.IsMatch(column.Key);
        var areToldApart = isReadByRow && (sheet.Has("account") || sheet.Has("accountId"));
        if (namesAccounts && !areToldApart && column.Names.Count > 1)
            return isReadByRow ? ColumnFaults.AccountsWithoutHandles(column) : ColumnFaults.SeveralAccounts(column);

        var isFull = column.Filled.Count >= sheet.Sample.Count * MostRows && !column.IsOfAuthor;
        var isOfPosts = PostHeader.IsMatch(column.Key) || column.Filled.All(cell => PostCells.Link(cell) is not null);
        return isFull && isOfPosts ? ColumnFaults.OfPosts(column) : null;
    }

    private static string? AgainstDays(GridColumn column, Sheet sheet)
    {
        var isFromStudio = AccountColumns.IsFromStudio(sheet.Grid);
        if (!isFromStudio && column.Word is Word.Title or Word.Caption or Word.Duration or Word.Link or Word.Posted)
            return ColumnFaults.OfPosts(column);
        if (NamesOtherSpan(column, sheet))
            return ColumnFaults.OtherSpan(column);
        return HoldsTotals(column, sheet) ? ColumnFaults.LifetimeTotals(column) : null;
    }

    private static bool NamesOtherSpan(GridColumn column, Sheet sheet) =>
        column.Word == Word.Hour
        || (SpanHeader.IsMatch(column.Key) && column.Filled.Any(cell => LongSpan.IsMatch(Headers.Key(cell))))
        || (EndHeader.IsMatch(column.Key) && !column.Cells.SequenceEqual(sheet.SampleOf("date")));

    private static bool HoldsTotals(GridColumn column, Sheet sheet)
    {
        var accounts = sheet.Layout.ColumnOf("account");
        var gains = Gains.Select(sheet.Layout.ColumnOf).OfType<GridColumn>().ToList();
        bool NeverFalls(GridColumn counts) => counts.NeverFalls(accounts, IsNewestFirst(sheet));
        bool NoGainFalls() =>
            gains.Where(gain => ColumnTests.CountsIn(gain.Cells).Count > 0).ToList() is [_, ..] counted
            && counted.All(NeverFalls);

        // "Videos" may also be how many went out that day, which is a small number that comes and goes.
        if (column.Word is Word.Videos or Word.Following or Word.Hearts)
        {
            var isLarge = ColumnTests.CountsIn(column.Cells).Any(count => count > MostADay);
            return isLarge && NeverFalls(column) && NoGainFalls();
        }

        if (!gains.Contains(column) || sheet.Has("provisional"))
            return false;

        // Of TikTok's daily files only the overview has gains, and it has neither totals nor handles.
        var isOverview = sheet.Has("views") && (sheet.Has("profileViews") || sheet.Grid.Columns.Any(IsStudiosViews));
        var isLikeLog = sheet.Has("followers") && accounts is not null;
        return column.Key.StartsWith("total", StringComparison.Ordinal) || isLikeLog
            ? NeverFalls(column)
            : !isOverview && NoGainFalls();
    }

    private static bool IsNewestFirst(Sheet sheet)
    {
        var read = new DateColumn(sheet.SampleOf("date"), sheet.Languages.Months, DateColumn.Steps).Read(null);
        var dates = read.OfType<CellDate>().ToList();
        return dates.Skip(1).Select((date, above) => Math.Sign(date.DaysAfter(dates[above]))).Sum() < 0;
    }

    private static bool IsStudiosViews(GridColumn column) => column.Key == "videoviews";
}
