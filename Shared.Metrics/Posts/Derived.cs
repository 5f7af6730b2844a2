using Tracker.Metrics.Numbers;
using Transpiler.Interop;

namespace Tracker.Metrics.Posts;

/// <summary>A figure worked out from counts.</summary>
/// <param name="Value">Null when it is withheld, because it would rest on too little.</param>
/// <param name="Basis">How many posts, or days, it rests on.</param>
[ObjectLiteral]
public sealed record Derived(double? Value, int Basis, bool IsApproximate)
{
    /// <summary>How far rounding may have moved it. Null for an estimate, whose error has no such bound.</summary>
    public double? Margin { get; init; }

    public static Derived Median(IReadOnlyList<double> values, int fewest, bool isApproximate = false)
    {
        var sorted = values.Order().ToList();
        return new(
            sorted.Count < Math.Max(fewest, 1) ? null : (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2,
            sorted.Count,
            isApproximate
        );
    }

    /// <summary>A count as a multiple of this figure.</summary>
    public Derived Multiple(Count? count)
    {
        if (count is null || Value is not ({ } whole and > 0))
            return new(null, Basis, false);

        var multiple = count.Value / whole;
        var ownMargin = IsApproximate ? Margin : 0;
        return new(multiple, Basis, IsApproximate || count.IsRounded)
        {
            Margin = (count.Margin + multiple * ownMargin) / whole,
        };
    }

    /// <summary>Whether showing it down to a digit of this size would claim more than is known.</summary>
    public bool IsUnsureOf(double lastDigit) => IsApproximate && (Margin is null || Margin > lastDigit);
}
