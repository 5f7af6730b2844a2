using System.Globalization;
using System.Text;
using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class StringCases
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private static readonly string[] Texts = ["", "a", " a, B ,,c,", "ÄäAa", "Straße", ",,"];
    private static readonly string?[] Parts = [null, "", "a", "A", "ä", ",", "SS"];
    private static readonly int[] Places = [-1, 0, 1, 4, 5];

    public static string Searching() =>
        Pairs((text, part) => $"{text.Contains(part)} {text.IndexOf(part)} {text.LastIndexOf(part)}")
        + Pairs((text, part) => $"{text.StartsWith(part)} {text.EndsWith(part)}")
        + Pairs((text, part) => $"{text.Contains(part, AnyCase)} {text.IndexOf(part, AnyCase)}")
        + Pairs((text, part) => $"{text.StartsWith(part, AnyCase)} {text.EndsWith(part, AnyCase)}")
        + Pairs((text, part) => $"{text.LastIndexOf(part, AnyCase)} {text.LastIndexOf('a')}")
        + Each(Places, start => $"{"aAba".IndexOf('a', start)} {"aAba".IndexOfAny(['b', 'A'])}")
        + Each(Places, start => $"{"aAba".IndexOf("ba", start, StringComparison.Ordinal)}")
        + Each(Places, start => $"{"aAba".IndexOf("a", start, AnyCase)}");

    public static string Comparing() =>
        Pairs((text, part) => $"{text.Equals(part)} {text.Equals(part, AnyCase)} {string.Equals(text, part)}")
        + Pairs((text, part) => $"{string.Equals(part, text, AnyCase)} {string.IsNullOrWhiteSpace(part)}")
        + Pairs((text, part) => $"{Math.Sign(text.CompareTo(part))} {Math.Sign(string.Compare(part, text))}")
        + Pairs((text, part) => $"{Math.Sign(string.Compare(part, text, StringComparison.CurrentCultureIgnoreCase))}");

    public static string Cutting() =>
        Each(Places, start => "abcd".Substring(start))
        + Each(Places, start => "abcd".Remove(start))
        + Each(Places, start => "abcd".Insert(start, "_"))
        + Each(Places, start => Each(Places, count => "abcd".Substring(start, count)))
        + Each(Places, start => Each(Places, count => "abcd".Remove(start, count)))
        + Each(Places, start => Each(Places, end => "abcd"[start..end]));

    public static string Reshaping() =>
        Pairs((text, part) => text.Replace(part, "$&") + text.Replace('a', 'b'))
        + Pairs((text, part) => text.Replace(part, "_", AnyCase))
        + Each(Places, width => $"{"ab".PadLeft(width)}|{"ab".PadRight(width)}|{"ab".PadRight(width, '.')}")
        + Each(Places, count => new string('x', count) + string.Empty + new string("ab".ToCharArray()))
        + Each(Texts, text => $"{text.TrimStart()}|{text.TrimEnd()}|{text.Trim(',')}|{text.Trim(',', ' ')}")
        + Each(Texts, text => $"{text.TrimStart(',')}|{text.TrimEnd(',')}|{text.TrimStart(' ', 'a')}")
        + Each(Texts, text =>
            $"{text.TrimEnd(',', 'c')}|{text.ToUpper()}|{text.ToLower(CultureInfo.InvariantCulture)}"
        );

    public static string Splitting() =>
        Each(Enumerable.Range(0, 4).Select(flags => (StringSplitOptions)flags), options =>
            Each(Texts, text =>
                Show.Texts(text.Split(',', options))
                + Show.Texts(text.Split([',', 'a'], options))
                + Show.Texts(text.Split(", ", options))
                + Show.Texts(text.Split("", options))
                + Show.Texts(text.Split([",,", ","], options))
                + Each(Places, count => Show.Texts(text.Split(',', count, options)))
                + Show.Texts(text.Split(",", 2, options))
            )
        )
        + Each(Texts, text =>
            Show.Texts(text.Split()) + Show.Texts(text.Split(',', ' ')) + Show.Texts(text.Split([','], 2))
        );

    public static string Joining()
    {
        string? nothing = null;
        double[] numbers = [1e21, -0.0];
        return string.Concat("a", nothing)
            + string.Concat("a", "b", nothing)
            + string.Concat("a", "b", "c", nothing)
            + string.Concat(Parts)
            + string.Concat(numbers)
            + string.Concat("ab".Reverse())
            + string.Join("-", Parts)
            + string.Join('-', Parts)
            + string.Join(nothing, "a", "b")
            + string.Join("-", numbers)
            + string.Join('-', "ab".Select(letter => letter > 'a'))
            + string.Join("-", 1, 'c', true, nothing)
            + string.Join('-', 1.5, "a");
    }

    public static string Building()
    {
        var text = new StringBuilder("a")
            .Append('b')
            .Append(1)
            .Append(0.5)
            .Append(true)
            .Append('-', 2)
            .Append((1, 'x'));
        text.AppendLine().AppendLine("c").Append(new StringBuilder(4).Append("de")).Append((string?)null);
        text.Append(CultureInfo.InvariantCulture, $"{1.25:F1}|{7, 3}|{text.Length}").AppendLine($"{text[0]}" + $"{2}");
        text.AppendFormat(CultureInfo.InvariantCulture, "{0:D2}", 3).AppendJoin(",", Texts).AppendJoin(",", Places);
        text.AppendJoin(';', Places).Insert(0, "e").Insert(1, 'f').Insert(2, 9).Replace("a", "$&").Replace('b', 'B');
        text[0] = 'E';
        text.Length--;
        return $"{text}{text.Clear().Length}{new StringBuilder()}"
            + Each(Places, index => new StringBuilder("abcd").Insert(index, "_").ToString())
            + Each(Places, index => new StringBuilder("abcd").Remove(index, 1).ToString())
            + Each(Places, index => $"{new StringBuilder("abcd")[index]}");
    }

    // Up to the scripts that recent versions of Unicode have added to, on which the two runtimes may be apart.
    public static string ChangingCase() =>
        Ints(
            Codes()
                .Where(code => char.ToUpperInvariant(code) != code)
                .Select(code => code * 65_536 + char.ToUpper(code))
        )
        + Ints(
            Codes()
                .Where(code => char.ToLowerInvariant(code) != code)
                .Select(code => code * 65_536 + char.ToLower(code))
        )
        + "ǆßŉıſ𐐨".ToUpperInvariant();

    public static string KindsOfCharacter()
    {
        Func<char, bool>[] tests =
        [
            char.IsAscii,
            char.IsAsciiHexDigit,
            char.IsAsciiLetter,
            char.IsAsciiLetterLower,
            char.IsAsciiLetterUpper,
            char.IsAsciiLetterOrDigit,
            char.IsControl,
            char.IsDigit,
            char.IsLetter,
            char.IsLetterOrDigit,
            char.IsLower,
            char.IsUpper,
            char.IsNumber,
            char.IsPunctuation,
            char.IsSymbol,
            char.IsSurrogate,
            char.IsHighSurrogate,
            char.IsLowSurrogate,
            letter => char.IsBetween(letter, 'a', 'f'),
        ];
        var sample = Enumerable.Range(0, 0x280).Select(code => (char)code).Concat("٣中€😀");
        return Each(tests, test => string.Concat(sample.Select(letter => test(letter) ? 1 : 0)))
            + char.ToString('a')
            + 'a'.CompareTo('d')
            + Each([0x110000], char.ConvertFromUtf32);
    }

    private static IEnumerable<char> Codes() =>
        Enumerable
            .Range(0, 0x2c00)
            .Where(code => code is not (0x19b or 0x264 or 0x1c89 or 0x1c8a))
            .Select(code => (char)code);

    private static string Pairs(Func<string, string, string> show) =>
        Each(Texts, text => Each(Parts, part => show(text, part!)));
}
