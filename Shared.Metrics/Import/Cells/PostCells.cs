using System.Text.RegularExpressions;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Import.Cells;

/// <param name="Name">What follows the @, which some scripts fill with a display name.</param>
public sealed record CellLink(string Id, string Name, bool IsPhoto);

/// <summary>Reads the links, ids and handles in a table of posts.</summary>
public static class PostCells
{
    private const int ShortestId = 15;

    private static readonly Regex PostLink = new(
        @"(?:^|[/.])tiktokv?\.com/(?:(?:@|%40)(.*)/|share/)?(video|photo|v|embed(?:/v2)?|tiktokstudio/analytics)/"
            + @"([1-9][0-9]{0,24})(?![0-9a-z])"
    );
    private static readonly Regex ShortLink = new(@"(?:v[mt]\.tiktok\.com/|tiktok\.com/t/)");
    private static readonly Regex Handle = new(@"^[a-z0-9._]{1,30}\z");
    private static readonly Regex Scientific = new(@"^[1-9](?:[.,][0-9]+)?[eE]\+?1[5-9]\z");

    // In 2024 every link from Creator Center read @undefined. Scripts that know only the id make one up.
    private static readonly string[] Placeholders = ["undefined", "user", "username", "unknown", "none", "null", "nan"];

    public static CellLink? Link(string cell) =>
        cell.Contains('/') && PostLink.Match(cell.Trim().ToLowerInvariant()) is { Success: true } link
            ? new(link.Groups[3].Value, link.Groups[1].Value, link.Groups[2].Value == "photo")
            : null;

    public static bool IsShortLink(string cell) => ShortLink.IsMatch(cell);

    /// <summary>Other platforms' ids are as long, but hold no time that TikTok's can have.</summary>
    public static bool IsId(string cell) =>
        cell.Length >= ShortestId && NumberCells.IdAsWritten(cell) is { } id && PostIds.UploadTime(id) is not null;

    /// <summary>A long number that a spreadsheet has turned into something like <c>2.25359E+16</c>.</summary>
    public static bool IsDestroyedId(string cell) => Scientific.IsMatch(cell.Trim());

    public static bool CanBeHandle(string name) => Handle.IsMatch(name);

    /// <summary>From a handle, or a link to a profile.</summary>
    public static string? HandleIn(string cell)
    {
        var name = cell.Contains('/') ? TikTokAddress.Parse(cell).Handle : AccountRef.Normalize(cell);
        var isUsable = name is not null && CanBeHandle(name) && !AccountRef.IsLikelyId(name);
        return isUsable && !Placeholders.Contains(name) ? name : null;
    }

    public static bool IsAccountId(string cell) => cell.Length > 6 && NumericIds.AsId(cell) is not null;
}
