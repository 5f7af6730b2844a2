using System.Text;
using System.Text.RegularExpressions;
using Transpiler.Interop;

namespace Tracker.Metrics.Import.Cells;

/// <summary>Reduces text to the form in which headers and dates are compared.</summary>
public static class Folding
{
    // The zero of each script whose digits Intl prints by default for some language.
    private const string Zeros = "\u0660\u06f0\u0966\u09e6\u0e50\u0f20\u1040\u1c50";

    private static readonly Regex PlainAlready = new(@"^[ -~]*\z");

    /// <summary>Lower case, without accents or direction marks, with ASCII digits and plain spaces.</summary>
    public static string Fold(string text) =>
        PlainAlready.IsMatch(text)
            ? text.ToLowerInvariant().Trim()
            : string.Concat(Unicode.Decompose(text).ToLowerInvariant().Select(Plain)).Trim();

    /// <summary>Only the letters and digits of folded text.</summary>
    public static string Letters(string folded) => string.Concat(folded.Where(IsLetterOrDigit));

    private static bool IsLetterOrDigit(char letter) =>
        letter is (>= 'a' and <= 'z') or (>= '0' and <= '9') or (> '\u00bf' and not ('\u060c' or '\u2019'));

    private static string Plain(char letter) =>
        letter switch
        {
            < '\u0080' => char.IsWhiteSpace(letter) ? " " : $"{letter}",
            (>= '\u0300' and <= '\u036f')
            or (>= '\u200b' and <= '\u200f')
            or (>= '\u202a' and <= '\u202e')
            or '\u061c'
            or '\ufeff' => "",
            (>= '\u2010' and <= '\u2015') or '\u2212' => "-",
            'ς' => "σ",
            'ı' => "i",
            _ when Zeros.FirstOrDefault(zero => letter >= zero && letter <= zero + 9) is not '\0' and var zero =>
                $"{letter - zero}",
            _ => char.IsWhiteSpace(letter) ? " " : $"{letter}",
        };
}

/// <summary>In the browser the template applies. On .NET the body runs.</summary>
[External]
public static class Unicode
{
    [Template("{text}.normalize('NFKD')")]
    public static string Decompose(string text) =>
        string.Concat(text.EnumerateRunes()).Normalize(NormalizationForm.FormKD);

    /// <summary>A copy of a part of a long text, which would otherwise keep all of that text in memory.</summary>
    [Template("(' ' + {text}).slice(1)")]
    public static string Detached(string text) => text;
}
