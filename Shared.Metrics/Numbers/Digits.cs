using System.Text.RegularExpressions;

namespace Tracker.Metrics.Numbers;

/// <summary>Reads plain decimal digits, the same in every culture.</summary>
public static class Digits
{
    private static readonly Regex OnlyDigits = new(@"^[0-9]+\z");

    public static bool AreAll(string text) => OnlyDigits.IsMatch(text);

    /// <summary>Reads <c>12</c>, <c>-3</c> or <c>2.5</c>, and nothing else.</summary>
    public static double? Parse(string text)
    {
        if (AreAll(text))
            return ParseWhole(text);
        var isNegative = text.StartsWith('-');
        var parts = (isNegative ? text[1..] : text).Split('.');
        if (parts.Length > 2 || !parts.All(AreAll))
            return null;

        var value = ParseWhole(string.Concat(parts));
        return (isNegative ? 0 - value : value) / PowerOfTen(parts.Length == 2 ? parts[1].Length : 0);
    }

    /// <summary>Exact, which <see cref="Math.Pow"/> need not be. 1 for a negative exponent.</summary>
    public static double PowerOfTen(int exponent)
    {
        var power = 1.0;
        for (var done = 0; done < exponent; done++)
            power *= 10;
        return power;
    }

    public static string Pad(double wholeNumber, int width) => $"{wholeNumber}".PadLeft(width, '0');

    /// <summary>For text that is known to be all digits.</summary>
    public static double ParseWhole(string digits)
    {
        var value = 0.0;
        for (var index = 0; index < digits.Length; index++)
            value = value * 10 + (digits[index] - '0');
        return value;
    }
}
