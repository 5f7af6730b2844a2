using Tracker.Metrics.Exporting;
using Tracker.Metrics.Importing.Cells;

namespace Tracker.Metrics.Importing.Tables;

/// <summary>The columns that Tracker knows, each with the headers that it goes by. Case, accents, spaces and punctuation do not count.</summary>
public static class Headers
{
    private const int Longest = 80;

    private static readonly string[] Known =
    [
        "date=Date|Datum|day",
        "time=Time",
        "hour=Hour",
        "views=Video views|Total views|Videovisningar",
        "profileViews=Profile views|Profilvisningar",
        "likes=Likes|Total likes|Gilla-markeringar",
        "comments=Comments|Total comments|Kommentarer",
        "shares=Shares|Total shares|Delningar",
        "saves=Add to Favorites",
        "reachedAudience=Reached audience|Målgrupp som nåtts",
        "engagedAudience=Engaged audience",
        "uniqueViewers=Total viewers",
        "newViewers=New viewers",
        "returningViewers=Returning viewers",
        "followers=Followers|Total followers",
        "followerDifference=Difference in followers from previous day",
        "netFollowers=Net growth|Nettotillväxt",
        "newFollowers=New followers|Nya följare",
        "lostFollowers=Lost followers|Tappade följare",
        "phoneClicks=Phone number clicks",
        "leads=Leads submission",
        "activeFollowers=Active followers",
        "gender=Gender",
        "territory=Top territories",
        "distribution=Distribution",
        "caption=Video title|Videotitel",
        "url=Video link|Videolänk",
        "postTime=Post time|Publiceringstid",
    ];

    private static readonly Dictionary<string, string> Columns = Index();

    public static string? ColumnOf(string header) => header.Length > Longest ? null : Columns.GetValueOrDefault(Key(header));

    /// <summary>The header that TikTok's English files use.</summary>
    public static string Usual(string column) => Known.Select(line => line.Split('=')).FirstOrDefault(line => line[0] == column)?[1].Split('|')[0] ?? column;

    private static string Key(string header) => Folding.Letters(Folding.Fold(header));

    private static Dictionary<string, string> Index()
    {
        var columns = new Dictionary<string, string>();
        foreach (var column in ExportTables.All.SelectMany(table => table.Columns))
            columns[Key(column.Name)] = column.Name;
        foreach (var line in Known.Select(line => line.Split('=')))
        {
            foreach (var header in line[1].Split('|').Concat([line[0]]))
                columns[Key(header)] = line[0];
        }

        return columns;
    }
}
