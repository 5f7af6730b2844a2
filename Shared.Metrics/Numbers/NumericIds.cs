namespace Tracker.Metrics.Numbers;

/// <summary>The ids of posts, accounts and sounds. They are kept as text, since a double would round them.</summary>
public static class NumericIds
{
    private const int Longest = 25;
    private const int SafeDigits = 15;

    /// <summary>An id from TikTok. No id starts with a zero: zeros stand for none.</summary>
    public static string? ReadId(string? text) => text?.StartsWith('0') == true ? null : AsId(text);

    public static string? AsId(string? text) =>
        text is { Length: <= Longest } and not "0" && Digits.AreAll(text) ? text : null;

    /// <summary>Whether a spreadsheet may have cut a long id to 15 digits, or to what a double holds.</summary>
    public static bool LooksRounded(string id) =>
        id.Length > SafeDigits && (id.EndsWith("000", StringComparison.Ordinal) || Digits.Parse(id[^10..]) % 1024 == 0);
}
