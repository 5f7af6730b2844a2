using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class NumberCases
{
    private static readonly int[] Integers = [0, 1, -1, 7, -7, 2, 46_341, int.MaxValue, int.MinValue];
    private static readonly double[] Doubles =
    [
        0,
        -0.0,
        0.5,
        1.5,
        2.5,
        -0.5,
        -2.5,
        0.49999999999999994,
        0.1,
        1e-4,
        1.5e-5,
        1e-7,
        123_456_789.125,
        11_907_467_940,
        999_999_999_999_999,
        1e15,
        1e16,
        9.9e16,
        1e17,
        1_234_567_890_123_456,
        12_345_678_901_234_568,
        1.2345678901234568e20,
        1e21,
        -3e9,
        double.NaN,
        double.PositiveInfinity,
        double.NegativeInfinity,
    ];

    private static readonly double?[] Maybe = [null, 0, -2, 3.5, double.NaN];

    private enum Size
    {
        Small,
        Large = 10,
    }

    public static string IntegersWrap() =>
        Pairs(Integers, (a, b) => $"{a + b} {a - b} {a * b} {-a} {Math.Max(a, b)} {Math.Min(a, b)} {1.0 / (a * b)}");

    public static string IntegerDivisionTruncates() =>
        Pairs(Integers, (a, b) =>
            Outcome(() => $"{a / b} {1.0 / (a / b)}") + Outcome(() => $"{a % b} {1.0 / (a % b)}")
        );

    public static string DoublesPrint() => All(Doubles, value => $"{value} " + value);

    public static string DoubleArithmetic() =>
        Pairs(Doubles, (a, b) =>
            $"{a + b} {a - -b} {a * b} {a / b} {a % b} {Math.Max(a, b)}"
            + $" {Math.Min(a, b)} {a < b} {a >= b} {a == b} {a != b}"
        );

    public static string RoundingIsToEven() =>
        All(Doubles, value =>
            $"{Math.Round(value)} {Math.Floor(value)} {Math.Abs(value)}"
            + $" {double.IsFinite(value)} {double.IsInteger(value)}"
        );

    // Neither runtime specifies the last bit of these.
    public static string LogarithmsToNineDecimals() =>
        All([-1, 0, 0.125, 1, 2.5, 8], value =>
            $"{Math.Round(Math.Log(value) * 1e9)} {Math.Round(Math.Exp(value) * 1e9)}"
        );

    public static string CastsSaturate() =>
        All(Doubles, value => $"{(int)value}")
        + All(Integers, value => $"{(int)(char)value} {(double)value / 2} {(int)(Size)value}");

    public static string NullLifts() =>
        Pairs(Maybe, (a, b) =>
            $"{a + b}|{a * 2}|{a / b}|{a < b}|{a <= b}|{a > 1}|{a == b}|{a != b}|{a == 0}|{a ?? b ?? 9}"
        );

    public static string NullUnwrapsOrThrows() =>
        All(Maybe, value => Outcome(() => $"{value!.Value}") + Outcome(() => $"{(int)value!}"));

    public static string NullableIntegers()
    {
        int?[] values = [null, 5, int.MaxValue];
        return All(values, value =>
        {
            var stepped = value;
            stepped++;
            stepped += 2;
            return $"{value / 2}|{stepped}|{value * 0.5}";
        });
    }

    public static string Steps()
    {
        var (count, ratio) = (int.MaxValue - 1, 0.5);
        var seen = $"{count++} {++count} {count--} {--count} {ratio++} {--ratio}";
        count /= 1000;
        count %= 7;
        ratio *= count;
        return $"{seen} {count} {ratio}";
    }

    public static string PrecedenceSurvives()
    {
        var (a, b, c) = (10.0, 4.0, 3.0);
        bool? unknown = null;
        return $"{a - (b - c)} {a / (b * c)} {(a + b) * c} {-(-a)} {(a > b || b > a) && c > a}"
            + $" {unknown ?? (a > b && b > c)} {!(a > b == b > c)} {(a > b ? b : c) + 1}";
    }

    public static string EnumsAndDefaults()
    {
        Size size = default;
        var sizes = new Size[2];
        var (flags, gaps) = (new bool[1], new int?[1]);
        sizes[1] = Size.Large;
        (int Count, string? Name) pair = default;
        return $"{(int)size} {sizes[0] < sizes[1]} {sizes[1] == Size.Large} {pair.Count}"
            + $" {pair.Name is null} {default((bool, double)).Item1} {flags[0]} {gaps[0] is null}";
    }

    private static string Pairs<T>(T[] values, Func<T, T, string> show) =>
        All(values, first => All(values, second => show(first, second)));
}
