using Tracker.Browser.Bindings;
using Tracker.Metrics.Money;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Ui;

/// <summary>Amounts of one currency, in the browser's locale.</summary>
public sealed class MoneyFormat(string currency)
{
    private readonly NumberFormat _exact = WithDigits(currency, Currencies.DigitsOf(currency));
    private readonly NumberFormat _fine = WithDigits(currency, Currencies.DigitsOf(currency) + 3);
    private readonly NumberFormat _small = new(
        [],
        new()
        {
            Style = "currency",
            Currency = currency,
            MinimumSignificantDigits = 2,
            MaximumSignificantDigits = 2,
        }
    );

    public string Amount(double? amount) => Formats.Marked(_exact, amount, isApproximate: false);

    /// <summary>For a price that may be a fraction of the minor unit.</summary>
    public string Price(double? price, bool isApproximate = false)
    {
        var isSmall = price > 0 && price < Currencies.ToMajor(10, currency);
        return Formats.Marked(isSmall ? _small : _exact, price, isApproximate);
    }

    /// <summary>With all the digits that were agreed on.</summary>
    public string Rate(double rate) => _fine.Format(rate);

    public string Range(double low, double high) => Say("{low} to {high}", Amount(low), Amount(high));

    private static NumberFormat WithDigits(string currency, int most) =>
        new(
            [],
            new()
            {
                Style = "currency",
                Currency = currency,
                MinimumFractionDigits = Currencies.DigitsOf(currency),
                MaximumFractionDigits = most,
            }
        );
}
