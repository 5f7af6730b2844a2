using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Import.Formats;

/// <summary>
/// An object of a JSON archive, or a block of a text archive. Names are compared by their letters alone, which makes
/// <c>likesReceived</c> and <c>Like(s) Received</c> the same field.
/// </summary>
public sealed class ArchiveFields
{
    private static readonly string[] OwnersSettings = ["whocanview", "allowcomments", "allowduets", "allowstitches"];
    private static readonly string[] OfOthers = ["username", "author", "creator", "from", "comment"];
    private static readonly string[] OfOtherTools = ["id", "videoid", "views", "plays", "viewcount", "playcount"];
    private static readonly string[] OwnersDetails = ["emailaddress", "telephonenumber", "birthdate", "biodescription"];

    private readonly Dictionary<string, string> _values = [];

    public string? Handle => AccountRef.Normalize(Text("username"));

    public Moment? At => new DateText(Text("date").Replace("UTC", "").Trim()).Numeric(DateOrder.YearFirst)?.At;

    public Count? Likes => CountOf("likes");

    public Count?[] ProfileCounts =>
        CountArrays.ForAccount(CountOf("followercount"), CountOf("followingcount"), CountOf("likesreceived"));

    /// <summary>The archive gives the likes received for nobody but its owner.</summary>
    public bool IsOwnProfile => Has("likesreceived");

    /// <summary>Enough within an archive, outside its lists of people.</summary>
    public bool MayBeOwnProfile => Has("username") && (Has("followercount") || OwnersDetails.Any(Has));

    /// <summary>The first value stands: a later one comes from a bio or a caption of several lines.</summary>
    public void Add(string name, string value) => _values.TryAdd(Headers.Key(name), value.Trim());

    public bool Has(string key) => _values.ContainsKey(key);

    /// <summary>
    /// Liked and watched videos have a date and a link to their page. The owner's posts have likes too, and their
    /// privacy settings or a link to the media file.
    /// </summary>
    public bool IsOwnPost(bool isInListOfPosts)
    {
        if (!Has("date") || !Has("likes") || _values.Keys.Any(key => key.Contains("delet")))
            return false;
        if (OwnersSettings.Any(Has))
            return true;
        if (OfOthers.Any(Has) || OfOtherTools.Any(Has))
            return false;
        var link = Text("link") + Text("videolink");
        var linksToPage = link.Contains("/share/video/") || link.Contains("tiktok.com/@");
        return isInListOfPosts || (link != "" && !linksToPage);
    }

    private string Text(string key) => _values.GetValueOrDefault(key) ?? "";

    private Count? CountOf(string key) => Count.Exact(NumberCells.WholeNumber(Text(key)));
}
