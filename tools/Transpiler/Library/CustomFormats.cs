using System.Text.RegularExpressions;
using Transpiler.Output;

namespace Transpiler.Library;

/// <summary>Reads a custom number format, such as "#,##0.0%" or "+0;-0;0", for Runtime/formatting.js.</summary>
internal static partial class CustomFormats
{
    private const string Literal = """(?:'[^';]*'|"[^";]*"|\\[^;]|[^0#.,'"\\\u2030])*""";
    private const string Digits = @"(?<whole>[0#](?:[0#,]*[0#])?)?(?<scale>(?<=[0#]),*)?(?:\.(?<fraction>[0#]+))?";

    /// <summary>The sections, or null if the format has exponents, or text among its digits.</summary>
    public static Js? Read(string format)
    {
        var sections = format.Split(';').Select(text => Section().Match(text)).ToList();
        var isPlain = sections.Count <= 3 && sections.TrueForAll(section => section.Length > 0);
        return isPlain && !NotCustom().IsMatch(format) ? Js.Array(sections.Select(Describe)) : null;
    }

    private static Js Describe(Match section)
    {
        var (whole, fraction) = (section.Groups["whole"].Value, section.Groups["fraction"].Value);
        var (prefix, suffix) = (section.Groups["prefix"].Value, section.Groups["suffix"].Value);
        var percents = Quoted().Replace(prefix + suffix, "").Count(letter => letter == '%');
        return Js.Object([
            ("prefix", Js.Literal(Quoted().Replace(prefix, "${text}"))),
            ("suffix", Js.Literal(Quoted().Replace(suffix, "${text}"))),
            ("hasDigits", Js.Literal(whole.Length + fraction.Length > 0)),
            ("isGrouped", Js.Literal(whole.Contains(','))),
            ("wholeDigits", Js.Literal(whole.Replace(",", "").TrimStart('#').Length)),
            ("leastPlaces", Js.Literal(fraction.TrimEnd('#').Length)),
            ("mostPlaces", Js.Literal(fraction.Length)),
            ("shift", Js.Literal(2 * percents - 3 * section.Groups["scale"].Length)),
        ]);
    }

    [GeneratedRegex($@"^(?<prefix>{Literal}){Digits}(?<suffix>{Literal})\z")]
    private static partial Regex Section();

    [GeneratedRegex("""'(?<text>[^']*)'|"(?<text>[^"]*)"|\\(?<text>.)""")]
    private static partial Regex Quoted();

    // A letter with digits is a standard format, whether .NET knows it or not.
    [GeneratedRegex(@"^[A-Za-z][0-9]*\z|[Ee][-+]?0")]
    private static partial Regex NotCustom();
}
