using System.Text.RegularExpressions;

namespace Tracker.Metrics.Export;

/// <summary>
/// Writes text as a workbook holds it, where <c>_xHHHH_</c> stands for a character (ECMA-376 part 1, 22.9.2.19).
/// </summary>
public static class SheetText
{
    // A sound surrogate pair, which stays; an underscore that could start an escape; or what XML would lose or change.
    private static readonly Regex Special = new(
        @"[\ud800-\udbff][\udc00-\udffd]|_(?=x[0-9A-Fa-f]{4})"
            + @"|[\u0000-\u0008\u000b-\u001f\u007f-\u009f\ud800-\udfff\ufdd0-\ufdef\ufffd-\uffff]"
    );

    public static string Escape(string text) =>
        Special.Replace(text, match => match.Value.Length == 1 ? $"_x{(int)match.Value[0]:X4}_" : match.Value);
}
