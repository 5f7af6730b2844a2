using Tracker.Metrics.Export;
using Tracker.Metrics.Import.Cells;

namespace Tracker.Metrics.Import.Tables;

/// <summary>
/// The columns that Tracker knows, each with the headers that it goes by. Case, accents, spaces and punctuation do not
/// count.
/// </summary>
public static class Headers
{
    private const int Longest = 80;

    // The first header of each is that of TikTok's English files.
    private static readonly (string Column, string[] Headers)[] Known =
    [
        ("date", ["Date", "Datum", "day"]),
        ("time", ["Time"]),
        ("hour", ["Hour"]),
        ("views", ["Video views", "Total views", "Videovisningar"]),
        ("profileViews", ["Profile views", "Profilvisningar"]),
        ("likes", ["Likes", "Total likes", "Gilla-markeringar"]),
        ("comments", ["Comments", "Total comments", "Kommentarer"]),
        ("shares", ["Shares", "Total shares", "Delningar"]),
        ("saves", ["Add to Favorites"]),
        ("reachedAudience", ["Reached audience", "Målgrupp som nåtts"]),
        ("engagedAudience", ["Engaged audience"]),
        ("uniqueViewers", ["Total viewers"]),
        ("newViewers", ["New viewers"]),
        ("returningViewers", ["Returning viewers"]),
        ("followers", ["Followers", "Total followers"]),
        ("followerDifference", ["Difference in followers from previous day"]),
        ("netFollowers", ["Net growth", "Nettotillväxt"]),
        ("newFollowers", ["New followers", "Nya följare"]),
        ("lostFollowers", ["Lost followers", "Tappade följare"]),
        ("phoneClicks", ["Phone number clicks"]),
        ("leads", ["Leads submission"]),
        ("activeFollowers", ["Active followers"]),
        ("gender", ["Gender"]),
        ("territory", ["Top territories"]),
        ("distribution", ["Distribution"]),
        ("caption", ["Video title", "Videotitel"]),
        ("url", ["Video link", "Videolänk"]),
        ("postTime", ["Post time", "Publiceringstid"]),
    ];

    // Whether TikTok shows a post is learnt from TikTok alone.
    private static readonly string[] Unread = ["state", "stateSince"];

    private static readonly Dictionary<string, string> Columns = Index();

    public static string? ColumnOf(string header) =>
        header.Length > Longest ? null : Columns.GetValueOrDefault(Key(header));

    /// <summary>The header that TikTok's English files use.</summary>
    public static string Usual(string column) =>
        Known.Where(known => known.Column == column).Select(known => known.Headers[0]).FirstOrDefault(column);

    /// <summary>The form in which names are compared.</summary>
    public static string Key(string header) => header.Length > Longest ? "" : Folding.Letters(Folding.Fold(header));

    private static Dictionary<string, string> Index()
    {
        var columns = new Dictionary<string, string>();
        foreach (
            var column in ExportTables
                .Importable.SelectMany(table => table.Columns)
                .Where(column => !Unread.Contains(column.Name))
        )
        {
            columns[Key(column.Name)] = column.Name;
        }
        foreach (var (column, headers) in Known)
        {
            foreach (var header in headers.Append(column))
                columns[Key(header)] = column;
        }

        return columns;
    }
}
