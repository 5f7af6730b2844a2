using System.Text.RegularExpressions;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Import.Cells;

/// <summary>Reads numbers as TikTok writes them, and as spreadsheets write them back.</summary>
public static class NumberCells
{
    private const int SafeDigits = 15;

    private static readonly string[] MissingMarks =
    [
        "",
        "-",
        "--",
        "undefined",
        "nan",
        "null",
        "none",
        "n/a",
        "na",
        "<na>",
        "#n/a",
    ];
    private static readonly Regex Wrapped = new("^(?:'|=\")([^\"]*)\"?\\z");
    private static readonly Regex Signed = new(@"^(?:\((.+)\)|-(.+)|(.+)-|\+?(.+))\z");
    private static readonly Regex Whole = new(
        @"^([0-9]+|[1-9][0-9]{0,2}"
            + @"(?:(?:,[0-9]{2,3})*,|(?:\.[0-9]{3})*\.|(?: [0-9]{3})* |(?:'[0-9]{3})*')[0-9]{3})(?:[.,]0{1,2})?\z"
    );
    private static readonly Regex Separators = new("[^0-9]");
    private static readonly Regex Decimal = new(@"^([0-9]*)(?:[.,]([0-9]+))?(?:e\+?(-?[0-9]{1,2}))? ?(%?)\z");

    public static bool IsMissing(string cell) =>
        cell.Length < 20 && !Digits.AreAll(cell) && MissingMarks.Contains(Bare(cell));

    /// <summary>
    /// A count has no fraction, so a mark before three digits can only group them. Null for anything else, and for a
    /// number that has lost digits.
    /// </summary>
    public static double? WholeNumber(string cell)
    {
        if (cell.Length <= SafeDigits && Digits.AreAll(cell))
            return Digits.ParseWhole(cell);
        var sign = Signed.Match(Bare(cell).Replace("\u2019", "'").Replace("\u066c", ","));
        var negative = sign.Groups[1].Value + sign.Groups[2].Value + sign.Groups[3].Value;
        var size = Size((negative + sign.Groups[4].Value).Trim());
        if (size is not < Count.Ceiling)
            return null;
        return negative == "" ? size : 0 - size;
    }

    /// <summary>Reads <c>0.56</c>, <c>0,56</c>, <c>5.6E-1</c> or <c>56%</c>.</summary>
    public static double? Fractional(string cell)
    {
        var parts = Decimal.Match(Bare(cell));
        var exponent =
            (int)(Digits.Parse(parts.Groups[3].Value) ?? 0)
            - parts.Groups[2].Value.Length
            - (parts.Groups[4].Value == "" ? 0 : 2);
        if (Digits.Parse(parts.Groups[1].Value + parts.Groups[2].Value) is not { } digits)
            return null;
        var value = digits * Digits.PowerOfTen(exponent) / Digits.PowerOfTen(-exponent);
        return Math.Round(value * 1e9) / 1e9;
    }

    /// <summary>Null for an id that a spreadsheet has cut to 15 digits, or to what a double holds.</summary>
    public static string? Id(string cell) => IdAsWritten(cell) is { } id && !NumericIds.LooksRounded(id) ? id : null;

    public static string? IdAsWritten(string cell) => NumericIds.AsId(cell) ?? NumericIds.AsId(Bare(cell));

    private static string Bare(string cell) =>
        Wrapped.Match(Folding.Fold(cell)) is { Success: true } inner ? inner.Groups[1].Value : Folding.Fold(cell);

    private static double? Size(string text)
    {
        if (Whole.Match(text) is { Success: true } whole)
            return Digits.Parse(Separators.Replace(whole.Groups[1].Value, ""));
        var parts = Decimal.Match(text);
        var hasAllDigits =
            parts.Groups[4].Value == "" && Digits.Parse(parts.Groups[3].Value) <= parts.Groups[2].Value.Length;
        return hasAllDigits && Fractional(text) is { } value && double.IsInteger(value) ? value : null;
    }
}
