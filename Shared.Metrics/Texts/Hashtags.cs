namespace Tracker.Metrics.Texts;

public static class Hashtags
{
    private const string Punctuation = "!\"$%&'()*+,-./:;<=>?@[\\]^`{|}~、。，！？…";

    /// <summary>For sources that give only the caption.</summary>
    public static string[]? InCaption(string? caption) =>
        caption is null ? null : Normalize(caption.Split('#').Skip(1).Select(LeadingWord));

    public static string[] Normalize(IEnumerable<string?> names) =>
        [.. names.OfType<string>().Where(name => name != "").Select(name => name.ToLowerInvariant()).Distinct()];

    private static string LeadingWord(string text)
    {
        var end = 0;
        while (end < text.Length && !char.IsWhiteSpace(text[end]) && !Punctuation.Contains(text[end]))
            end++;
        return text[..end];
    }
}
