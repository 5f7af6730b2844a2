using Tracker.Metrics.Calendar;
using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

[External]
[Name("Intl.NumberFormat")]
public sealed class NumberFormat
{
    /// <param name="locales">Empty for the browser's own.</param>
    public extern NumberFormat(string[] locales, NumberFormatOptions options);

    public extern string Format(double value);

    public extern FormatPart[] FormatToParts(double value);
}

[ObjectLiteral]
public sealed class NumberFormatOptions
{
    public string? Style { get; init; }

    public string? Unit { get; init; }

    public string? Currency { get; init; }

    public string? SignDisplay { get; init; }

    public string? Notation { get; init; }

    public string? CompactDisplay { get; init; }

    public string? NumberingSystem { get; init; }

    public int? MinimumFractionDigits { get; init; }

    public int? MaximumFractionDigits { get; init; }

    public int? MinimumSignificantDigits { get; init; }

    public int? MaximumSignificantDigits { get; init; }
}

[ObjectLiteral]
public sealed record FormatPart(string Type, string Value);

[External]
[Name("Intl.DateTimeFormat")]
public sealed class DateTimeFormat
{
    public extern DateTimeFormat(string[] locales, DateTimeFormatOptions options);

    [Template("Intl.DateTimeFormat().resolvedOptions().timeZone")]
    public static extern string LocalZone { get; }

    public extern string Format(Moment at);

    public static extern string[] SupportedLocalesOf(string[] locales);

    public extern FormatPart[] FormatToParts(Moment at);

    public extern string FormatRange(Moment first, Moment last);
}

[ObjectLiteral]
public sealed class DateTimeFormatOptions
{
    public string? DateStyle { get; init; }

    public string? TimeStyle { get; init; }

    public string? TimeZone { get; init; }

    public string? Calendar { get; init; }

    public string? NumberingSystem { get; init; }

    public string? Year { get; init; }

    public string? Weekday { get; init; }

    public string? Month { get; init; }

    public string? Day { get; init; }

    public string? Hour { get; init; }
}

[External]
public sealed class RegionNames
{
    [Template("new Intl.DisplayNames([], { type: 'region' })")]
    public extern RegionNames();

    public extern string Of(string countryCode);
}

[External]
[Name("Intl.RelativeTimeFormat")]
public sealed class RelativeTimeFormat
{
    [Template("new Intl.RelativeTimeFormat([], { numeric: 'auto' })")]
    public extern RelativeTimeFormat();

    public extern string Format(double amount, string unit);
}

[External]
[Name("Intl.PluralRules")]
public sealed class PluralRules
{
    public extern PluralRules(string locale);

    /// <summary>Such as <c>one</c> or <c>other</c>.</summary>
    public extern string Select(double count);
}
