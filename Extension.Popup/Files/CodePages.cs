using System.Text.RegularExpressions;
using Tracker.Browser.Bindings;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Files;

/// <param name="Label">As <see cref="TextDecoder"/> knows it.</param>
/// <param name="DetectedAs">
/// The ISO page with the same letters, which the detector names when no byte tells them apart.
/// </param>
public sealed record CodePage(
    string Label,
    string Name,
    string Languages,
    bool IsLatin = false,
    string? DetectedAs = null
)
{
    public string Decode(Bytes bytes) => new TextDecoder(Label, isStrict: false).Decode(bytes);
}

/// <summary>Guesses which legacy code page a text is in.</summary>
public static class CodePages
{
    // On the scale of the detector's confidence, 0 to 100. Alphabets seldom score over 50, and 10 means no more than
    // "valid".
    private const int LeastForCommonest = 10;
    private const int ForBrowserLanguage = 30;
    private const int ForSpelling = 60;
    private const int AgainstImplausible = 100;

    private const int SampleBytes = 200_000;
    private const string CellEnds = ",;\t\"\r\n";

    private static readonly Regex Undefined = new("[\u0080-\u009f\ue000-\uf8ff\ufffd]");

    // What a wrong code page yields and people seldom type. The detector needs a few sentences; these show in a word.
    private static readonly Regex Odd = new(
        // Rare signs in a word, and runs of accents.
        "[¤¦§¨¬¯±¶¸¹‚†‡‰ƒˆ˜](?=[^ 0-9])|[ðþ]|[A-Za-z](?=[¹¿]|³[a-z])|[À-ÿ](?=[À-ÿ]{2})"
            // Vowel points, Thai digits and half-width kana.
            + "|[\u0591-\u05c7\u064b-\u0652\u0e4f-\u0e5b\uff61-\uff9f]"
            // A capital or a final letter within a word.
            + "|[а-џ](?=[Ѐ-Я])|[ά-ώ](?=[Ά-Ω])|[\u05da\u05dd\u05df\u05e3\u05e5](?=[\u05d0-\u05ea])"
            // Two scripts in a word.
            + "|[A-Za-z](?=[\u0370-\u06ff])|[\u0370-\u06ff](?=[A-Za-z]|[¡-ÿ][\u0370-\u06ff])"
            + "|[가-힣](?=[一-鿿])|[一-鿿](?=[가-힣])"
    );

    // Ties go to the earlier. The first two are the commonest, and any Korean is also valid as Chinese.
    private static CodePage[] All =>
        [
            new("windows-1252", Say("Western"), "", IsLatin: true, "iso-8859-1"),
            new("windows-1251", Say("Cyrillic"), "ru uk bg sr"),
            new("windows-1250", Say("Central European"), "pl cs sk hu ro hr sl", IsLatin: true, "iso-8859-2"),
            new("windows-1253", Say("Greek"), "el", DetectedAs: "iso-8859-7"),
            new("windows-1254", Say("Turkish"), "tr", IsLatin: true, "iso-8859-9"),
            new("windows-1255", Say("Hebrew"), "he", DetectedAs: "iso-8859-8"),
            new("windows-1256", Say("Arabic"), "ar fa"),
            new("windows-1257", Say("Baltic"), "lt lv et", IsLatin: true),
            new("windows-1258", Say("Vietnamese"), "vi", IsLatin: true),
            new("windows-874", Say("Thai"), "th"),
            new("shift_jis", Say("Japanese"), "ja"),
            new("euc-kr", Say("Korean"), "ko"),
            new("gb18030", Say("Simplified Chinese"), "zh"),
            new("big5", Say("Traditional Chinese"), "zh"),
            new("macintosh", Say("Western, Mac"), "", IsLatin: true),
        ];

    /// <summary>All of them, the likeliest first.</summary>
    public static IEnumerable<CodePage> Ranked(Bytes text, string language)
    {
        // The last cell of a sample may be cut within a letter, so only that of a whole text counts.
        var sample = text.First(SampleBytes);
        var codes = ForeignCells(sample.Length < SampleBytes ? [.. sample, '\n'] : sample);
        var cells = new Bytes(codes);
        var foreign = Math.Max(1, codes.Count(IsForeign));
        var hasForeignWords = HasForeignWords(codes);
        var detected = Chardet.Analyse(cells);
        double Confidence(CodePage page) =>
            detected
                .FirstOrDefault(match =>
                    match.Name.ToLowerInvariant() is var name && (name == page.Label || name == page.DetectedAs)
                )
                ?.Confidence
            ?? 0;
        double Score(CodePage page)
        {
            var decoded = page.Decode(cells);

            // The detector mixes up the Latin pages, so Western gives way to another only for its faults.
            var confidence =
                page.Label == All[0].Label ? All.Where(other => other.IsLatin).Max(Confidence) : Confidence(page);
            var oddShare = (double)(decoded.Length - Odd.Replace(decoded, "").Length) / foreign;
            var faults =
                (page.IsLatin && hasForeignWords ? 1 : 0) + (Undefined.IsMatch(decoded) ? 2 : 0) + 3 * oddShare;
            return Spelling.Fit(decoded) * ForSpelling
                + Math.Max(confidence, All.Take(2).Any(common => common.Label == page.Label) ? LeastForCommonest : 0)
                + (page.Languages.Split(' ').Contains(language.Split('-')[0]) ? ForBrowserLanguage : 0)
                - faults * AgainstImplausible;
        }

        return All.OrderByDescending(Score);
    }

    // English headers and links would drown a few captions.
    private static int[] ForeignCells(int[] codes)
    {
        var kept = new List<int>();
        var cell = new List<int>();
        foreach (var code in codes)
        {
            cell.Add(code);
            if (!CellEnds.Contains((char)code))
                continue;
            if (cell.Any(IsForeign))
                kept.AddRange([.. cell.SkipLast(1), ' ']);
            cell.Clear();
        }

        return [.. kept];
    }

    // Accented letters stand alone among plain ones. Other scripts fill whole words.
    private static bool HasForeignWords(int[] codes)
    {
        var pairs = codes.Skip(1).Where((code, before) => IsForeign(code) && IsForeign(codes[before])).Count();
        return pairs > 3 && pairs * 2 > codes.Count(IsForeign);
    }

    private static bool IsForeign(int code) => code > 127;
}
