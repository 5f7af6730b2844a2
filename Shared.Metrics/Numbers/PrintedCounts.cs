using System.Text.RegularExpressions;

namespace Tracker.Metrics.Numbers;

/// <summary>Reads a count as a page prints it. Text that cannot be read with certainty is unknown.</summary>
public sealed class PrintedCounts(INumberLanguages languages, Func<string> pageLanguage)
{
    private const int LongestText = 40;

    // In one text rather than an array, to keep the content script small.
    private const string OtherLanguages =
        "ar bn cs de el es fi fr he hi hu id it ja ko ms nl pl pt ro ru sv th tr uk vi zh zh-Hant";

    // What TikTok's desktop pages print in every language captured.
    private static readonly Regex LatinForm = new(@"^([0-9]+)(?:\.([0-9]{1,2}))?([KMB])\z");
    private static readonly Regex AnyForm = new(@"^([^0-9]*)([0-9](?:[0-9.,' ]*[0-9])?)([^0-9]*)\z");
    private static readonly Regex Grouped = new(
        @"^[1-9][0-9]{0,2}(?:(?:,[0-9]{2,3})*,|(?:\.[0-9]{3})*\.|(?: [0-9]{3})* |(?:'[0-9]{3})*')[0-9]{3}\z"
    );
    private static readonly Regex WithFraction = new(@"^(.+)([.,])([0-9]{1,3})\z");

    /// <param name="dropsZeroDecimal">
    /// Public pages round to one decimal and print 4.0M as <c>4M</c>. Elsewhere the last digit printed is the
    /// precision.
    /// </param>
    public Count? Read(string? printed, bool dropsZeroDecimal)
    {
        var text = printed?.Trim() ?? "";
        if (text.Length is 0 or > LongestText)
            return null;
        if (Digits.AreAll(text))
            return Count.Exact(Digits.Parse(text));
        if (LatinForm.Match(text) is not { Success: true } latin)
            return ReadLocal(text, languages.Describe(pageLanguage()));

        var fraction = latin.Groups[2].Value;
        return Scale(
            latin.Groups[1].Value,
            fraction == "" && dropsZeroDecimal ? "0" : fraction,
            LatinFactor(latin.Groups[3].Value)
        );
    }

    /// <summary>The form in which unit words are compared: without spaces and direction marks.</summary>
    public static string Bare(string word) =>
        string.Concat(word.Where(letter => !char.IsWhiteSpace(letter) && !IsDirectionMark(letter)));

    private Count? ReadLocal(string text, NumberLanguage language)
    {
        var parts = AnyForm.Match(string.Concat(text.Select(letter => ToAscii(letter, language.Zero))));
        if (!parts.Success)
            return null;
        var number = parts.Groups[2].Value;
        var word = Bare(parts.Groups[1].Value + parts.Groups[3].Value);
        if (word == "")
            return Count.Exact(Digits.Parse(Ungroup(number)));

        var factor = FactorOf(word, language.Units)
            ?? LatinFactor(word)
            ?? FactorOf(word, [.. OtherLanguages.Split(' ').SelectMany(other => languages.Describe(other).Units)]);
        var split = WithFraction.Match(number);

        // Three digits after a mark are a group, unless that is the language's decimal mark.
        var isDecimalMark = split.Groups[2].Value == ToAscii(language.DecimalMark, language.Zero);
        var hasFraction = split.Success && (split.Groups[3].Value.Length < 3 || isDecimalMark);
        return hasFraction
            ? Scale(Ungroup(split.Groups[1].Value), split.Groups[3].Value, factor)
            : Scale(Ungroup(number), "", factor);
    }

    // A count has no fraction, so without a unit any mark between groups of three can only group them.
    private static string Ungroup(string number) =>
        Digits.AreAll(number) || Grouped.IsMatch(number) ? string.Concat(number.Where(char.IsAsciiDigit)) : "?";

    private static Count? Scale(string whole, string fraction, double? factor)
    {
        var step = factor / Digits.PowerOfTen(fraction.Length);
        return step >= 1 && Count.Exact(Digits.Parse(whole + fraction) * step) is { Value: > 0 } count
            ? count with
            {
                Step = step.Value,
            }
            : null;
    }

    private static double? LatinFactor(string word) =>
        word.ToLowerInvariant() switch
        {
            "k" => 1e3,
            "m" => 1e6,
            "b" => 1e9,
            _ => null,
        };

    /// <summary>
    /// Null unless all the units that match agree, first as written and then ignoring case and full stops.
    /// </summary>
    private static double? FactorOf(string word, IReadOnlyList<CompactUnit> units)
    {
        var matches = units.Where(unit => unit.Word == word).ToList();
        if (matches.Count == 0)
            matches = [.. units.Where(unit => Loose(unit.Word) == Loose(word))];
        return matches.Count > 0 && matches.All(unit => unit.Factor == matches[0].Factor) ? matches[0].Factor : null;
    }

    private static string Loose(string word) => word.Replace(".", "").ToLowerInvariant();

    private static bool IsDirectionMark(char letter) =>
        letter is '\u061c' or '\u200e' or '\u200f' or (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069');

    private static string ToAscii(char letter, char zero) =>
        letter switch
        {
            _ when letter >= zero && letter <= zero + 9 => $"{letter - zero}",
            >= '\u0660' and <= '\u0669' => $"{letter - '\u0660'}",
            >= '\u06f0' and <= '\u06f9' => $"{letter - '\u06f0'}",
            >= '\uff10' and <= '\uff19' => $"{letter - '\uff10'}",
            '\u066b' => ".",
            '\u066c' => ",",
            '\u2019' => "'",
            _ when char.IsWhiteSpace(letter) => " ",
            _ => IsDirectionMark(letter) ? "" : $"{letter}",
        };
}
