namespace Tracker.Metrics.Patterns;

public static class NormalCurve
{
    // Abramowitz and Stegun, formula 26.2.17, from the highest power down. Its error is under 0.0000001.
    private const double Scale = 0.2316419;
    private static readonly double[] Coefficients = [1.330274429, -1.821255978, 1.781477937, -0.356563782, 0.319381530];

    /// <summary>The share of a standard normal distribution above a value that is not negative.</summary>
    public static double UpperTail(double z)
    {
        var t = 1 / (1 + Scale * z);
        var density = Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI);
        return density * Coefficients.Aggregate(0.0, (sum, coefficient) => (sum + coefficient) * t);
    }
}
