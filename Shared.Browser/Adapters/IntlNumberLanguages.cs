using Tracker.Browser.Bindings;
using Tracker.Metrics.Numbers;

namespace Tracker.Browser.Adapters;

/// <summary>Learns how a language writes numbers by having the browser format some.</summary>
public sealed class IntlNumberLanguages : INumberLanguages
{
    private readonly Dictionary<string, NumberLanguage> _known = [];

    public NumberLanguage Describe(string language) =>
        _known.GetValueOrDefault(language) ?? (_known[language] = Learn(language));

    private static NumberLanguage Learn(string language)
    {
        try
        {
            var parts = new NumberFormat([language], new()).FormatToParts(0.5);
            return new(
                TextOf(parts, "decimal")[0],
                TextOf(parts, "integer")[0],
                [.. UnitsOf(language, "short"), .. UnitsOf(language, "long")]
            );
        }
        catch (Exception)
        {
            // Intl rejects a malformed language tag.
            return new('.', '0', []);
        }
    }

    private static IEnumerable<CompactUnit> UnitsOf(string language, string display)
    {
        var format = new NumberFormat(
            [language],
            new()
            {
                Notation = "compact",
                CompactDisplay = display,
                NumberingSystem = "latn",
            }
        );

        // Unit words can change with the number before them.
        double[] amounts = [1, 1.5, 2, 5];
        var powers = Enumerable.Range(3, 10).Select(Digits.PowerOfTen);
        foreach (var value in powers.SelectMany(power => amounts.Select(amount => amount * power)))
        {
            var parts = format.FormatToParts(value);
            var fraction = TextOf(parts, "fraction");
            if (
                TextOf(parts, "compact") is not "" and var word
                && Digits.Parse(TextOf(parts, "integer") + fraction) is { } shown
            )
            {
                yield return new(
                    PrintedCounts.Bare(word),
                    Math.Round(value * Digits.PowerOfTen(fraction.Length) / shown)
                );
            }
        }
    }

    private static string TextOf(FormatPart[] parts, string type) =>
        string.Concat(parts.Where(part => part.Type == type).Select(part => part.Value));
}
