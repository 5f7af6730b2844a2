using System.Text.RegularExpressions;
using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class RegexCases
{
    private static readonly string[] Samples =
    [
        "",
        "ab 12\n",
        "é٣_x\u00a0\ufeffK\u212a",
        "a\nb\r\n",
        "{pattern} a/b-c]",
        "aa=1, Bb=22",
    ];

    public static string ClassesMeanWhatTheyDoOnDotnet() =>
        Found(new(@"\d+"))
        + Found(new(@"\w+"))
        + Found(new(@"\s"))
        + Found(new(@"\D\W\S"))
        + Found(new(@"[\w.-]+"))
        + Found(new(@"[^\d\s]+"))
        + Found(new(@"\p{Lu}"))
        + Found(new("[a-z-[b]]+"))
        + Found(new(@"[]/\-]|\x61\u0062"))
        + Found(new("{pattern}|/"))
        + Found(new(".+"));

    public static string Anchors() =>
        Found(new(@"\w$"))
        + Found(new(@"^\w|\w$", RegexOptions.Multiline))
        + Found(new(@"\A.|.\Z"))
        + Found(new(@"\b\w"))
        + Found(new(@"\B\w"))
        + Found(new(@"(?<=a)\w|(?<!\w)\d(?=\d)"))
        + Found(new(""));

    public static string Options() =>
        Found(new("k|[a-b]+", RegexOptions.IgnoreCase | RegexOptions.Compiled))
        + Found(new("(?i:B)b|(?i)É"))
        + Found(new(".+?\n", RegexOptions.Singleline))
        + Found(new("(a)(?<second>.)", RegexOptions.ExplicitCapture))
        + Found(new("a + # letters\n = \\d (?#digit)", RegexOptions.IgnorePatternWhitespace));

    public static string Groups()
    {
        var match = Regex.Match("aa=1", @"(?<key>\w+)(=)(?<value>\d)(x)?");
        return $"{match.Groups["key"]} {match.Groups["value"].Length}"
            + $" {match.Groups["none"].Success} {match.Groups["1"].Value}"
            + $"{match.Groups.Count}"
            + $" {Texts(match.Groups.Skip<Group>(1).Select(group => group.Value))} {match.Groups[3]}"
            + Found(new(@"(\w)\1"))
            + Found(new(@"(?<same>\d)\k<same>"))
            + Found(new(@"(?:(\w)=?)+"));
    }

    public static string ReplacingAndSplitting() =>
        Each(Samples, text =>
            Regex.Replace(text, @"(?<word>[a-z]+)(=)?", "<${word}|$1|$2|$3|$$|$&|${none}|$>")
            + Regex.Replace(text, @"\d", match => $"{match.Index}")
            + new Regex("b*").Replace(text, "[$`$'$+$_]")
            + Texts(Regex.Split(text, @"(,)?\s"))
            + Texts(new Regex("a*").Split(text))
        );

    public static string MatchesAndGroupsInLoops()
    {
        var seen = "";
        foreach (Match match in Regex.Matches("a=1 b=2", @"(\w)=(\d)"))
        {
            foreach (Group group in match.Groups)
                seen += group.Value + Environment.NewLine;
        }

        return seen + Texts(Regex.Matches("ab", ".").Cast<Match>().Select(match => match.Value));
    }

    public static string Counting() =>
        Each(Samples.Append(null!), text =>
            $"{Regex.IsMatch(text, @"^\w+")} {Regex.Count(text, "a")} {new Regex("a").Count(text)}"
            + $" {(Regex.Matches(text, "b") is var found ? found.Count : 0)} {Regex.Matches(text, "b")[0].Index}"
        );

    private static string Found(Regex regex) =>
        Each(Samples, text =>
            All(regex.Matches(text), match =>
                $"{match.Index}:{string.Join("/", match.Groups.Select((Group group) => group.Value))}"
            )
        );
}
