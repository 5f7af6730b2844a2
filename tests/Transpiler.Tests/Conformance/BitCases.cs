using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class BitCases
{
    [Flags]
    private enum Access
    {
        None = 0,
        Read = 1,
        Write = 2,
    }

    private enum Wire
    {
        First,
        Second,
    }

    public static string BitsOfInts()
    {
        int[] values = [0, 5, -7, int.MaxValue, int.MinValue];
        return All(values, value =>
            $"{value & 6} {value | 1} {value ^ 3} {~value}"
            + $" {value << 33} {value >> 1} {value >>> 1} {value >>> 0} {+value}"
        );
    }

    public static string FlagsAndEnums()
    {
        var access = Access.Read;
        access |= Access.Write;
        access &= ~Access.Read;
        var wire = Wire.First;
        wire++;
        Wire? none = null;
        var letter = 'a';
        letter++;
        letter += (char)2;
        return $"{(int)access} {(access & Access.Write) != 0} {wire - Wire.First} {(int)(wire + 1)}"
            + $" {(Access?)none is null} {(int?)(Wire?)wire} {letter}";
    }

    public static string LogicWithoutShortCircuits()
    {
        var trace = new Trace();
        bool?[] values = [null, false, true];
        var both = trace.Of("a", false) & trace.Of("b", true);
        both |= trace.Of("c", true) ^ both;
        return $"{both} {trace.Text}"
            + All(values, left => All(values, right => $"{left & right}/{left | right}/{left ^ right}/{!left}"));
    }

    public static string CheckedArithmeticThrows()
    {
        int[] values = [3, 50_000, int.MaxValue, int.MinValue];
        return All(values, value => Outcome(() => $"{checked(value + 1)}")
            + Outcome(() => $"{checked(value * value)}")
            + Outcome(() => $"{checked(-value)}")
            + Outcome(() => $"{checked((int)(value * 1.5))}")
            + Outcome(() => $"{(int)checked((char)value)}")
            + Outcome(() =>
            {
                checked
                {
                    value--;
                    return $"{unchecked(value * 2)}";
                }
            }));
    }
}
