namespace Tracker.Metrics.Texts;

public static class LongTexts
{
    private const int LongestStored = 5000;

    /// <summary>Ends in an ellipsis if it is cut, and stops short of half an emoji.</summary>
    public static string Shorten(string text, int longest)
    {
        if (text.Length <= longest)
            return text;
        var endsInHalf = text[longest - 1] is >= '\ud800' and < '\udc00';
        return text[..(endsInHalf ? longest - 1 : longest)] + "…";
    }

    /// <summary>Cuts text from outside to what is stored of it.</summary>
    public static string? Clip(string? text) => text is { Length: > LongestStored } ? text[..LongestStored] : text;
}
