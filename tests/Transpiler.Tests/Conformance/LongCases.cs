using System.Globalization;
using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class LongCases
{
    private static readonly long[] Values = [0, -1, 7, 9_007_199_254_740_993, long.MaxValue, long.MinValue];

    public static string LongsAreExact() =>
        All(Values, left =>
            $"{-left} {~left} {left << 65} {left >> 3} {left >>> 1}"
            + $" {(int)left} {(double)left} {Outcome(() => $"{checked((int)left)}")}"
            + Outcome(() => $"{Math.Abs(left)}")
            + All(Values, right =>
                $"{left + right} {left * right} {left ^ right} {left < right} {left == right}"
                + $" {left.CompareTo(right)} {Math.Max(left, right)} {Math.Min(left, right)}"
                + Outcome(() => $"{left / right} {left % right}")
                + Outcome(() => $"{checked(left - right)}")
            )
        );

    public static string LongsAreParsed() =>
        All(["7", " -9007199254740993 ", "+1", "9223372036854775808", "1.0", ""], text =>
        {
            var isValid = long.TryParse(text, CultureInfo.InvariantCulture, out var value);
            try
            {
                return $"{isValid} {value} {long.Parse(text, CultureInfo.InvariantCulture)}";
            }
            catch (Exception error)
            {
                return $"{isValid} {value} {error.Message}";
            }
        });

    public static string LongsMixWithOtherNumbers()
    {
        int[] counts = [int.MaxValue, 2];
        long total = 0;
        foreach (long count in counts)
            total += count;
        total++;
        total *= counts[1];
        int? some = 3;
        long? lifted = some;
        (long wide, _) = (counts[0], 1);
        long[] spread = [.. counts];
        var size = total switch
        {
            0 => "none",
            > int.MaxValue => "many",
            _ => "some",
        };
        return $"{total} {lifted + total} {some ?? total} {total / 2.0} {wide + 1} {spread.Sum()}"
            + $" {counts.Sum(count => (long)count)} {size} {total == counts[1]} {lifted is 3}"
            + All([1e30, -1e30, double.NaN, -2.9], value => $"{(long)value}" + Outcome(() => $"{checked((long)value)}"))
            + All(Values.OrderByDescending(value => value).Distinct(), value => "" + value);
    }
}
