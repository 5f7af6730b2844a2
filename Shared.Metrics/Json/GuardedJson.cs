using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Json;

public enum JsonFault
{
    Invalid,
    TooLarge,
    TooDeep,
}

/// <summary>Parses JSON from outside within limits, and without rounding the ids in it.</summary>
public static class GuardedJson
{
    public const int MaxBytes = 16 * 1024 * 1024;
    public const int MaxDepth = 64;

    private const int SafeDigits = 15;

    /// <param name="hasExactDigits">
    /// False for text that was rebuilt from parsed numbers, whose long ids are already rounded.
    /// </param>
    public static (JsonValue? Value, JsonFault? Failure) Parse(string text, bool hasExactDigits = true) =>
        IsTooLarge(text) ? (null, JsonFault.TooLarge) : ParseAnySize(text, hasExactDigits);

    /// <summary>For files, which have a size limit of their own.</summary>
    public static (JsonValue? Value, JsonFault? Failure) ParseAnySize(string text, bool hasExactDigits)
    {
        var longIntegers = new List<(int Start, int End)>();
        if (!Scan(text, longIntegers))
            return (null, JsonFault.TooDeep);

        try
        {
            return (JsonValue.Parse(hasExactDigits ? Quote(text, longIntegers) : text), null);
        }
        catch (Exception)
        {
            return (null, JsonFault.Invalid);
        }
    }

    private static bool IsTooLarge(string text)
    {
        if (text.Length > MaxBytes || text.Length <= MaxBytes / 3)
            return text.Length > MaxBytes;
        var bytes = 0;
        for (var index = 0; index < text.Length; index++)
        {
            bytes += text[index] switch
            {
                < '\u0080' => 1,
                < '\u0800' or (>= '\ud800' and <= '\udfff') => 2,
                _ => 3,
            };
        }

        return bytes > MaxBytes;
    }

    /// <summary>Finds the integers that a double would round. Returns false when the text nests too deeply.</summary>
    private static bool Scan(string text, List<(int Start, int End)> longIntegers)
    {
        var depth = 0;
        var index = 0;
        while (index < text.Length && depth <= MaxDepth)
        {
            var start = index;
            var letter = text[index++];
            if (letter == '"')
            {
                index = EndOfString(text, index);
            }
            else if (letter is '{' or '[' or '}' or ']')
            {
                depth += letter is '{' or '[' ? 1 : -1;
            }
            else if (letter == '-' || char.IsAsciiDigit(letter))
            {
                while (index < text.Length && text[index] is (>= '0' and <= '9') or '.' or 'e' or 'E' or '+' or '-')
                    index++;
                if (index - start > SafeDigits && Digits.AreAll(text[start..index]))
                    longIntegers.Add((start, index));
            }
        }

        return depth <= MaxDepth;
    }

    private static int EndOfString(string text, int from)
    {
        for (var quote = text.IndexOf('"', from); quote >= 0; quote = text.IndexOf('"', quote + 1))
        {
            var backslashes = 0;
            while (text[quote - backslashes - 1] == '\\')
                backslashes++;
            if (backslashes % 2 == 0)
                return quote + 1;
        }

        return text.Length;
    }

    private static string Quote(string text, List<(int Start, int End)> spans)
    {
        var parts = new List<string>();
        var copied = 0;
        foreach (var (start, end) in spans)
        {
            parts.Add($"{text[copied..start]}\"{text[start..end]}\"");
            copied = end;
        }

        return string.Concat(parts) + text[copied..];
    }
}
