using System.Text.RegularExpressions;

namespace Tracker.Metrics.Texts;

public static class HtmlEntities
{
    private static readonly Regex Entity = new("&(?:([a-z]{2,4})|#([0-9]{1,7})|#[xX]([0-9a-fA-F]{1,6}));");

    /// <summary>Decodes in one pass, so <c>&amp;amp;lt;</c> gives <c>&amp;lt;</c>.</summary>
    public static string Decode(string text) => Entity.Replace(text, entity => entity.Groups[1].Value switch
            {
                "quot" => "\"",
                "amp" => "&",
                "lt" => "<",
                "gt" => ">",
                "apos" => "'",
                "nbsp" => "\u00a0",
                "" when entity.Groups[2].Success => Letter(entity.Groups[2].Value, 10) ?? entity.Value,
                "" => Letter(entity.Groups[3].Value, 16) ?? entity.Value,
                _ => entity.Value,
            });

    private static string? Letter(string digits, int radix)
    {
        var code = digits
            .ToLowerInvariant()
            .Aggregate(0, (value, digit) => value * radix + "0123456789abcdef".IndexOf(digit));
        return code is < 0xd800 or (> 0xdfff and <= 0x10ffff) ? char.ConvertFromUtf32(code) : null;
    }
}
