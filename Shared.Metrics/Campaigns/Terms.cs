using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Money;
using Tracker.Metrics.Numbers;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Campaigns;

/// <summary>What a campaign pays for a post. Amounts are in the currency's main unit.</summary>
/// <param name="CapPerPost">The most for one post, its flat fee included.</param>
/// <param name="EndsOn">The last UTC day whose views count, as <c>2026-03-31</c>.</param>
[ObjectLiteral]
public sealed record Terms(
    string Currency,
    double PerThousand,
    double MinimumViews,
    double? CapPerPost,
    double FlatFee,
    string? EndsOn
)
{
    public const double MostRate = 5e6;
    public const double MostAmount = 1e11;

    public static readonly Func<JsonValue?, bool> Shape = With(
        ("currency", Currencies.Shape),
        ("perThousand", Between(0, MostRate)),
        ("minimumViews", Between(0, Count.Ceiling)),
        ("capPerPost", Optional(Between(0, MostAmount))),
        ("flatFee", Between(0, MostAmount)),
        ("endsOn", Optional(day => Day.FromIso(day?.AsText ?? "") is not null))
    );

    // A rate is held to a thousandth of the minor unit, for a thousand views.
    private const double RateScale = 1000;
    private const long ViewsOfScaledRate = 1_000_000;

    public Day? LastDay => Day.FromIso(EndsOn ?? "");

    public Moment? End => LastDay?.End;

    /// <summary>In minor units, rounded once, and half up.</summary>
    public double PaymentFor(double views)
    {
        if (views < MinimumViews)
            return 0;

        // In whole numbers, since a double would put 5,005 views at 1 per thousand just below 5.005.
        var rate = (long)Currencies.ToMinor(PerThousand * RateScale, Currency);
        var (millions, rest) = ((long)views / ViewsOfScaledRate, (long)views % ViewsOfScaledRate);
        var forViews = (double)millions * rate + (rest * rate + ViewsOfScaledRate / 2) / ViewsOfScaledRate;
        var payment = forViews + Currencies.ToMinor(FlatFee, Currency);
        return CapPerPost is { } cap ? Math.Min(payment, Currencies.ToMinor(cap, Currency)) : payment;
    }
}
