using System.Text.RegularExpressions;

namespace Tracker.Metrics.Import.Tables;

/// <summary>
/// Understands a header as one term with fillers around it: <c>M5_view_count</c>, <c>stats/playCount</c> and
/// <c>Número de visualizações</c> all say views. With any other word in it, as in <c>Share rate</c>, it says nothing.
/// </summary>
public static class HeaderWords
{
    private const int MostAffixes = 4;
    private const int MostRemembered = 10_000;

    private static readonly Regex Numbering = new("^ *[A-Za-z]?[0-9]{1,3}[a-z]?[-_.:) ]+");
    private static readonly Regex Pictures = new("[\u2100-\u2bff\ud800-\udfff\ufe0f]");
    private static readonly string[] Fillers = Keys(Vocabulary.Fillers);
    private static readonly string[] Authors = Keys(Vocabulary.Authors);
    private static readonly Dictionary<string, Word> Terms = Vocabulary
        .Terms.SelectMany(entry => Keys(entry.Terms).Select(term => (Term: term, entry.Word)))
        .DistinctBy(entry => entry.Term)
        .ToDictionary(entry => entry.Term, entry => entry.Word);

    // "Date" may stand beside the word that says which date it is.
    private static readonly string[] DateTerms = [.. Terms.Keys.Where(term => Terms[term] == Word.Date)];
    private static readonly HeaderSense Nothing = new(Word.None, false);

    public static HeaderSense Of(string header) =>
        Reduce(Headers.Key(Pictures.Replace(Numbering.Replace(header, ""), "")), MostAffixes) ?? Nothing;

    /// <summary>The same, for a reader that meets the same headers again and again.</summary>
    public static Func<string, HeaderSense> Remembering()
    {
        var known = new Dictionary<string, HeaderSense>();
        return header =>
        {
            if (known.Count >= MostRemembered)
                known.Clear();
            return known.GetValueOrDefault(header) ?? (known[header] = Of(header));
        };
    }

    /// <summary>Whether a header has a term anywhere in it, whatever else it says.</summary>
    public static bool Mentions(string header, Word word)
    {
        var key = Headers.Key(header);
        return Terms.Any(term => term.Value == word && term.Key.Length > 3 && key.Contains(term.Key));
    }

    private static string[] Keys(string terms) => [.. terms.Split('|').Select(Headers.Key)];

    private static HeaderSense? Reduce(string key, int affixes)
    {
        if (Terms.TryGetValue(key, out var word))
            return new(word, false);
        if (Authors.Contains(key))
            return new(Word.Name, true);
        if (affixes == 0)
            return null;

        IEnumerable<HeaderSense> Without(string[] affix) =>
            Shortened(key, affix).Select(rest => Reduce(rest, affixes - 1)).OfType<HeaderSense>();

        var senses = Without(DateTerms)
            .Where(sense => sense.Word is Word.Date or Word.Posted or Word.Read or Word.Updated)
            .Concat(Without(Authors).Select(OfAuthor))
            .Concat(Without(Fillers))
            .ToList();

        // "video" and "data" are terms and fillers too, so any other reading goes first.
        return senses.FirstOrDefault(sense => sense.Word is not (Word.Videos or Word.Date or Word.Name))
            ?? senses.FirstOrDefault();
    }

    private static HeaderSense OfAuthor(HeaderSense sense) => sense with { IsOfAuthor = true };

    private static IEnumerable<string> Shortened(string key, string[] affixes)
    {
        foreach (var affix in affixes.Where(affix => affix.Length < key.Length))
        {
            if (key.StartsWith(affix, StringComparison.Ordinal))
                yield return key[affix.Length..];
            if (key.EndsWith(affix, StringComparison.Ordinal))
                yield return key[..^affix.Length];
        }
    }
}
