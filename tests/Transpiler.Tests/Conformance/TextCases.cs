using System.Text.RegularExpressions;
using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class TextCases
{
    private static readonly string[] Samples =
    [
        "",
        "a",
        "a,b,,c",
        " \u0085padded\ufeff\u00a0",
        "ΟΔΟΣ İI Ünï",
        "😀x",
        "`${a}`\\\"\n$&",
    ];

    public static string Concatenation()
    {
        string? nothing = null;
        var (number, letter, flag) = (4, 'x', true);
        char? noLetter = null;
        var text = nothing + nothing + number + number + letter + flag + noLetter;
        text += 1.5;
        nothing += letter;
        return number + number + text + nothing + $"`{{${letter}}}\\{letter + 1}{(char)(letter + 1)}";
    }

    public static string Searching() =>
        All(Samples, text =>
            $"{text.Length} {text.Contains(',')} {text.Contains(",b")} {text.StartsWith('a')}"
            + $" {text.EndsWith('c')} {text.IndexOf(',')} {string.IsNullOrEmpty(text)}"
            + $" {text.StartsWith("a,", StringComparison.Ordinal)}"
            + $" {text.EndsWith(",c", StringComparison.Ordinal)} {Outcome(() => $"{text.IndexOf(',', 2)}")}"
        );

    public static string Reshaping() =>
        All(Samples, text =>
            $"{text.Trim()}|{text.ToLowerInvariant()}|{text.PadLeft(3, '0')}|{text.Replace("a", "$&")}"
            + $"|{Texts(text.Split(','))}|{Outcome(() => "abc".Replace(text, null))}"
        );

    public static string IndexesAndRanges() =>
        All(Samples, text =>
            Outcome(() => $"{(int)text[1]}")
            + Outcome(() => $"{(int)text[^1]}")
            + Outcome(() => text[2..])
            + Outcome(() => text[..^1])
            + Outcome(() => text[2..3])
        );

    public static string CharactersAreCodeUnits()
    {
        var codes = new List<int>();
        foreach (var letter in "a😀")
            codes.Add(letter);
        char[] spread = [.. "0 9"];
        return Ints(codes)
            + All(spread, letter => $"{letter - '0'}{char.IsAsciiDigit(letter)}")
            + Ints("😀".Select(letter => (int)letter));
    }

    public static string WhiteSpaceInAllOfUnicode() =>
        Ints(Enumerable.Range(0, 0x10000).Where(code => char.IsWhiteSpace((char)code)));

    public static string CodePoints() =>
        All([65, 0x1f600, 0xd800, 0x110000], code => Outcome(() => char.ConvertFromUtf32(code)));

    public static string OrdinalComparison()
    {
        string?[] texts = [null, "", "a", "B", "ab", "é", "😀", "\uff5e"];
        return All(texts, first =>
                All(texts, second =>
                    $"{Math.Max(-1, Math.Min(1, string.CompareOrdinal(first, second)))}"
                    + $" {first == second} {string.IsNullOrEmpty(first)}"
                )
            )
            + string.Join("-", texts.ToList())
            + string.Concat(texts.ToList());
    }

    public static string RegularExpressions()
    {
        var pattern = new Regex(@"^([a-z]+)(?:-([0-9]{1,2}))?.\z");
        return All(["ab-12!", "ab\r", "ab\n", "ab!\n", "", "ab-٣!"], text =>
        {
            var match = pattern.Match(text);
            return $"{pattern.IsMatch(text)} {match.Success} {match.Value}"
                + $" {match.Groups[1].Value} {match.Groups[2].Success} {match.Groups[7].Value}";
        });
    }

    public static string AnEvaluatorsResultIsTakenAsItIs() =>
        new Regex("([a-c])|[.$]").Replace("abz.$c", match => match.Groups[1].Success ? $"$1{match.Value}" : "");

    public static string PercentEncoding() =>
        All(["", "a b+c/d?e=f&g#h", "-_.~!'()*", "é日😀", "a\ud83db", "100%"], Uri.EscapeDataString);

    public static string PercentDecoding() =>
        All(
            ["a%20b+c", "%C3%A9%e6%97%a5%F0%9F%98%80", "%", "%2", "%zz%41", "%C3%41", "%C0%80", "%ED%A0%80", "%2541"],
            Uri.UnescapeDataString
        );
}
