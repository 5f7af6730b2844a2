namespace Tracker.Metrics.Numbers;

/// <summary>Reads plain decimal digits, the same in every culture.</summary>
public static class Digits
{
    public static bool AreAll(string text)
    {
        for (var index = 0; index < text.Length; index++)
        {
            if (!char.IsAsciiDigit(text[index]))
                return false;
        }

        return text.Length > 0;
    }

    /// <summary>Reads <c>12</c>, <c>-3</c> or <c>2.5</c>, and nothing else.</summary>
    public static double? Parse(string text)
    {
        var isNegative = text.StartsWith('-');
        var parts = (isNegative ? text[1..] : text).Split('.');
        if (parts.Length > 2 || !parts.All(AreAll))
            return null;

        var value = 0.0;
        foreach (var digit in string.Concat(parts.ToList()))
            value = value * 10 + (digit - '0');
        return (isNegative ? 0 - value : value) / PowerOfTen(parts.Length == 2 ? parts[1].Length : 0);
    }

    public static double PowerOfTen(int exponent)
    {
        var power = 1.0;
        for (var done = 0; done < exponent; done++)
            power *= 10;
        return power;
    }

    public static string Pad(double wholeNumber, int width) => $"{wholeNumber}".PadLeft(width, '0');
}
