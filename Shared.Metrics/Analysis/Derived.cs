using Transpiler.Interop;

namespace Tracker.Metrics.Analysis;

/// <summary>A figure worked out from counts.</summary>
/// <param name="Value">Null when it is withheld, because it would rest on too little.</param>
/// <param name="Basis">How many posts, or days, it rests on.</param>
[ObjectLiteral]
public sealed record Derived(double? Value, int Basis, bool IsApproximate)
{
    public static Derived Median(IReadOnlyList<double> values, int fewest, bool isApproximate = false)
    {
        var sorted = values.OrderBy(value => value).ToList();
        return new(sorted.Count < Math.Max(fewest, 1) ? null : (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2, sorted.Count, isApproximate);
    }

    /// <summary>A count as a multiple of this figure.</summary>
    public Derived Multiple(double? count, bool isRounded) => new(Value > 0 ? count / Value : null, Basis, IsApproximate || isRounded);
}
