using System.Globalization;
using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class FormatCases
{
    private static readonly double[] Doubles =
    [
        0,
        -0.0,
        0.5,
        1.5,
        2.5,
        -2.5,
        0.125,
        0.375,
        1.005,
        -0.004,
        0.045,
        9.995,
        999.9999,
        1234567.891,
        1e15,
        1e21,
        1.5e-5,
        0.0001234,
        1.7e308,
        5e-324,
        double.NaN,
        double.NegativeInfinity,
    ];

    private static readonly int[] Integers = [0, 5, -5, 25, 1250, -1234567, int.MaxValue, int.MinValue];

    private static readonly string?[] Numerals =
    [
        null,
        "",
        " 12 ",
        "+7",
        "-0",
        "- 1",
        "1,234",
        ",1",
        "1.",
        ".5",
        ".",
        "1.0",
        "1e3",
        "1e",
        "2147483648",
        "-2147483648",
        "0x1",
        "ff",
        "FFFFFFFF",
        "(5)",
        "5-",
        "¤5",
        "1 2",
        "NaN",
        "-infinity",
        "1e999",
        "٣",
        "5\0",
    ];

    private enum Tone
    {
        Low,
        High = 5,
        Negative = -1,
    }

    [Flags]
    private enum Access
    {
        None = 0,
        Read = 1,
        Write = 2,
        Both = 3,
        Run = 8,
    }

    public static string StandardFormats() =>
        Each(Doubles, value => $"{value:F0} {value:F} {value:f3} {value:N0} {value:N} {value:P0} {value:P} {value:C}")
        + Each(Doubles, value =>
            $"{value:E} {value:e1} {value:E0} {value:G} {value:G1} {value:g4} {value:G17} {value:R}"
        )
        + Each(Integers, value => $"{value:D} {value:D4} {value:X} {value:x4} {value:B} {value:N0} {value:F1}")
        + Each(Integers, value => $"{value:P0} {value:E1} {value:E0} {value:G2} {value:G}")
        + Each([0, 3], places => 1.23456.ToString($"F{places}") + 1234.ToString("N" + places))
        + Try(() => $"{1.5:D}");

    public static string CustomFormats() =>
        Each(Doubles, value => $"{value:0} {value:0.00} {value:#.##} {value:#,##0.0#} {value:0.0%} {value:000}")
        + Each(Doubles, value => $"{value:+0.0;-0.0;none} {value:0;(0)} {value:0,.#} {value:#,0,,M} {value:0' %'}")
        + Each(Integers, value => $"{value:00} {value:#} {value:$#,##0.00} {value:+#;-#;0} {value:0,K}");

    public static string AlignmentAndComposition()
    {
        var (trace, culture) = (new Trace(), 0.5.ToString(CultureInfo.InvariantCulture));
        double? nothing = null;
        return $"{1, 4}|{"a", -3}|{1.25, 7:F1}|{nothing, 2:F1}|{'c', 2}|{"abc", 1}|{culture}|"
            + string.Format("{1}{0,3}{{{1:F1}}}`$\\{2}", trace.Of("a", "x"), trace.Of("b", 2), null)
            + string.Format(CultureInfo.InvariantCulture, "{0}{1}{2}{3,-2}|", 1, 'c', true, Tone.Low)
            + string.Create(CultureInfo.InvariantCulture, $"{1.5:F2}")
            + FormattableString.Invariant($"{1.5}")
            + 5.ToString()
            + 5.ToString("D2", CultureInfo.InvariantCulture)
            + nothing.ToString()
            + true.ToString()
            + trace.Text;
    }

    public static string Parsing() =>
        Each(Numerals, text => $"{int.Parse(text!)}")
        + Each(Numerals, text => $"{double.Parse(text!, CultureInfo.InvariantCulture)}")
        + Each([null, " TRUE\0", "false", "1"], text => $"{bool.TryParse(text, out var flag)}{flag}{bool.Parse(text!)}")
        + Each(
            [NumberStyles.None, NumberStyles.Integer, NumberStyles.Float, NumberStyles.Number, NumberStyles.Any],
            styles =>
                All(Numerals, text =>
                    $"{text}:{int.TryParse(text, styles, null, out var whole)}{whole}"
                    + $"{double.TryParse(text, styles, CultureInfo.InvariantCulture, out var real)}{real}"
                )
        )
        + Each(Numerals, text => $"{int.Parse(text!, NumberStyles.HexNumber)}");

    public static string Converting() =>
        Each(Doubles, value => $"{Convert.ToString(value)} {Convert.ToInt32(value)}")
        + Each([null, "4", "x"], text => $"{Convert.ToInt32(text)} {Convert.ToDouble(text)}")
        + Each([null, "True"], text => $"{Convert.ToBoolean(text)}")
        + Each(Integers, value =>
            $"{Convert.ToString(value)} {Convert.ToString(value, 2)} {Convert.ToString(value, 10)}"
        )
        + Each(Integers, value => $"{Convert.ToBoolean(value)} {Convert.ToDouble(value)} {(int)Convert.ToChar(value)}")
        + $"{Convert.ToInt32(true)} {Convert.ToInt32('a')} {Convert.ToString(true)} {Convert.ToString('a')}";

    public static string Enums() =>
        Each([-1, 0, 1, 3, 4, 5, 9, 11], value =>
            $"{(Tone)value} {(Access)value} {(Tone)value:D} {Enum.IsDefined((Tone)value)}"
        )
        + Each(Enum.GetValues<Tone>(), tone => $"{Enum.GetName(tone)} {tone.ToString()} {tone.CompareTo(Tone.Low)}")
        + Each([null, " ", "Read", " read ", "Read, Run", "7", "Read,", "9999999999"], text =>
            $"{Enum.TryParse<Access>(text, out var exact)}{exact}{Enum.TryParse(text, true, out Access loose)}{loose}"
            + Try(() => $"{Enum.Parse<Access>(text!, true)}{Enum.Parse<Access>(text!)}")
        )
        + $"{Texts(Enum.GetNames<Access>())}{Access.Both.HasFlag(Access.Read)}"
        + $"{Access.Read.HasFlag(Access.Both)}{(Tone?)null}";

    public static string RecordsTuplesAndClasses()
    {
        Shape[] shapes = [new Circle(1.5), new Dot()];
        var chain = new Link('a', new Link('b', null));
        return $"{shapes[0]} {shapes[1].ToString()} {chain}"
            + $" {(1, "a", (true, Tone.High))} {KeyValuePair.Create("k", 1.5)}"
            + $" {new Plain()} {(Plain)new Fancy()} {new { Size = 1, Name = "x" }} {string.Join("|", shapes)}";
    }

    private abstract record Shape
    {
        public bool IsRound => this is Circle;
    }

    private sealed record Circle(double Radius) : Shape;

    private sealed record Dot : Shape;

    private sealed record Link(char Letter, Link? Next);

    private class Plain;

    private sealed class Fancy : Plain
    {
        public override string ToString() => "fancy " + base.ToString();
    }
}
