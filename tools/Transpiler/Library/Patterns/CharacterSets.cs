using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;
using Transpiler.Output;

namespace Transpiler.Library.Patterns;

/// <summary>
/// Spells out what one character of a pattern matches. JavaScript's \d, \w, \s and ignoring of case all differ from
/// .NET's, so .NET's own engine is tried on every UTF-16 code.
/// </summary>
internal static class CharacterSets
{
    private static readonly string EveryCode = new([.. Enumerable.Range(0, 0x10000).Select(code => (char)code)]);
    private static readonly ConcurrentDictionary<(string, RegexOptions), string> Spelled = [];

    /// <summary>The long sets, which a bundle holds once. Their marks stand for them in a translated pattern.</summary>
    public static readonly IReadOnlyList<SharedSet> Shared =
    [
        new('\uE000', "wordCharacters", Members(@"\w", RegexOptions.None)),
        new('\uE001', "digitCharacters", Members(@"\d", RegexOptions.None)),
    ];

    /// <summary>The runtime file that exports the shared sets.</summary>
    public static string Module =>
        string.Concat(Shared.Select(set => $"export const ${set.Helper} = {Js.Literal(Ranges(set.Members))};\n"));

    /// <summary>What \b takes for part of a word: \w and the two zero-width joiners.</summary>
    public static string WordPart => $@"[{Shared[0].Mark}\u200c\u200d]";

    public static string Spell(string atom, RegexOptions options) =>
        Spelled.GetOrAdd((atom, options & RegexOptions.IgnoreCase), key =>
        {
            var members = Members(key.Item1, key.Item2);
            if (members.Count(isMember => isMember) == 1)
                return Letter((char)Array.IndexOf(members, true));
            var (included, excluded) = (Compact(members), Compact([.. members.Select(isMember => !isMember)]));
            return included.Length <= excluded.Length ? $"[{included}]" : $"[^{excluded}]";
        });

    /// <summary>A character as it is written in a JavaScript pattern, outside a class.</summary>
    public static string Letter(char letter) => @"\^$.*+?()[]{}|/".Contains(letter) ? $@"\{letter}" : Printable(letter);

    public static string Printable(char letter) =>
        letter switch
        {
            '\n' => @"\n",
            '\r' => @"\r",
            '\t' => @"\t",
            < ' ' or > '~' => $@"\u{(int)letter:x4}",
            _ => $"{letter}",
        };

    private static bool[] Members(string atom, RegexOptions options)
    {
        var members = new bool[EveryCode.Length];
        foreach (
            var run in new Regex($"(?:{atom})+", options | RegexOptions.CultureInvariant).EnumerateMatches(EveryCode)
        )
        {
            Array.Fill(members, true, run.Index, run.Length);
        }
        return members;
    }

    private static string Compact(bool[] members)
    {
        var within = Shared.FirstOrDefault(set => set.Members.Zip(members).All(code => !code.First || code.Second));
        return within is null
            ? Ranges(members)
            : Ranges([.. members.Zip(within.Members, (isMember, isShared) => isMember && !isShared)]) + within.Mark;
    }

    private static string Ranges(bool[] members)
    {
        static string InClass(int code) => @"\^-[]/".Contains((char)code) ? $@"\{(char)code}" : Printable((char)code);

        var ranges = new StringBuilder();
        for (var first = Array.IndexOf(members, true); first >= 0; )
        {
            var end = Array.IndexOf(members, false, first) is >= 0 and var gap ? gap : members.Length;
            ranges
                .Append(InClass(first))
                .Append(end - first > 2 ? "-" : "")
                .Append(end - first > 1 ? InClass(end - 1) : "");
            first = Array.IndexOf(members, true, end);
        }

        return ranges.ToString();
    }
}

internal sealed record SharedSet(char Mark, string Helper, bool[] Members);
