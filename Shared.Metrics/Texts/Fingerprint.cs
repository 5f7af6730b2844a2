namespace Tracker.Metrics.Texts;

/// <summary>A short stand-in for a long text. It tells texts apart that differ by chance, not by design.</summary>
public static class Fingerprint
{
    public static string Of(string text)
    {
        // Two FNV-1a hashes with different primes.
        var (first, second) = (-2128831035, text.Length);
        for (var index = 0; index < text.Length; index++)
        {
            var letter = text[index];
            first = unchecked((first ^ letter) * 0x01000193);
            second = unchecked((second ^ letter) * 0x5bd1e995);
        }

        return $"{first:x8}{second:x8}";
    }
}
