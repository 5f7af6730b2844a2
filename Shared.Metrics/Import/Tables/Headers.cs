using Tracker.Metrics.Export;
using Tracker.Metrics.Import.Cells;

namespace Tracker.Metrics.Import.Tables;

/// <summary>
/// The headers of TikTok's and Tracker's own files, each with the name of its column. Case, accents, spaces and
/// punctuation do not count.
/// </summary>
public static class Headers
{
    private const int Longest = 80;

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

    private static readonly Dictionary<string, string> Columns = Index();

    public static string? ColumnOf(string header) =>
        header.Length > Longest ? null : Columns.GetValueOrDefault(Key(header));

    /// <summary>The form in which names are compared.</summary>
    public static string Key(string header) => header.Length > Longest ? "" : Folding.Letters(Folding.Fold(header));

    private static Dictionary<string, string> Index()
    {
        var columns = new Dictionary<string, string>();
        foreach (var column in ExportTables.Importable.SelectMany(table => table.Columns))
            columns[Key(column.Name)] = column.Name;
        foreach (var (column, headers) in Known)
        {
            foreach (var header in headers.Append(column))
                columns[Key(header)] = column;
        }

        return columns;
    }
}
