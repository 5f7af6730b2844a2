using System.Text.RegularExpressions;

namespace Tracker.Metrics.Texts;

/// <summary>A text with placeholders, such as <c>Last exchange: {when}.</c></summary>
public static class Wording
{
    /// <summary>The message that holds a catalogue's own language.</summary>
    public const string LanguageKey = "language";

    /// <summary>The message that lists the English of all that is relayed, a line each.</summary>
    public const string RelayedKey = "relayed";

    private const int LongestKeyStart = 24;

    private static readonly Regex Placeholder = new(@"\{([a-zA-Z]+)\}");
    private static readonly Regex NoLetters = new("[^a-zA-Z0-9]+");

    /// <summary>
    /// Its name in the catalogues. Any change of the English changes it, and so calls for new translations.
    /// </summary>
    public static string KeyOf(string english)
    {
        var words = NoLetters.Replace(english, "_").ToLowerInvariant();
        return $"{words[..Math.Min(words.Length, LongestKeyStart)].Trim('_')}_{Fingerprint.Of(english)[..8]}";
    }

    /// <summary>Plain text at the even places, and the names of the placeholders between them.</summary>
    public static string[] Parts(string wording) => Placeholder.Split(wording);

    /// <summary>In the order in which each first appears.</summary>
    public static List<string> Names(string wording) =>
        [.. Parts(wording).Where((_, place) => place % 2 == 1).Distinct()];

    public static string Fill(string wording, List<string> names, string[] values) =>
        string.Concat(Parts(wording).Select((part, place) => place % 2 == 0 ? part : values[names.IndexOf(part)]));

    /// <summary>The values that a text was filled with. Null if it does not have that wording.</summary>
    public static string[]? ValuesIn(string text, string wording)
    {
        var parts = Parts(wording);
        if (!text.StartsWith(parts[0], StringComparison.Ordinal) || !text.EndsWith(parts[^1], StringComparison.Ordinal))
            return null;

        var values = new List<string>();
        var position = parts[0].Length;
        for (var place = 2; place < parts.Length; place += 2)
        {
            var isLast = place == parts.Length - 1;
            var next = parts[place];
            var end = isLast ? text.Length - next.Length : text.IndexOf(next, position, StringComparison.Ordinal);
            if (end < position)
                return null;
            values.Add(text[position..end]);
            position = end + next.Length;
        }

        return position == text.Length ? [.. values] : null;
    }
}
