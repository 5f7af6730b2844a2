using System.Text.RegularExpressions;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Texts;

namespace Tracker.Metrics.Import.Cells;

/// <summary>Reads what other tools write of a post besides its counts.</summary>
public static class DetailCells
{
    // TikTok takes an hour at most, so more is in another unit.
    private const double MostSeconds = 3600;

    private static readonly Regex Clock = new(@"^(?:0?0:)?([0-9]{1,2}):([0-9]{2})\z");
    private static readonly Regex CutHashtag = new(@"#[^ #]*(?:\.\.\.|…)\z");

    /// <param name="isFlag">The header asks, as in <c>isSlideshow</c>.</param>
    public static bool? IsPhoto(string cell, bool isFlag) =>
        cell.Trim().ToLowerInvariant() switch
        {
            "photo" or "image" or "slideshow" or "carousel" => true,
            "video" => false,
            "true" when isFlag => true,
            "false" when isFlag => false,
            _ => null,
        };

    /// <summary>Null for the 0 that photo posts have.</summary>
    public static double? Seconds(string cell)
    {
        var clock = Clock.Match(cell.Trim());
        var seconds = clock.Success
            ? Digits.Parse(clock.Groups[1].Value) * 60 + Digits.Parse(clock.Groups[2].Value)
            : NumberCells.Fractional(cell);
        return seconds is >= 1 and <= MostSeconds ? seconds : null;
    }

    /// <summary>Without one that was cut short along with the caption.</summary>
    public static string[]? HashtagsIn(string? caption) =>
        Hashtags.InCaption(caption is null ? null : CutHashtag.Replace(caption, ""));
}
