using System.Text.RegularExpressions;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Money;

/// <summary>Money is reckoned in whole minor units, such as cents, so that sums are exact.</summary>
public static class Currencies
{
    // ISO 4217. Every other currency has two digits.
    private const string WithoutMinorUnit = "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF";
    private const string WithThousandths = "BHD IQD JOD KWD LYD OMR TND";

    private static readonly Regex Code = new(@"^[A-Z]{3}\z");

    public static Func<JsonValue?, bool> Shape => value => IsCode(value?.AsText);

    public static bool IsCode(string? text) => text is not null && Code.IsMatch(text);

    public static int DigitsOf(string currency)
    {
        if (WithoutMinorUnit.Contains(currency))
            return 0;

        return WithThousandths.Contains(currency) ? 3 : 2;
    }

    public static double ToMinor(double amount, string currency) =>
        Math.Round(amount * Digits.PowerOfTen(DigitsOf(currency)), MidpointRounding.AwayFromZero);

    public static double ToMajor(double minor, string currency) => minor / Digits.PowerOfTen(DigitsOf(currency));
}
