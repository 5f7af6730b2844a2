using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class MathCases
{
    private static readonly int[] Integers = [0, 3, -4, int.MinValue];

    private static readonly double[] Doubles =
    [
        0,
        -0.0,
        0.5,
        -0.5,
        1,
        -1,
        2.5,
        1.005,
        -2.675,
        0.49999999999999994,
        8,
        1e17,
        double.NaN,
        double.PositiveInfinity,
    ];

    public static string Rounding() =>
        Each(Doubles, value =>
            $"{Math.Ceiling(value)} {Math.Truncate(value)} {Math.Round(value, 2)} {Math.Sqrt(value)}"
        )
        + Each(Enum.GetValues<MidpointRounding>(), mode =>
            All(Doubles, value => $"{Math.Round(value, mode)} {Math.Round(value, 2, mode)}")
        )
        + Each([-1, 16], digits => $"{Math.Round(1.5, digits)}");

    public static string SignsAndLimits() =>
        Each(Integers, value =>
            $"{Math.Sign(value)} {int.IsEvenInteger(value)} {int.IsOddInteger(value)} {Math.Abs(value)}"
        )
        + Each(Integers, value => $"{value.CompareTo(0)} {(value > 0).CompareTo(false)} {Math.Clamp(1, value, 2)}")
        + Each(Doubles, value => $"{Math.Clamp(value, 0, 2.5)} {value.CompareTo(1)} {Math.Sign(value)}")
        + Each(Doubles, value => $"{double.IsNaN(value)} {double.IsInfinity(-value)}")
        + Each(Doubles, value => $"{double.IsPositiveInfinity(value)} {double.IsNegativeInfinity(-value)}");

    // Neither runtime specifies the last bit of these.
    public static string FunctionsToNineDigits() =>
        Each(Doubles, x => $"{Math.Cbrt(x):G9} {Math.Log2(x):G9} {Math.Log10(x):G9} {Math.Tanh(x):G9}")
        + Each(Doubles, x => $"{Math.Sin(x):G9} {Math.Cos(x):G9} {Math.Tan(x):G9}")
        + Each(Doubles, x => $"{Math.Asin(x):G9} {Math.Acos(x):G9} {Math.Atan(x):G9}")
        + Each(Doubles, x => All(Doubles, y => $"{Math.Pow(x, y):G9} {Math.Log(x, y):G9} {Math.Atan2(x, y):G9}"));

    public static string LazyValues()
    {
        var trace = new Trace();
        Lazy<int>[] values = [new(() => trace.Of("a", 1)), new(() => throw new FormatException(trace.Of("b", "bad")))];
        return Each(values, lazy =>
                $"{lazy.IsValueCreated}{Try(() => $"{lazy.Value}")}{lazy.Value}{lazy.IsValueCreated}"
            ) + trace.Text;
    }

    public static string NullableMembers()
    {
        var trace = new Trace();
        return Each(new int?[] { null, 0, 4 }, value =>
                $"{value.HasValue} {value.GetValueOrDefault()}"
                + $" {value.GetValueOrDefault(trace.Of("d", 9))} {value.Equals(4)} {value!.Value}"
            ) + trace.Text;
    }
}
